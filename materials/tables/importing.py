"""An import: first a plan of what each row would do, then all of it or nothing."""

import hashlib
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any, Literal

from django.db import transaction

from calc.engine.core.errors import InputError, Problem, join_path
from calc.engine.core.messages import one_of, sentence
from calc.engine.core.reading import read
from calc.engine.core.results import Notice
from materials import curation
from materials.entry import MaterialEntry, stored_values
from materials.library import among
from materials.models import Material, State
from materials.plausibility import doubts
from materials.properties import PROPERTIES
from materials.tables.columns import with_bare_unit
from materials.tables.rows import Row, read_rows
from materials.tables.sheets import Sheet, read_sheet

DESTINATIONS = {
    State.PRIVATE.value: "My own materials",
    State.DRAFT.value: "The library, as drafts",
    State.PUBLISHED.value: "The library, published",
}
# Ways of stating one thing: a new value for one of them replaces the rest.
_RIVALS = (("conductivity", "conductivity_range", "conductivity_curve", "resistance"), ("mu", "mu_wet", "sd"))
_ALSO_READ_FROM = {"conductivity": "resistivity", "resistance": "conductance", "name": "description"}


@dataclass
class Outcome:
    """What one row would do."""

    row: int
    name: str
    action: Literal["add", "change", "keep", "refuse"]
    material: Material | None = None
    before: dict[str, Any] = field(default_factory=dict)
    differences: dict[str, list[Any]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    warnings: tuple[Notice, ...] = ()


class TableImport:
    """A row changes the material with its id, or else the one with its name, and otherwise adds one.

    It changes only what its table has columns for, and only within the destination.
    """

    def __init__(
        self,
        data: bytes,
        filename: str,
        user: Any,
        into: str = State.PRIVATE,
        encoding: str | None = None,
        bare_units: str | None = None,
    ) -> None:
        self.user, self.into = user, into
        self.filename = "".join(filter(str.isprintable, filename)).strip()[:150] or "An imported table"
        sheet = read_sheet(data, encoding)
        if bare_units:
            _assume_units(sheet, bare_units)
        rows = list(read_rows(sheet))
        if not rows:
            raise InputError("file", "too_few", "There are no materials under the headings.")
        self.warnings = sheet.warnings
        self._headings: dict[str, list[str]] = {}
        for column in sheet.columns.values():
            self._headings.setdefault(column.field, []).append(f"“{column.heading[:60]}”")
        self._cleared = self._headings.keys() - {"source", "category", "use", "basis"}
        self._look_up(rows)
        self._first_rows: dict[str, Row] = {}
        self.outcomes = [self._outcome(row) for row in rows]

    @property
    def problems(self) -> list[Problem]:
        return [problem for outcome in self.outcomes for problem in outcome.problems]

    @property
    def counts(self) -> Counter[str]:
        return Counter(outcome.action for outcome in self.outcomes)

    @property
    def digest(self) -> str:
        """Tells whether a plan is still the one that its user was shown."""
        shown = [
            (o.action, o.differences, o.material and curation.snapshot(o.material)) for o in self.outcomes
        ]
        return hashlib.sha256(repr(shown).encode()).hexdigest()

    def apply(self) -> None:
        if self.problems:
            raise InputError.of(self.problems)
        added = [o.material for o in self.outcomes if o.material and o.action == "add"]
        edits = [(o.material, o.before) for o in self.outcomes if o.material and o.action == "change"]
        batch = curation.Batch(added, edits, self.user, f"import of {self.filename}")
        with transaction.atomic():
            curation.check_names_are_free(added, self._owner)
            batch.store()

    def _look_up(self, rows: list[Row]) -> None:
        self._owner = self.user.pk if self.into == State.PRIVATE else None
        self._ids_by_name = defaultdict(list)
        for id, name in Material.objects.filter(owner=self._owner).order_by().values_list("id", "name"):
            self._ids_by_name[name.casefold()].append(id)
        named = (id for row in rows for id in self._ids_by_name.get(row.name.casefold(), ()))
        ids = [*named, *(row.values["id"] for row in rows if "id" in row.values)]
        found = among(Material.objects.visible_to(self.user), ids)
        self._stored = {material.id: material for material in found}

    def _outcome(self, row: Row) -> Outcome:
        try:
            if row.problems:
                raise InputError.of(row.problems)
            return self._planned(row)
        except InputError as error:
            problems = [self._placed(row, problem) for problem in error.problems]
            return Outcome(row.number, row.name[:200], "refuse", problems=problems)

    def _planned(self, row: Row) -> Outcome:
        values = dict(row.values)
        stored = self._stored.get(values.pop("id", ""))
        if stored and stored.owner_id != self._owner:
            # Outside the destination: left alone, and copied only if the row differs.
            before = curation.snapshot(stored)
            if not curation.differences(before, stored_values(self._merged(before, values)[0])):
                return Outcome(row.number, row.name, "keep", stored)
            stored = None
        stored = stored or self._named(row)
        first = self._first_rows.setdefault(stored.id if stored else row.name.casefold(), row)
        if first is not row and row.name:
            raise InputError(
                "name",
                "conflict",
                sentence("Row {row} is the same material. Rename or remove one of them.", row=first.number),
            )
        if stored:
            return self._changed(row, stored, values)
        entry = read(MaterialEntry, {"source": self.filename} | values)
        material = curation.new_material(entry, self.user, self.into)
        return Outcome(row.number, row.name, "add", material, warnings=_cautions(material, entry))

    def _named(self, row: Row) -> Material | None:
        ids = self._ids_by_name.get(row.name.casefold(), [])
        if len(ids) > 1:
            raise InputError(
                "name",
                "ambiguous",
                sentence(
                    "{count} materials have this name. Add an “id” column to say which.", count=len(ids)
                ),
            )
        return self._stored.get(ids[0]) if ids else None

    def _merged(self, before: dict[str, Any], values: dict[str, Any]) -> tuple[MaterialEntry, set[str]]:
        """Return what a row makes of a stored material, and the fields that its cells alter."""
        altered = set(curation.differences(before, values))
        replaced = {name for rivals in _RIVALS if not altered.isdisjoint(rivals) for name in rivals}
        kept = before.copy()
        for name in ("state", *replaced, *self._cleared):
            kept.pop(name, None)
        kept["typical"] = [name for name in kept.get("typical", ()) if name not in altered | replaced]
        if (notes := kept.get("notes")) and (remark := values.get("notes")):
            values = values | {"notes": notes if remark in notes else f"{notes} {remark}"}
        return read(MaterialEntry, kept | values), altered

    def _changed(self, row: Row, material: Material, values: dict[str, Any]) -> Outcome:
        """Change `material` in place, unsaved: no other row is let through to it."""
        before = curation.snapshot(material)
        entry, altered = self._merged(before, values)
        after = stored_values(entry)
        if not (changes := curation.differences(before, after)):
            return Outcome(row.number, row.name, "keep", material)
        source = material.source
        if altered & PROPERTIES.keys() and after["source"] == source and self.filename not in source:
            credit = sentence("Updated from {filename}.", filename=self.filename)
            after["source"] = f"{source[:3800]} {credit}"
            changes["source"] = [source, after["source"]]
            changes = {name: changes[name] for name in before if name in changes}
        vars(material).update(after)
        material.derive(entry, changes)
        return Outcome(
            row.number, row.name, "change", material, before, changes, warnings=_cautions(material, entry)
        )

    def _placed(self, row: Row, problem: Problem) -> Problem:
        name = problem.field.partition(".")[0]
        headings = self._headings.get(name) or self._headings.get(_ALSO_READ_FROM.get(name, ""))
        if headings:
            place = sentence("Row {row}, column {headings}", row=row.number, headings=one_of(headings[:3]))
        else:
            place = sentence("Row {row}", row=row.number)
        return Problem(join_path("rows", row.number, name), problem.code, f"{place}: {problem.message}")


def _assume_units(sheet: Sheet, bare_units: str) -> None:
    """Give each column that has no unit the chosen one, and say which that is."""
    assumed = []
    for index, column in list(sheet.columns.items()):
        sheet.columns[index] = with_bare_unit(column, bare_units)
        if (unit := sheet.columns[index].unit) != column.unit:
            assumed.append(f"“{column.heading[:40]}” in {unit}")
    if assumed:
        sheet.warnings.append(
            Notice(
                "units_assumed",
                sentence("Bare numbers were read as follows: {columns}.", columns=", ".join(assumed)),
            )
        )


def _cautions(material: Material, entry: MaterialEntry) -> tuple[Notice, ...]:
    found = doubts(entry) if material.doubtful else ()
    if not entry.nominal_conductivity and {entry.resistance, entry.sd, entry.emittance} == {None}:
        return (
            *found,
            Notice("no_conductivity", "With no conductivity or resistance, it cannot make a layer."),
        )
    return found
