"""Energy codes as data: what can be limited, and the bundled limits."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal

from msgspec import Meta

from calc.engine.codes.insulation import Insulation, insulation_from_text
from calc.engine.codes.options import SPECIAL_CASES, SPECIAL_OPENINGS, Zone
from calc.engine.components.quantities import AIR_CHANGES, AIR_PERMEABILITY
from calc.engine.core import units
from calc.engine.core.errors import InputError, within
from calc.engine.core.reading import read
from calc.engine.core.schema import Document, Name, Text, about, measure
from calc.engine.core.tables import read_table
from calc.engine.core.units.quantity import Quantity
from calc.engine.steady.methods import Method

# Each U-value that a code can limit, and the subject whose limit applies if it has none of its own.
U_SUBJECTS = {
    "wall": ("Wall", ""),
    "mass_wall": ("Mass wall", "wall"),
    "mass_wall_inside": ("Mass wall insulated inside", "mass_wall"),
    "sheltered_wall": ("Wall to an unheated space", "wall"),
    "basement_wall": ("Basement wall", ""),
    "party_wall": ("Party wall", ""),
    "roof": ("Roof or ceiling", ""),
    "flat_roof": ("Flat roof", "roof"),
    "floor": ("Floor", ""),
    "sheltered_floor": ("Floor over an unheated space", "floor"),
    "suspended_floor": ("Suspended ground floor", "sheltered_floor"),
    "ground_floor": ("Floor on the ground", ""),
    "window": ("Window", ""),
    "curtain_wall": ("Curtain wall", "window"),
    "door": ("Door", "window"),
    "skylight": ("Skylight", ""),
    "flat_skylight": ("Flat skylight", "skylight"),
}
# A part is one of these only if its user says so. With no limit of its own, it is an ordinary part.
SPECIAL_SUBJECTS = SPECIAL_CASES | SPECIAL_OPENINGS
OTHER_SUBJECTS = {
    "traded_window": ("Mean window U, if traded off", units.U_VALUE),
    "traded_skylight": ("Mean skylight U, if traded off", units.U_VALUE),
    "solar_factor": ("Mean solar factor (SHGC)", units.NUMBER),
    "slab_edge_resistance": ("Slab edge insulation, at least", units.RESISTANCE),
    "slab_edge_extent": ("Slab edge depth, at least", units.LENGTH),
    "ach50": ("Air leakage, ACH50", AIR_CHANGES),
    "q50": ("Air permeability at 50 Pa", AIR_PERMEABILITY),
}
SUBJECT_TITLES = {name: row[0] for name, row in (U_SUBJECTS | OTHER_SUBJECTS).items()} | SPECIAL_SUBJECTS
if TYPE_CHECKING:
    SubjectName = str
else:
    SubjectName = Literal[tuple(SUBJECT_TITLES)]
_DATA = Path(__file__).parent / "data"
_FLAGS = ("total_ua", "averaged", "with_soil", "confirmed")


def quantity_of(subject: str) -> Quantity:
    return OTHER_SUBJECTS[subject][1] if subject in OTHER_SUBJECTS else units.U_VALUE


class CodeLimit(Document, kw_only=True):
    subject: Annotated[SubjectName, about(labels=SUBJECT_TITLES)]
    value: Annotated[
        Annotated[float, measure(units.NUMBER, ge=0.001, le=1000)] | None,
        about(description="In SI. None lifts the limit that the subject would otherwise take."),
    ]
    zones: Annotated[tuple[Zone, ...], Meta(max_length=10), about(description="None means all.")] = ()
    averaged: Annotated[bool, about(description="The limit is on the area-weighted mean.")] = False
    with_soil: Annotated[bool, about(description="U includes the soil, by ISO 13370.")] = False
    confirmed: Annotated[bool, about(description="The limit has been seen in a source.")] = False
    insulation: Annotated[
        tuple[Insulation, ...],
        Meta(max_length=10),
        about(description="A construction that has one of these meets the limit, whatever its U-value."),
    ] = ()

    def __post_init__(self) -> None:
        if self.insulation and (self.averaged or self.with_soil or self.subject in OTHER_SUBJECTS):
            message = "Insulation can stand in only for the U-value of each construction, without the soil."
            raise InputError("insulation", "conflict", message)


class EnergyCode(Document, kw_only=True):
    reference: ClassVar[str] = "code"

    name: Name
    edition: Name = ""
    scope: Text = ""
    source: Text = ""
    total_ua: Annotated[bool, about(description="Elements may be traded off within their total UA.")] = False
    limits: Annotated[tuple[CodeLimit, ...], Meta(max_length=1000)]
    steel_stud_methods: Annotated[
        tuple[Method, ...],
        Meta(max_length=10),
        about(
            description="If any: a wall of steel studs is judged by the first, unless its own is among them."
        ),
    ] = ()

    @property
    def title(self) -> str:
        return f"{self.name} ({self.edition})" if self.edition else self.name

    @property
    def zoned(self) -> bool:
        return any(limit.zones for limit in self.limits)

    def limits_in(self, zone: str | None) -> dict[str, CodeLimit]:
        """Return the limit that applies to each subject. One for the zone goes before one for all."""
        found = self._listed_in(zone)
        for subject, (_, broader) in U_SUBJECTS.items():
            if subject not in found and broader in found:
                found[subject] = found[broader]
        return {subject: limit for subject, limit in found.items() if limit.value is not None}

    def limit_for(self, subject: str, zone: str | None, narrower: Sequence[str] = ()) -> CodeLimit | None:
        """Return the limit of the first of `narrower` that the code lists, or else that of `subject`."""
        listed = self._listed_in(zone)
        for name in narrower:
            if name in listed:
                return None if listed[name].value is None else listed[name]
        return self.limits_in(zone).get(subject)

    def _listed_in(self, zone: str | None) -> dict[str, CodeLimit]:
        ordered = sorted(self.limits, key=lambda limit: bool(limit.zones))
        return {limit.subject: limit for limit in ordered if not limit.zones or zone in limit.zones}


@lru_cache(maxsize=2048)  # spares each request the parsing of a whole code, up to a fifth of its time
def limit_from_text(
    subject: str,
    zones: str,
    value: str,
    averaged: bool,
    with_soil: bool,
    confirmed: bool,
    insulation: str = "",
) -> CodeLimit:
    """Read a limit as a curator types it: zones apart by spaces, and the value in any unit."""
    number = quantity_of(subject).parse(value) if value.strip() else None
    listed = zones.upper().replace(",", " ").split()
    flags = {"averaged": averaged, "with_soil": with_soil, "confirmed": confirmed}
    with within("insulation"):
        alternatives = insulation_from_text(insulation)
    return read(
        CodeLimit, {"subject": subject, "zones": listed, "value": number, "insulation": alternatives, **flags}
    )


def methods_from_text(text: str) -> tuple[Method, ...]:
    """Read the names of framing methods, apart by spaces."""
    return tuple(read(Method, name) for name in text.replace(",", " ").split())  # type: ignore[arg-type]


def _rows_of(file_name: str) -> list[dict[str, Any]]:
    rows = read_table(_DATA / file_name)
    return [{key: cell == "yes" if key in _FLAGS else cell for key, cell in row.items()} for row in rows]


def code_rows() -> list[tuple[dict[str, Any], list[dict[str, Any]]]]:
    """Return each bundled code's row, with the rows of its limits."""
    codes, limits = _rows_of("codes.csv"), _rows_of("limits.csv")
    by_code = defaultdict(list)
    for row in limits:
        by_code[row.pop("code")].append(row)
    return [(code, by_code[code["id"]]) for code in codes]
