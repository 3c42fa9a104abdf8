"""Outdoor air that comes in: by leakage, which nobody controls, and by ventilation."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal

from calc.engine.components.quantities import (
    AIR_CHANGES,
    AIR_FLOW,
    AIR_PERMEABILITY,
    GivenAirChanges,
    GivenShare,
)
from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.schema import Document, about, measure, spec_of
from calc.engine.core.units.quantity import Quantity

DESIGN_WIND = 6.7  # m/s: ASHRAE's 15 mph for winter
_DENSITY, _SPECIFIC_HEAT = 1.2, 1006.0  # at sea level: the 0.018 Btu/(ft³·°F) of Table 7
_FAN_FLOW = Quantity("air flow", "cfm", "cfm")
_LEAKAGE_AREA = Quantity("area", "m²", "in²", metric="cm²", slips=("cm²",))
_AREA_PER_FLOW = (4 / 50) ** 0.65 * math.sqrt(_DENSITY / 8)  # leakage area at 4 Pa for 1 m³/s at 50 Pa

# ASHRAE 1981 Fundamentals, ch. 23, Table 7, as the least and the most air changes an hour.
ROOM_TYPES = {
    "office_0": ("Office, flat or hotel room: no wall with windows", 0.5, 0.5),
    "office_1": ("Office, flat or hotel room: one wall with windows", 0.75, 0.75),
    "office_2": ("Office, flat or hotel room: two walls with windows", 1.5, 1.5),
    "office_3": ("Office, flat or hotel room: three or four walls with windows", 2.0, 2.0),
    "vestibule": ("Entrance hall or vestibule", 3.0, 3.0),
    "industrial": ("Industrial building", 2.0, 3.0),
    "house": ("House", 1.0, 1.5),
    "public": ("Public or institutional building", 1.5, 3.0),
}
RoomType = Literal[
    "office_0", "office_1", "office_2", "office_3", "vestibule", "industrial", "house", "public"
]
# The title; e of EN 12831; SAP's sheltered sides; and the LBL wind coefficient × 10⁶ for 1, 2 and 3 storeys.
_SHELTERS = {
    "open": ("Open ground", 0.05, 0, (319, 420, 494)),
    "rural": ("A lone rural house", 0.05, 1, (246, 325, 382)),
    "suburban": ("Buildings across the street", 0.03, 2, (174, 231, 271)),
    "urban": ("Urban, on large lots", 0.03, 3, (104, 137, 161)),
    "dense": ("Close neighbours or dense trees", 0.02, 4, (32, 42, 49)),
}
_STACK_PER_STOREY = 145
_HEIGHT_FACTORS = ((10, 1.0), (30, 1.2), (math.inf, 1.5))  # up to this height [m], ε of EN 12831
TEST_FIELDS = ("ach50", "q50", "cfm50", "leakage_area")
METHOD_FIELDS = {
    "air_change": ("air_changes_per_hour", "room_type", "seasonal_air_changes_per_hour"),
    "blower_door": (*TEST_FIELDS, "shelter", "height"),
    "lbl": (*TEST_FIELDS, "shelter", "storeys"),
}
METHOD_SOURCES = {
    "air_change": "ASHRAE 1981 Fundamentals, ch. 23, Table 7",
    "blower_door": "EN 12831:2003 at design; n50 / 20 with the shelter factor of UK SAP over the season",
    "lbl": "the LBL model of Sherman and Grimsrud",
}
Ach50 = Annotated[float, measure(AIR_CHANGES, ge=0, le=100), about("ACH50", "Air changes an hour at 50 Pa.")]


def air_heat_capacity(elevation: float) -> float:
    """Return the heat [W/K] that 1 m³/h carries, at the pressure of the standard atmosphere."""
    return _DENSITY * _SPECIFIC_HEAT / 3600 * (1 - 2.25577e-5 * elevation) ** 5.2559


_SeasonalRate = Annotated[GivenAirChanges, about("Seasonal air changes", "By default, as at design.")]
_Q50 = Annotated[
    float, measure(AIR_PERMEABILITY, ge=0, le=200), about("q50", "Per area of envelope, at 50 Pa.")
]
_Cfm50 = Annotated[float, measure(_FAN_FLOW, ge=0, le=1e7), about("CFM50", "The fan's flow at 50 Pa.")]
_LeakageArea = Annotated[float, measure(_LEAKAGE_AREA, ge=0, le=20), about(description="Effective, at 4 Pa.")]


def _is_default(value: object, default: object) -> bool:
    """A default that has been to inch-pound and back differs in its last digits."""
    if isinstance(value, float) and isinstance(default, float | int):
        return math.isclose(value, default)
    return value == default


class Leakage(Document, kw_only=True):
    """Infiltration, from an air change rate or from one blower-door result."""

    method: Annotated[
        Literal["air_change", "blower_door", "lbl"],
        about(
            labels={
                "air_change": "Air changes",
                "blower_door": "Blower door, with shelter and height",
                "lbl": "Blower door, by wind and temperature (LBL)",
            }
        ),
    ] = "air_change"
    air_changes_per_hour: Annotated[GivenAirChanges, about(description="At design conditions.")] | None = None
    room_type: Annotated[
        RoomType | None,
        about(
            description="In place of a rate: the middle of ASHRAE's range for buildings of 1981.",
            labels={name: row[0] for name, row in ROOM_TYPES.items()},
        ),
    ] = None
    seasonal_air_changes_per_hour: _SeasonalRate | None = None
    ach50: Ach50 | None = None
    q50: _Q50 | None = None
    cfm50: _Cfm50 | None = None
    leakage_area: _LeakageArea | None = None
    shelter: Annotated[
        Literal["open", "rural", "suburban", "urban", "dense"],
        about(labels={name: row[0] for name, row in _SHELTERS.items()}),
    ] = "suburban"
    height: Annotated[float, measure(units.LENGTH, ge=1, le=500), about("Height of the building")] = 6.0
    storeys: Annotated[
        int, measure(units.NUMBER, ge=1, le=3), about(description="The model covers 1 to 3.")
    ] = 2

    def __post_init__(self) -> None:
        rivals: tuple[str, ...]
        if self.method == "air_change":
            rivals = ("air_changes_per_hour", "room_type")
            too_few = "Give the air changes or a room type."
            too_many = "Give the air changes or a room type, and no more."
        else:
            rivals = TEST_FIELDS
            too_few = "Give one of ACH50, q50, CFM50 and the leakage area."
            too_many = "Give one of ACH50, q50, CFM50 and the leakage area, and no more."
        given = [name for name in rivals if getattr(self, name) is not None]
        if not given:
            raise InputError(rivals[0], "required", too_few)
        if len(given) > 1:
            raise InputError(given[1], "conflict", too_many)

    def tested(self, volume: float, envelope_area: float) -> float | None:
        """Return the blower-door result as air changes an hour, or None if the method has none."""
        if self.method == "air_change":
            return None
        if self.ach50 is not None:
            return self.ach50
        if self.q50 is not None:
            return self.q50 * envelope_area / volume
        flow = AIR_FLOW.to_si(self.cfm50, "cfm") if self.cfm50 else (self.leakage_area or 0) / _AREA_PER_FLOW
        return 3600 * flow / volume

    def with_ach50(self, ach50: float) -> "Leakage":
        """Return this building's leakage at another airtightness."""
        method: Literal["lbl", "blower_door"] = "lbl" if self.method == "lbl" else "blower_door"
        return Leakage(
            method=method, ach50=ach50, shelter=self.shelter, height=self.height, storeys=self.storeys
        )

    def with_air_changes(self, design: float) -> "Leakage":
        """Return leakage by air changes, with the seasonal rate in the proportion that this has."""
        seasonal = None if self.seasonal_share == 1 else min(design * self.seasonal_share, 100.0)
        return Leakage(air_changes_per_hour=design, seasonal_air_changes_per_hour=seasonal)

    @property
    def seasonal_share(self) -> float:
        design, seasonal = self.stated_rates()
        return seasonal / design if design else 1.0

    def stated_rates(self) -> tuple[float, float]:
        """Return the design and the seasonal air changes of the air change method."""
        design, seasonal = self.air_changes_per_hour or 0.0, self.seasonal_air_changes_per_hour
        if self.room_type:
            _, least, most = ROOM_TYPES[self.room_type]
            design = (least + most) / 2
        return design, design if seasonal is None else seasonal

    def share_of_test(self, difference: float, wind: float, *, design: bool) -> float:
        """Return the natural air changes for each one at 50 Pa."""
        _, exposure, sides, wind_coefficients = _SHELTERS[self.shelter]
        if self.method == "lbl":
            # Q = AL √(Cs ΔT + Cw v²)
            drive = (
                _STACK_PER_STOREY * self.storeys * abs(difference)
                + wind_coefficients[self.storeys - 1] * wind**2
            )
            return _AREA_PER_FLOW * math.sqrt(drive) / 100  # the coefficients are for L/s and cm²
        if design:
            height_factor = next(factor for most, factor in _HEIGHT_FACTORS if self.height <= most)
            return 2 * exposure * height_factor  # 2 e ε, by EN 12831
        return (1 - 0.075 * sides) / 20  # by SAP

    def cautions(self) -> Iterator[Notice]:
        fields = spec_of(Leakage).fields
        others = {name for names in METHOD_FIELDS.values() for name in names} - {*METHOD_FIELDS[self.method]}
        given = [(f, getattr(self, name)) for name, f in fields.items() if name in others]
        if unused := [f.title for f, value in given if not _is_default(value, f.default)]:
            yield Notice(
                "not_used",
                sentence("This infiltration method does not use: {fields}.", fields=", ".join(unused)),
            )
        if self.method == "air_change" and self.room_type:
            yield Notice(
                "dated_rates", "These air changes are for buildings of 1981. New ones leak far less."
            )


_Flow = Annotated[float, measure(AIR_FLOW, ge=0, le=50), about(description="In place of air changes.")]


class Ventilation(Document, kw_only=True):
    """Outdoor air brought in on purpose, by windows, vents or fans."""

    air_changes_per_hour: GivenAirChanges | None = None
    flow: _Flow | None = None
    heat_recovery: Annotated[GivenShare, about(description="It never applies to leakage.")] = 0.0

    def __post_init__(self) -> None:
        if self.air_changes_per_hour is not None and self.flow is not None:
            raise InputError("flow", "conflict", "Give air changes or a flow, not both.")

    def rate(self, volume: float) -> float:
        return self.air_changes_per_hour or 3600 * (self.flow or 0) / volume
