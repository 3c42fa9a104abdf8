"""Floors and walls against the ground, by the method of ISO 13370.

A construction's U-value comes in with its inside film and no outer one; a suspended deck's has both.
The text that the working shows of a formula stands beside the code that works it out.
"""

import math
from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal, NamedTuple

import numpy as np
from msgspec import Meta

from calc.engine.components.quantities import GivenU
from calc.engine.core import units
from calc.engine.core.arrays import Truths, Values
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.schema import Document, Name, Noun, about, measure
from calc.engine.model.material import MaterialUse, Resistance
from calc.engine.physics.films import INSIDE_FILM, OUTSIDE_FILM

FLOOR_FILM, WALL_FILM = INSIDE_FILM["down"], INSIDE_FILM["horizontal"]
_YEAR = 3.15e7  # s
_NARROWEST_FLOOR = 0.3  # m
_WIND_SHIELDING = {"sheltered": 0.02, "average": 0.05, "exposed": 0.10}
USUAL_WIND = 5.0  # m/s
_USUAL_CAPACITY = 2e6  # J/(m³·K), of sand or gravel
_Edge = Annotated[float, measure(units.LENGTH, ge=0, le=1e5)]


class Soil(MaterialUse, kw_only=True):
    """The ground. With nothing given it is ISO 13370's sand or gravel; clay has 1.5 W/(m·K), rock 3.5."""

    def __post_init__(self) -> None:
        if self.material and not self.awaits_library and not self._conductivity:
            raise InputError("material", "required", "This material has no conductivity. Choose a soil.")
        if not 0.1 <= self.k <= 10:
            message = sentence(
                "Soils lie between {least} and {most}.",
                least=units.CONDUCTIVITY.show(0.1),
                most=units.CONDUCTIVITY.show(10),
            )
            raise InputError("conductivity" if self.conductivity else "material", "out_of_range", message)

    @property
    def _conductivity(self) -> float | None:
        curve = self.value("conductivity_curve")
        return self.value("conductivity") or (curve and curve.at(10.0))

    @property
    def k(self) -> float:
        return self._conductivity or 2.0

    @property
    def penetration_depth(self) -> float:
        """How far the yearly swing of temperature reaches [m]."""
        capacity = self.heat_per_volume or _USUAL_CAPACITY
        return math.sqrt(_YEAR * self.k / (math.pi * capacity))


class Coupling(NamedTuple):
    """Heat flux is `steady` × (inside − yearly mean outside) + `periodic` × (yearly mean − outside now)."""

    steady: Values
    periodic: Values


def _is_poorly_insulated(size: float, thickness: Values) -> Truths:
    return thickness < size


def _poorly_insulated(k: float, size: float, thickness: Values) -> Values:
    return 2 * k / (math.pi * size + thickness) * np.log1p(math.pi * size / thickness)


def _well_insulated(k: float, size: float, thickness: Values) -> Values:
    return k / (0.457 * size + thickness)


def _slab_u(k: float, size: float, thickness: Values) -> Values:
    return np.where(
        _is_poorly_insulated(size, thickness),
        _poorly_insulated(k, size, thickness),
        _well_insulated(k, size, thickness),
    )


def _slab_formula(size: float, thickness: Values) -> str:
    """Return what `_slab_u` works out for one floor."""
    return (
        "2λ / (πB + dt) × ln(πB / dt + 1)" if _is_poorly_insulated(size, thickness) else "λ / (0.457 B + dt)"
    )


def _swing(soil: Soil, thickness: Values) -> Values:
    """Return the periodic coefficient for each metre of perimeter: 0.37 λ ln(δ / d + 1)."""
    return 0.37 * soil.k * np.log1p(soil.penetration_depth / thickness)


class Footprint(Document, kw_only=True, tag_field="type"):
    name: Name = ""
    perimeter: Annotated[
        float,
        measure(units.LENGTH, ge=0.1, le=1e5),
        about("Exposed perimeter", "The edge towards outdoors or an unheated space."),
    ]
    shared_perimeter: Annotated[
        _Edge, about(description="Against heated neighbours. It loses no heat, and may be left out.")
    ] = 0.0
    wall_thickness: Annotated[float, measure(units.THICKNESS, ge=0, le=3)] = 0.3

    def check_area(self, area: float) -> None:
        if self.perimeter > 2 * area / _NARROWEST_FLOOR:
            message = sentence(
                "A floor of {area} with this much edge would be under {width} wide.",
                area=units.AREA.show(area),
                width=units.LENGTH.show(_NARROWEST_FLOOR),
            )
            raise InputError("perimeter", "impossible_perimeter", message)

    def cautions(self, area: float) -> Iterator[Notice]:
        """A terraced house has little exposed edge, but so has one whose perimeter was mistyped."""
        least = 2 * math.sqrt(math.pi * area)  # of a circle
        if self.perimeter + self.shared_perimeter < 0.999 * least:
            message = sentence(
                "A floor of {area} has at least {least} of edge, and {perimeter} is exposed. The rest "
                "is taken to lie against heated neighbours, and to lose nothing.",
                area=units.AREA.show(area),
                least=units.LENGTH.show(least),
                perimeter=units.LENGTH.show(self.perimeter),
            )
            yield Notice("short_perimeter", message)

    def size(self, area: float) -> float:
        """Return the characteristic dimension B."""
        return 2 * area / self.perimeter

    THICKNESS_FORMULA: ClassVar[str] = "w + λ (Rsi + Rf + Rse)"

    def thickness(self, u_value: Values, soil: Soil) -> Values:
        """Return the floor's equivalent thickness dt."""
        return self.wall_thickness + soil.k * (1 / u_value + OUTSIDE_FILM)


class EdgeInsulation(Document):
    resistance: Resistance
    thickness: Annotated[float, measure(units.THICKNESS, ge=0, le=1)]
    extent: Annotated[
        float,
        measure(units.LENGTH, ge=0.05, le=10),
        about("Depth or width", "Below ground, or in from the edge."),
    ]
    position: Literal["vertical", "horizontal"] = "vertical"

    @property
    def reach(self) -> float:
        return self.extent * (2 if self.position == "vertical" else 1)

    def added_thickness(self, soil: Soil) -> float:
        return max(soil.k * self.resistance - self.thickness, 0.0)

    PSI_FORMULA: ClassVar[str] = "−(λ / π) [ln(D / dt + 1) − ln(D / (dt + d′) + 1)]"

    def psi(self, thickness: Values, soil: Soil) -> Values:
        bare = np.log1p(self.reach / thickness)
        insulated = np.log1p(self.reach / (thickness + self.added_thickness(soil)))
        return soil.k / math.pi * (insulated - bare)


class Slab(Footprint, kw_only=True, tag="slab"):
    """A slab on the ground."""

    edge_insulation: Annotated[
        tuple[EdgeInsulation, ...],
        Meta(max_length=2),
        about(description="Of two, only the better counts.", row=Noun("Edge insulation", "edge insulation")),
    ] = ()

    def floor(self, u_value: Values, area: float, soil: Soil, wind: float | None) -> Coupling:
        size, thickness = self.size(area), self.thickness(u_value, soil)
        bare, bare_swing = _slab_u(soil.k, size, thickness), _swing(soil, thickness)
        steady, swing = bare, bare_swing
        for edge in self.edge_insulation:
            covered = thickness + edge.added_thickness(soil)
            # ψ assumes a strip that is narrow beside the floor. It cannot beat insulating the whole floor.
            with_edge = np.maximum(
                bare + 2 * edge.psi(thickness, soil) / size, _slab_u(soil.k, size, covered)
            )
            beyond = math.exp(-edge.reach / soil.penetration_depth)
            steady = np.minimum(steady, with_edge)
            swing = np.minimum(swing, (1 - beyond) * _swing(soil, covered) + beyond * bare_swing)
        return Coupling(steady, np.minimum(steady, 2 * swing / size))

    def floor_formula(self, u_value: float, area: float, soil: Soil) -> str:
        formula = _slab_formula(self.size(area), self.thickness(u_value, soil))
        return f"{formula} + 2ψ / B" if self.edge_insulation else formula


class SuspendedFloor(Footprint, kw_only=True, tag="suspended"):
    """A floor over a ventilated void."""

    height: Annotated[float, measure(units.LENGTH, ge=0, le=5), about("Floor height above ground")] = 0.3
    wall_u_value: Annotated[GivenU, about("U-value of the void's walls")] = 1.5
    vents_mm2: Annotated[
        float, measure(units.NUMBER, ge=0, le=200_000), about("Vents", "mm² for each metre of perimeter.")
    ] = 1500.0
    shelter: Literal["sheltered", "average", "exposed"] = "average"
    ground_resistance: Annotated[Resistance, about("Insulation on the ground")] = 0.0

    UG_FORMULA: ClassVar[str] = "2λ / (πB + dg) × ln(πB / dg + 1)"
    UX_FORMULA: ClassVar[str] = "(2h·Uw + 1450 ε·v·fw) / B"

    def void(self, area: float, soil: Soil, wind: float | None) -> tuple[float, float]:
        """Return Ug, through the ground, and Ux, through the void's walls and vents."""
        size, speed = self.size(area), USUAL_WIND if wind is None else wind
        draught = 1450 * self.vents_mm2 / 1e6 * speed * _WIND_SHIELDING[self.shelter]
        ground = float(_poorly_insulated(soil.k, size, self._ground_thickness(soil)))
        return ground, (2 * self.height * self.wall_u_value + draught) / size

    def floor(self, u_value: Values, area: float, soil: Soil, wind: float | None) -> Coupling:
        ground, outdoors = self.void(area, soil, wind)
        steady = 1 / (1 / u_value + 1 / (ground + outdoors))
        swing = 2 * _swing(soil, self._ground_thickness(soil)) / self.size(area)
        periodic = u_value * (swing + outdoors) / (soil.k / soil.penetration_depth + outdoors + u_value)
        return Coupling(steady, np.minimum(steady, periodic))

    def floor_formula(self, u_value: float, area: float, soil: Soil) -> str:
        return "1 / (1 / Uf + 1 / (Ug + Ux))"

    def _ground_thickness(self, soil: Soil) -> Values:
        return self.thickness(1 / (FLOOR_FILM + self.ground_resistance), soil)


class Basement(Footprint, kw_only=True, tag="basement"):
    """A heated basement."""

    depth: Annotated[float, measure(units.LENGTH, ge=0.05, le=50), about("Floor depth below ground")]
    counted: Annotated[
        bool,
        about(description="A building's floor area and volume are known to include it.", hidden=True),
    ] = False

    def floor(self, u_value: Values, area: float, soil: Soil, wind: float | None) -> Coupling:
        size, thickness = self.size(area), self.thickness(u_value, soil)
        steady = _slab_u(soil.k, size, self._sunk(thickness))
        swing = math.exp(-self.depth / soil.penetration_depth) * _swing(soil, thickness)
        return Coupling(steady, np.minimum(steady, 2 * swing / size))

    def floor_formula(self, u_value: float, area: float, soil: Soil) -> str:
        formula = _slab_formula(self.size(area), self._sunk(self.thickness(u_value, soil)))
        return f"{formula}, with dt + z / 2 for dt"

    def _sunk(self, thickness: Values) -> Values:
        return thickness + self.depth / 2

    WALL_FORMULA: ClassVar[str] = "2λ / (πz) × [1 + d / 2(d + z)] × ln(z / dw + 1)"

    def wall(self, u_value: Values, floor_u_value: Values | None, soil: Soil) -> Coupling:
        depth = self.depth  # z
        thickness = soil.k * (1 / u_value + OUTSIDE_FILM)  # dw
        least = thickness  # d, the less of dw and the floor's dt
        if floor_u_value is not None:
            least = np.minimum(thickness, self.thickness(floor_u_value, soil))
        floor_factor = 1 + least / (least + depth) / 2
        steady = 2 * soil.k / (math.pi * depth) * floor_factor * np.log1p(depth / thickness)
        # 2 (1 − e^(−z/δ)) times the swing of a floor of that thickness
        swing = -2 * math.expm1(-depth / soil.penetration_depth) * _swing(soil, thickness)
        return Coupling(steady, np.minimum(steady, swing / depth))


Foundation = Annotated[
    Slab | SuspendedFloor | Basement,
    about(
        labels={"slab": "Slab on the ground", "suspended": "Suspended floor", "basement": "Heated basement"}
    ),
]
