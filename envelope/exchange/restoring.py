"""Reading and storing Envelope's own file."""

from collections.abc import Iterator
from typing import Any, TypeVar

from msgspec.structs import replace

from calc.engine.codes.options import CodeChoice
from calc.engine.core.calculators import calculators
from calc.engine.core.errors import InputError, within
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from envelope.assemblies.saving import prepare_assembly
from envelope.assemblies.settings.code import CODE
from envelope.climates.models import StoredClimate
from envelope.codes.models import StoredCode
from envelope.documents import read_document
from envelope.exchange.archive import VERSION, Archive, ArchivedClimate, ArchivedProject
from envelope.exchange.storing import PreparedImport, PreparedProject, Stored, store_import
from envelope.projects.models import SavedCalculation
from envelope.projects.saving import prepare_calculation, prepare_project

Code = TypeVar("Code", bound=CodeChoice)


def read_archive(data: dict[str, Any], user: Any) -> Archive:
    version = data.get("version")
    if isinstance(version, int) and version > VERSION:
        message = sentence(
            "This file is of version {version}, and this Envelope reads up to {newest}. Upgrade it first.",
            version=version,
            newest=VERSION,
        )
        raise InputError("file", "newer_version", message)
    with within("file"):
        return read_document(Archive, data, user)


def archive_warnings(archive: Archive) -> list[Notice]:
    return [
        Notice(
            "unknown_code",
            sentence(
                "This installation lacks the energy code “{code}”. The site's own is used instead.", code=code
            ),
        )
        for code in sorted(_unknown_codes(archive))
    ]


def _unknown_codes(archive: Archive) -> set[str]:
    named = {project.building.code.code for project in archive.projects}
    named |= {CODE.of(assembly.design).code for assembly in archive.assemblies}
    return {code for code in named if code} - set(StoredCode.objects.values_list("id", flat=True))


def restore(archive: Archive, user: Any) -> Stored:
    """Store everything as the user's, all or nothing."""
    return store_import(prepare_archive(archive, user), user)


def prepare_archive(archive: Archive, user: Any) -> PreparedImport:
    """Calculate all that an archive holds, under new ids. This writes nothing."""
    known_climates = {archived.id: _same_climate(archived, user) for archived in archive.climates}
    climates = {each.id: known_climates[each.id] or _new_climate(each, user) for each in archive.climates}
    unknown_codes, assemblies = _unknown_codes(archive), {}

    def known(choice: Code) -> Code:
        return replace(choice, code=None) if choice.code in unknown_codes else choice

    for index, archived in enumerate(archive.assemblies):
        design = archived.design
        with within(f"file.assemblies.{index}.design"):
            climate = climates[design.climate].id if design.climate in climates else design.climate
            assemblies[archived.id] = prepare_assembly(
                user, replace(design, climate=climate, code=known(CODE.of(design)))
            )

    def prepared(archived: ArchivedProject, field: str, unnamed: str = "") -> PreparedProject:
        old = archived.building
        site = climates[old.site.climate]
        building = replace(
            old,
            name=old.name if old.name.strip() else unnamed,
            site=replace(old.site, climate=site.id),
            code=known(old.code),
            elements=tuple(
                replace(e, assembly=assemblies[e.assembly].id) if e.assembly else e for e in old.elements
            ),
        )
        with within(field):
            calculated = prepare_project(user, building, assemblies.values(), site.climate)
            return PreparedProject(calculated, tuple(_calculations(archived, user)))

    return PreparedImport(
        assemblies=tuple(assemblies.values()),
        climates=tuple(climate for id, climate in climates.items() if not known_climates[id]),
        project=prepared(archive.project, "file.project") if archive.project else None,
        variants=tuple(
            prepared(variant, f"file.variants.{index}", "Variant")
            for index, variant in enumerate(archive.variants)
        ),
    )


def _same_climate(archived: ArchivedClimate, user: Any) -> StoredClimate | None:
    """Return the same climate if the user has it, bundled or not."""
    for stored in StoredClimate.objects.visible_to(user).filter(name=archived.climate.name):
        same_hours = not archived.weather or (
            stored.weather and archived.weather.of(stored.weather) == archived.weather
        )
        if stored.climate == archived.climate and same_hours:
            return stored
    return None


def _new_climate(archived: ArchivedClimate, user: Any) -> StoredClimate:
    with within("file.climates"):
        weather = archived.weather.weather if archived.weather else None
        return StoredClimate.objects.prepare(user, archived.climate, weather)


def _calculations(archived: ArchivedProject, user: Any) -> Iterator[SavedCalculation]:
    for index, kept in enumerate(archived.calculations):
        with within(f"calculations.{index}"):
            if kept.calculator not in calculators():
                raise InputError(
                    "calculator",
                    "not_found",
                    sentence("This Envelope has no calculator “{calculator}”.", calculator=kept.calculator),
                )
            request = read_document(calculators()[kept.calculator].input, kept.input, user)
            yield prepare_calculation(kept.calculator, kept.name, request)
