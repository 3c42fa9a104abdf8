"""Windows, skylights and doors: the four ways to a U-value, and shading devices."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, NamedTuple

from calc.engine.components.glazing import Glass, Glazing
from calc.engine.components.quantities import GivenShare, GivenU
from calc.engine.core import units
from calc.engine.core.arrays import Values
from calc.engine.core.errors import InputError
from calc.engine.core.measured import Resistance, Share, UValue
from calc.engine.core.results import Notice, Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.tables import read_table

_DATA = Path(__file__).parent / "data"
_DOORS = {row["door"]: row for row in read_table(_DATA / "doors.csv")}
_SASHES = {row["sash"]: row for row in read_table(_DATA / "sashes.csv")}
_HANDBOOK = "ASHRAE 1981 Fundamentals, ch. 23"
_DRAPES, _SCREEN = (units.RESISTANCE.to_si(r, units.RESISTANCE.ip) for r in (0.29, 0.24))
_LOW_E = 2.2  # W/(m²·K): uncoated double glass stays well above this

if TYPE_CHECKING:
    DoorName = str
    SashName = str
else:
    DoorName, SashName = Literal[tuple(_DOORS)], Literal[tuple(_SASHES)]
_Side = Annotated[float, measure(units.THICKNESS, ge=0.1, le=20)]


class Rated(NamedTuple):
    u_value: float
    working: tuple[Working, ...] = ()
    warnings: tuple[Notice, ...] = ()
    glass_u_value: float | None = None
    glass_share: float | None = None


class DeclaredRating(Document, tag="declared", tag_field="method"):
    """A declared or tested U-value."""

    u_value: Annotated[GivenU, about("U-value", "Of the whole unit, frame and films included.")]

    def solve(self) -> Rated:
        return Rated(self.u_value)


class FramedWindow(Document, tag="iso10077", tag_field="method"):
    """Glass, frame and spacer, by ISO 10077-1."""

    glass: Glass
    frame_u_value: Annotated[GivenU, about("Frame U-value")]
    frame_width: Annotated[float, measure(units.THICKNESS, ge=0, le=1)] = 0.11
    spacer_psi: Annotated[
        float,
        measure(units.LINEAR_TRANSMITTANCE, ge=0, le=1),
        about("Spacer ψ", "Typically 0.08 W/(m·K) for metal, 0.04 for a warm edge, 0 for single glass."),
    ] = 0.06
    width: _Side = 1.23
    height: _Side = 1.48

    def __post_init__(self) -> None:
        if 2 * self.frame_width >= min(self.width, self.height):
            raise InputError("frame_width", "out_of_range", "The frame leaves no glass at this size.")

    def solve(self) -> Rated:
        glass_u, working = self.glass.solve()
        across, up = self.width - 2 * self.frame_width, self.height - 2 * self.frame_width
        area, glass, edge = self.width * self.height, across * up, 2 * (across + up)
        frame = area - glass
        # Uw = (Ag Ug + Af Uf + lg ψ) / Aw
        losses = glass * glass_u, frame * self.frame_u_value, edge * self.spacer_psi
        u_value = sum(losses) / area
        by_glass, by_frame, by_spacer = map(units.HEAT_LOSS_COEFFICIENT.show, losses)
        spacer_psi = units.LINEAR_TRANSMITTANCE.show(self.spacer_psi)
        steps = (
            Step("Glass", f"{units.AREA.show(glass)} × {units.U_VALUE.show(glass_u)}", by_glass),
            Step("Frame", f"{units.AREA.show(frame)} × {units.U_VALUE.show(self.frame_u_value)}", by_frame),
            Step("Spacer", f"{units.LENGTH.show(edge)} × {spacer_psi}", by_spacer),
            Step("Uw", f"their sum / {units.AREA.show(area)}", units.U_VALUE.show(u_value)),
        )
        whole = Working("Whole window", "ISO 10077-1", steps)
        return Rated(u_value, (*working, whole), (), glass_u, glass / area)


class SashWindow(Document, tag="sash_factor", tag_field="method"):
    """Glass times an ASHRAE sash factor."""

    glass: Glass
    sash: Annotated[SashName, about(labels={name: row["title"] for name, row in _SASHES.items()})]
    panes: Annotated[
        Literal["single", "multiple", "storm"],
        about(labels={"single": "Single glass", "multiple": "Double or triple", "storm": "Storm window"}),
    ] = "multiple"

    def __post_init__(self) -> None:
        if not _SASHES[self.sash][self.panes]:
            raise InputError(
                "panes", "conflict", "The table has no factor for a patio door with a storm sash."
            )
        if isinstance(self.glass, Glazing) and bool(self.glass.cavities) == (self.panes == "single"):
            raise InputError("panes", "conflict", "Single glass has no cavity, and the other kinds have one.")

    def solve(self) -> Rated:
        glass_u, working = self.glass.solve()
        factor = float(_SASHES[self.sash][self.panes])
        step = Step(
            "U", f"{factor:.2f} × {units.U_VALUE.show(glass_u)}", units.U_VALUE.show(factor * glass_u)
        )
        dated = Notice(
            "sash_factor_optimistic",
            "The sash factors date from uncoated glass. Around glass this good a frame loses more than they "
            "allow: use ISO 10077-1 or a declared value.",
        )
        whole = Working("Whole window", f"{_HANDBOOK}, Table 8C", (step,))
        return Rated(factor * glass_u, (*working, whole), (dated,) if glass_u < _LOW_E else (), glass_u)


class TabulatedDoor(Document, tag="door_table", tag_field="method"):
    """A door from the ASHRAE tables."""

    door: Annotated[DoorName, about(labels={name: row["title"] for name, row in _DOORS.items()})]
    storm_door: Literal["none", "wood", "metal"] = "none"
    season: Literal["winter", "summer"] = "winter"

    def __post_init__(self) -> None:
        if self.storm_door != "none" and (self.season == "summer" or not _DOORS[self.door][self.storm_door]):
            message = "The tables give storm doors only for wood doors in winter."
            raise InputError("storm_door", "conflict", message)

    def solve(self) -> Rated:
        row = _DOORS[self.door]
        printed = row[self.season if self.storm_door == "none" else self.storm_door]
        u_value = units.U_VALUE.to_si(float(printed), units.U_VALUE.ip)
        step = Step(
            row["title"], f"{self.season}, storm door: {self.storm_door}", units.U_VALUE.show(u_value)
        )
        repaired = Notice(
            "probable_value", "The table prints 0.28 here, against its own pattern; 0.23 is used."
        )
        return Rated(
            u_value,
            (Working("Door", f"{_HANDBOOK}, Tables 9A and 9B", (step,)),),
            (repaired,) if (self.door, self.storm_door) == ("solid_44", "wood") else (),
        )


Rating = Annotated[
    DeclaredRating | FramedWindow | SashWindow | TabulatedDoor,
    about(
        "U-value from",
        labels={
            "declared": "A declared or tested value",
            "iso10077": "Glass, frame and spacer (ISO 10077-1)",
            "sash_factor": "Glass and an ASHRAE sash factor",
            "door_table": "The ASHRAE door tables",
        },
    ),
]


class Shading(Document):
    """Devices that add resistance. They count in yearly energy, but not in the design load or a code check."""

    drapes: Annotated[bool, about("Tight drapes, blinds or roller shades")] = False
    screen: Annotated[bool, about("Louvred sun screen outside")] = False
    closed: Annotated[GivenShare, about("Share of the time in place")] = 0.5

    @property
    def resistance(self) -> float:
        return (_DRAPES if self.drapes else 0.0) + (_SCREEN if self.screen else 0.0)


class WindowInput(Document):
    rating: Rating
    shading: Shading | None = None


class WindowResult(Result, kw_only=True):
    u_value: UValue  # with no shading device
    glass_u_value: UValue | None
    glass_share: Share | None
    shading_resistance: Resistance
    shaded_u_value: UValue  # with the devices in place
    mean_u_value: UValue  # over the time in place and not


def window(request: WindowInput) -> WindowResult:
    """The U-value of a window, skylight or door: declared, by EN 673 and ISO 10077-1, or by the ASHRAE tables."""
    rated, shading = request.rating.solve(), request.shading or Shading()
    shaded, working = float(_shaded(rated.u_value, shading)), rated.working
    if shading.resistance:
        formula = (
            f"1 / ({units.RESISTANCE.show(1 / rated.u_value)} + {units.RESISTANCE.show(shading.resistance)})"
        )
        step = Step("U, shaded", formula, units.U_VALUE.show(shaded))
        working += (Working("Shading devices", f"{_HANDBOOK}, notes to Table 8", (step,)),)
    return WindowResult(
        u_value=rated.u_value,
        glass_u_value=rated.glass_u_value,
        glass_share=rated.glass_share,
        shading_resistance=shading.resistance,
        shaded_u_value=shaded,
        mean_u_value=float(mean_u_value(rated.u_value, shading)),
        warnings=rated.warnings,
        working=working,
    )


def _shaded(u_value: Values, shading: Shading) -> Values:
    return 1 / (1 / u_value + shading.resistance)


def mean_u_value(u_value: Values, shading: Shading) -> Values:
    """Return the mean over the time that the devices are in place and the time that they are not."""
    return shading.closed * _shaded(u_value, shading) + (1 - shading.closed) * u_value
