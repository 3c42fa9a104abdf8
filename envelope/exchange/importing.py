"""An import with the user's choices applied: its preview, and its storing, all or nothing."""

import math
from collections.abc import Iterator
from typing import Any

from django.db import transaction
from msgspec.structs import asdict, replace

from calc.engine.building.document import Building, ProjectDetails
from calc.engine.errors import InputError, Problem, not_found, within
from calc.engine.results import Notice
from calc.engine.units import U_VALUE
from calc.engine.units.quantity import Quantity
from envelope.assemblies.design import Design
from envelope.assemblies.models import SavedAssembly
from envelope.assemblies.saving import create_assembly
from envelope.climates.models import StoredClimate
from envelope.exchange.archive import Archive
from envelope.exchange.building import Draft
from envelope.exchange.choices import ImportChoices
from envelope.exchange.found import Model
from envelope.exchange.matching import Matches
from envelope.exchange.preview import ImportPreview, PreviewElement, PreviewProject, PreviewSpace
from envelope.exchange.proposals import PreviewAssembly, proposals
from envelope.exchange.restoring import archive_warnings, restore
from envelope.exchange.shell import Shell
from envelope.exchange.uploads import Upload
from envelope.projects.models import Project
from envelope.projects.saving import create_project

Stored = tuple[list[SavedAssembly], Project | None]
_EARTH_RADIUS = 6371e3
_FAR = 100e3  # m from the site to its climate
_DISTANCE = Quantity("distance", "m", "km", metric="km", figures=2)
_NO_SITE = "The file gives no site. Choose its climate."


def preview_of(upload: Upload, user: Any, choices: ImportChoices | None = None) -> ImportPreview:
    choices = choices or ImportChoices(token=upload.token())
    if upload.archive:
        return _archive_preview(upload, upload.archive, choices.token)
    return _ModelImport(upload, choices, user).preview()


@transaction.atomic
def accept(upload: Upload, user: Any, choices: ImportChoices) -> Stored:
    return restore(upload.archive, user) if upload.archive else _ModelImport(upload, choices, user).store()


class _ModelImport:
    def __init__(self, upload: Upload, choices: ImportChoices, user: Any) -> None:
        assert upload.model  # an upload that is no archive
        self.upload, self.model, self.choices, self.user = upload, upload.model, choices, user
        model, self.name = upload.model, choices.name.strip() or upload.title
        _check_positions(choices, "leave_out", len(model.constructions))
        _check_positions(choices, "reverse", len(model.constructions))
        _check_positions(choices, "unheated", len(model.spaces))
        self.matches = Matches(model.constructions.values(), choices.matches, user)
        self.assemblies = proposals(model, choices, self.matches)
        keys = list(model.spaces)
        as_stated = {key for key in keys if not model.spaces[key].heated}
        self.unheated = as_stated if choices.unheated is None else {keys[at] for at in choices.unheated}
        self.draft = Draft(Shell(model, self.unheated), self.assemblies, choices)
        self.makes_project = choices.project and bool(model.surfaces)
        if self.makes_project:
            for key in self.draft.needed():
                self.assemblies[key] = replace(self.assemblies[key], selected=True, needed=True)

    def preview(self) -> ImportPreview:
        project = self._project_preview() if self.model.surfaces else None
        return ImportPreview(
            token=self.choices.token,
            file_name=self.upload.file_name,
            format=self.model.format,
            assemblies=tuple(self.assemblies.values()),
            matches=tuple(self.matches.rows.values()),
            project=project,
            skipped=(*self.model.skipped, *self.draft.skipped),
            warnings=(*self.model.warnings, *self._warnings()),
        )

    def _warnings(self) -> Iterator[Notice]:
        yield from self._unit_warnings()
        if self.matches.rows:
            message = "Some layers have missing or misleading properties. Confirm or change their matches."
            yield Notice("matches_to_confirm", message)

    def _unit_warnings(self) -> Iterator[Notice]:
        if _mislabelled(self.model):
            outcome = (
                "They are read as per inch."
                if self.choices.per_inch
                else "As labelled, they are 12 times too high."
            )
            message = f"Conductivities are labelled Btu/(h·ft·°F), but make sense only per inch. {outcome}"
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
        return replace(project, problem=problem, warnings=(*distant, *self.draft.warnings))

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
        message = f"The nearest climate, {name}, is {_DISTANCE.show(distance)} from the model's site."
        return id, name, [Notice("distant_climate", message)] if distance > _FAR else []

    def store(self) -> Stored:
        selected = {key: proposal for key, proposal in self.assemblies.items() if proposal.selected}
        if problems := [
            Problem("matches", "required", f"{a.name}: {a.problem}") for a in selected.values() if a.problem
        ]:
            raise InputError.of(problems[:50])
        if not selected and not self.makes_project:
            raise InputError("leave_out", "too_few", "Nothing is left to import.")
        saved = {
            key: create_assembly(self.user, self._design(proposal)) for key, proposal in selected.items()
        }
        self.matches.remember({layer.name for a in selected.values() for layer in a.layers}, self.user)
        if not self.makes_project:
            return list(saved.values()), None
        climate, _, distant = self._climate()
        if not climate:
            raise InputError("climate", "required", _NO_SITE)
        with within("project"):
            building = self.draft.building(self.name, climate, {key: row.id for key, row in saved.items()})
            notes = self._notes(
                [*self.model.warnings, *self._unit_warnings(), *distant, *self.draft.warnings]
            )
            return list(saved.values()), create_project(
                self.user, replace(building, details=ProjectDetails(notes=notes))
            )

    def _design(self, proposal: PreviewAssembly) -> Design:
        notices = list(proposal.warnings)
        if proposal.stated_u:
            notices.insert(0, Notice("", f"The file states a U-value of {U_VALUE.show(proposal.stated_u)}."))
        return Design(**asdict(proposal.assembly(self._notes(notices))))

    def _notes(self, notices: list[Notice]) -> str:
        """What the preview said stays with what is stored."""
        return "\n".join([f"Imported from {self.upload.file_name}.", *(n.message for n in notices)])[:4000]


def _check_positions(choices: ImportChoices, field: str, count: int) -> None:
    if max(getattr(choices, field) or (-1,)) >= count:
        raise InputError(field, "out_of_range", f"The preview lists {count}, and positions start from 0.")


def _mislabelled(model: Model) -> bool:
    layers = (layer for construction in model.constructions.values() for layer in construction.layers)
    return any(layer.name in model.per_foot and layer.conducts_too_well for layer in layers)


def _distance(a: tuple[float, float], b: tuple[float, float]) -> float:
    (lat_a, lon_a), (lat_b, lon_b) = map(math.radians, a), map(math.radians, b)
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
