"""An import with the user's choices applied: its preview, and its storing, all or nothing."""

import math
from collections.abc import Iterator
from typing import Any

from msgspec.structs import asdict, replace

from calc.engine.building.document import Building, ProjectDetails
from calc.engine.components.quantities import GivenU
from calc.engine.core.errors import InputError, Problem, not_found, within
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.results import Notice
from calc.engine.core.units import U_VALUE
from calc.engine.core.units.quantity import Quantity
from envelope.assemblies.design import Design
from envelope.assemblies.models import SavedAssembly
from envelope.assemblies.saving import prepare_assembly
from envelope.climates.models import StoredClimate
from envelope.exchange.archive import Archive
from envelope.exchange.building import Draft
from envelope.exchange.choices import ImportChoices
from envelope.exchange.contradictions import Contradictions
from envelope.exchange.found import Construction, Model
from envelope.exchange.matching import Matches
from envelope.exchange.preview import ImportPreview, PreviewElement, PreviewProject, PreviewSpace
from envelope.exchange.proposals import PreviewAssembly, proposals
from envelope.exchange.restoring import archive_warnings, prepare_archive
from envelope.exchange.shell import Shell
from envelope.exchange.storing import PreparedImport, PreparedProject, Stored, store_import
from envelope.exchange.uploads import Upload
from envelope.exchange.uses import add_mirrors, placed_constructions
from envelope.projects.saving import prepare_project

_EARTH_RADIUS = 6371e3
_FAR = 100e3  # m from the site to its climate
_DISTANCE = Quantity("distance", "m", "km", metric="km", figures=2)
_NO_SITE = "The file gives no site. Choose its climate."


def preview_of(upload: Upload, user: Any, choices: ImportChoices | None = None) -> ImportPreview:
    choices = choices or ImportChoices(token=upload.token())
    if upload.archive:
        return _archive_preview(upload, upload.archive, choices.token)
    return _ModelImport(upload, choices, user).preview()


def prepare_import(upload: Upload, user: Any, choices: ImportChoices) -> PreparedImport:
    """Calculate all that an import stores. This writes nothing."""
    if upload.archive:
        return prepare_archive(upload.archive, user)
    return _ModelImport(upload, choices, user).prepare()


def accept(upload: Upload, user: Any, choices: ImportChoices) -> Stored:
    return store_import(prepare_import(upload, user, choices), user)


class _ModelImport:
    def __init__(self, upload: Upload, choices: ImportChoices, user: Any) -> None:
        assert upload.model  # an upload that is no archive
        self.upload, self.choices, self.user = upload, choices, user
        model, self.name = upload.model, choices.name.strip() or upload.title
        self.makes_project = choices.project and bool(model.surfaces)
        self.contradictions = Contradictions(model, choices.as_labelled)
        _check_positions(choices, "as_labelled", len(self.contradictions.rows))
        _check_positions(choices, "unheated", len(model.spaces))
        keys = list(model.spaces)
        as_stated = {key for key in keys if not model.spaces[key].heated}
        self.unheated = as_stated if choices.unheated is None else {keys[at] for at in choices.unheated}
        shell = Shell(replace(model, surfaces=self.contradictions.surfaces), self.unheated)
        constructions = placed_constructions(shell)
        if self.makes_project:
            add_mirrors(constructions, shell)
        self.model = replace(shell.model, constructions=constructions)
        for field in ("leave_out", "reverse", "stated_u"):
            _check_positions(choices, field, len(constructions))
        _check_stated_u(choices, list(constructions.values()))
        self.matches = Matches(constructions.values(), choices.matches, user)
        self.assemblies = proposals(self.model, choices, self.matches)
        self.draft = Draft(shell, self.assemblies, choices)
        self._select()

    def _select(self) -> None:
        """Keep what the project needs, and let no spare assembly stand in the way of the rest."""
        needed = self.draft.needed() if self.makes_project else set()
        has_more = self.makes_project or not all(assembly.is_spare for assembly in self.assemblies.values())
        for key, assembly in self.assemblies.items():
            if key in needed:
                self.assemblies[key] = replace(assembly, selected=True, needed=True)
            elif assembly.is_spare and has_more:
                self.assemblies[key] = replace(assembly, selected=False)

    def preview(self) -> ImportPreview:
        project = self._project_preview() if self.model.surfaces else None
        return ImportPreview(
            token=self.choices.token,
            file_name=self.upload.file_name,
            format=self.model.format,
            assemblies=tuple(self.assemblies.values()),
            matches=tuple(self.matches.rows.values()),
            contradictions=tuple(self.contradictions.rows),
            project=project,
            skipped=(*self.model.skipped, *self.draft.skipped),
            warnings=(*self.model.warnings, *self._warnings()),
        )

    def _warnings(self) -> Iterator[Notice]:
        yield from self._unit_warnings()
        if self.contradictions.rows:
            message = (
                "The model contradicts itself about some surfaces. Confirm or change how they are taken."
            )
            yield Notice("surfaces_to_confirm", message)
        if self.matches.rows:
            message = "Some layers have missing or misleading properties. Confirm or change their matches."
            yield Notice("matches_to_confirm", message)

    def _unit_warnings(self) -> Iterator[Notice]:
        if _mislabelled(self.model):
            message = "Conductivities are labelled Btu/(h·ft·°F), but make sense only per inch."
            if self.choices.per_inch:
                message += " They are read as per inch."
            else:
                message += " As labelled, they are 12 times too high."
            yield Notice("conductivity_per_inch", message)

    def _project_preview(self) -> PreviewProject:
        climate, climate_name, distant = self._climate()
        spaces = tuple(PreviewSpace(s.name, key not in self.unheated) for key, s in self.model.spaces.items())
        project = PreviewProject(
            name=self.name,
            selected=self.makes_project,
            climate=climate,
            climate_name=climate_name,
            spaces=spaces,
        )
        try:
            building = self.draft.building(
                self.name, climate or "", dict.fromkeys(self.assemblies, "unsaved")
            )
        except InputError as error:
            return replace(project, problem=str(error))
        project = _described(project, building)
        problem = "" if climate else _NO_SITE
        return replace(
            project,
            problem=problem,
            warnings=(*distant, *self.contradictions.notices(), *self.draft.warnings),
        )

    def _climate(self) -> tuple[str | None, str, list[Notice]]:
        """Return the id and name of the chosen climate, or else of the nearest, with a warning if that is far."""
        climates = StoredClimate.objects.visible_to(self.user)
        if self.choices.climate:
            if chosen := climates.filter(id=self.choices.climate).first():
                return chosen.id, chosen.name, []
            raise not_found("climate", "climate", self.choices.climate)
        site = self.model.position
        rows = climates.filter(owner=None).values_list(
            "id", "name", "document__latitude", "document__longitude"
        )
        if not (site and any(site) and rows):  # exporters write 0, 0 for no site
            return None, "", []
        distance, id, name = min(
            (_distance(site, (float(lat), float(lon))), id, name) for id, name, lat, lon in rows
        )
        message = sentence(
            "The nearest climate, {name}, is {distance} from the model's site.",
            name=name,
            distance=_DISTANCE.show(distance),
        )
        return id, name, [Notice("distant_climate", message)] if distance > _FAR else []

    def prepare(self) -> PreparedImport:
        selected = {key: proposal for key, proposal in self.assemblies.items() if proposal.selected}
        if problems := [
            Problem("matches", "required", f"{a.name}: {a.problem}") for a in selected.values() if a.problem
        ]:
            raise InputError.of(problems[:50])
        if not selected and not self.makes_project:
            raise InputError("leave_out", "too_few", "Nothing is left to import.")
        saved = {
            key: prepare_assembly(self.user, self._design(proposal)) for key, proposal in selected.items()
        }
        names = {layer.name for assembly in selected.values() for layer in assembly.layers}
        return PreparedImport(
            assemblies=tuple(saved.values()),
            matches=self.matches.to_remember(names, self.user),
            project=self._prepared_project(saved) if self.makes_project else None,
        )

    def _prepared_project(self, saved: dict[str, SavedAssembly]) -> PreparedProject:
        climate, _, distant = self._climate()
        if not climate:
            raise InputError("climate", "required", _NO_SITE)
        with within("project"):
            building = self.draft.building(self.name, climate, {key: row.id for key, row in saved.items()})
            about_the_file = [*self.model.warnings, *self._unit_warnings(), *self.contradictions.notices()]
            notices = [*about_the_file, *distant, *self.draft.warnings]
            notes = self._notes([notice.message for notice in notices])
            building = replace(building, details=ProjectDetails(notes=notes))
            return PreparedProject(prepare_project(self.user, building, saved.values()))

    def _design(self, proposal: PreviewAssembly) -> Design:
        remarks = [notice.message for notice in proposal.warnings]
        if proposal.stated_u:
            u_value = U_VALUE.show(proposal.stated_u)
            remarks.insert(0, sentence("The file states a U-value of {u_value}.", u_value=u_value))
        return Design(**asdict(proposal.assembly(self._notes(remarks))))

    def _notes(self, remarks: list[str]) -> str:
        """What the preview said stays with what is stored."""
        origin = sentence("Imported from {file_name}.", file_name=self.upload.file_name)
        return "\n".join([origin, *remarks])[:4000]


def _check_positions(choices: ImportChoices, field: str, count: int) -> None:
    if max(getattr(choices, field) or (-1,)) >= count:
        raise InputError(
            field,
            "out_of_range",
            sentence("The preview lists {count}, and positions start from 0.", count=count),
        )


def _check_stated_u(choices: ImportChoices, constructions: list[Construction]) -> None:
    for construction in (constructions[position] for position in choices.stated_u):
        if construction.stated_u is None:
            raise InputError(
                "stated_u",
                "conflict",
                sentence("The file states no U-value for “{name}”.", name=construction.name),
            )
        with within("stated_u"):
            read(GivenU, construction.stated_u)


def _mislabelled(model: Model) -> bool:
    layers = (layer for construction in model.constructions.values() for layer in construction.layers)
    return any(layer.name in model.per_foot and layer.conducts_too_well for layer in layers)


def _distance(a: tuple[float, float], b: tuple[float, float]) -> float:
    (lat_a, lon_a), (lat_b, lon_b) = map(math.radians, a), map(math.radians, b)
    # The spherical law of cosines.
    cosine = math.sin(lat_a) * math.sin(lat_b) + math.cos(lat_a) * math.cos(lat_b) * math.cos(lon_a - lon_b)
    return _EARTH_RADIUS * math.acos(min(max(cosine, -1), 1))


def _described(project: PreviewProject, building: Building) -> PreviewProject:
    elements = (
        PreviewElement(e.label, e.kind, e.beyond, e.azimuth, e.tilt, e.area, e.opening_area)
        for e in building.elements
    )
    return replace(project, floor_area=building.floor_area, volume=building.volume, elements=tuple(elements))


def _archive_preview(upload: Upload, archive: Archive, token: str) -> ImportPreview:
    assemblies = []
    for index, design in enumerate(archived.design for archived in archive.assemblies):
        with within(f"file.assemblies.{index}.design", replacing="assembly"):
            u_value = design.steady().u_value
        assemblies.append(
            PreviewAssembly(
                name=design.title,
                kind=design.kind,
                exposure=design.exposure,
                layers=design.layers,
                u_value=u_value,
                needed=True,
            )
        )
    project = None
    if archive.project:
        building = archive.project.building
        summary = PreviewProject(
            name=building.name,
            climate=None,
            climate_name=next(c.climate.name for c in archive.climates if c.id == building.site.climate),
            variants=tuple(variant.building.name for variant in archive.variants),
            calculations=tuple(kept.name for kept in archive.project.calculations),
        )
        project = _described(summary, building)
    return ImportPreview(
        token=token,
        file_name=upload.file_name,
        format="envelope",
        assemblies=tuple(assemblies),
        project=project,
        warnings=tuple(archive_warnings(archive)),
    )
