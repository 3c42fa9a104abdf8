"""Pipes, fittings and pipe insulation as they are sold (ASHRAE 1981 Fundamentals, ch. 23, Tables 11 to 16)."""

from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.tables import read_table
from calc.engine.core.units import THICKNESS
from calc.engine.core.units.symbols import FOOT, INCH
from calc.engine.equipment.sections import Sections, built_up

_DATA = Path(__file__).parent / "data"
_STEEL, _FITTINGS, _WALLS = (
    read_table(_DATA / f"{name}.csv") for name in ("steel", "fittings", "insulation")
)
_COPPER = (0.25, 0.375, 0.5, 0.625, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 12)
_NOMINAL_INCHES = ("1", "1.5", "2", "2.5", "3", "3.5", "4")
NOMINAL_THICKNESSES = tuple(float(inches) * INCH for inches in _NOMINAL_INCHES)
MOST_NOMINAL_SECTIONS = 3
_LAST_ROW, _WIDEST = 14.0, 36.1  # in: the last row holds up to 36 in


def _trade_size(inches: float | str) -> str:
    whole, part = divmod(Fraction(inches), 1)
    return "-".join(str(number) for number in (whole, part) if number)


# Outside diameters [m], by names such as "NPS 1-1/2", "DN 40" and "Copper 3/4".
DIAMETERS = (
    {f"NPS {_trade_size(row['size'])}": float(row["diameter"]) * INCH for row in _STEEL}
    | {f"DN {row['dn']}": float(row["diameter"]) * INCH for row in _STEEL if row["dn"]}
    | {f"Copper {_trade_size(size)}": (size + 0.125) * INCH for size in _COPPER}
)
if TYPE_CHECKING:
    NominalSize = str
else:
    NominalSize = Literal[tuple(DIAMETERS)]


def fitting_area(diameter: float, kind: str, extra_heavy: bool) -> float | None:
    """Return the area [m²] of a flanged fitting on a steel pipe of that outside diameter, if it is tabulated."""
    for row in _FITTINGS:
        if abs(DIAMETERS[f"NPS {_trade_size(row['size'])}"] - diameter) < 0.0005:
            return float(row[f"{kind}_heavy" if extra_heavy else kind]) * FOOT**2
    return None


def real_thickness(diameter: float, nominal: float) -> float:
    """Return the wall [m] of the pipe insulation of a `nominal` thickness that fits over `diameter`.

    Its outside is made to match a larger pipe, less a clearance, so that one section fits over another.
    """
    wall = 0.0
    for section in nominal_sections(diameter, nominal):
        wall += _walls(_nearest_row(diameter + 2 * wall))[section]
    return wall


def nominal_sections(diameter: float, nominal: float) -> Sections:
    """Return the one section that is sold as `nominal` for this diameter, or the several that make it up."""
    row = _nearest_row(diameter)
    is_wide = _LAST_ROW < diameter / INCH < _WIDEST
    if not is_wide and not -0.02 <= float(row["diameter"]) - diameter / INCH <= 0.13:
        message = sentence(
            "No nominal section fits over {diameter}. Give the real thickness instead.",
            diameter=THICKNESS.show(diameter),
        )
        raise InputError("nominal", "not_tabulated", message)
    sold = list(_walls(row))
    built = built_up(sold, MOST_NOMINAL_SECTIONS)
    for total, sections in ({size: (size,) for size in sold} | built).items():
        # 40 mm stands for 1.5 in, 100 mm for 4 in and 150 mm for 6 in.
        if abs(total - nominal) < max(0.0021, 0.017 * total):
            return sections
    listed = THICKNESS.labelled(", ".join(map(THICKNESS.number, sold)))
    message = sentence(
        "The nominal thicknesses for this diameter are {sizes}, and then, in several sections, every "
        "{step} up to {thickest}.",
        sizes=listed,
        step=THICKNESS.show(INCH / 2),
        thickest=THICKNESS.show(max(built)),
    )
    raise InputError("thickness", "not_tabulated", message)


def _nearest_row(diameter: float) -> dict[str, str]:
    return min(_WALLS, key=lambda row: abs(float(row["diameter"]) - diameter / INCH))


def _walls(row: dict[str, str]) -> dict[float, float]:
    """Return the real wall of each nominal thickness that is made for one diameter."""
    return {float(size) * INCH: float(row[size]) * INCH for size in _NOMINAL_INCHES if row[size]}
