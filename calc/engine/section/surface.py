"""The weakest place on an inside surface, and its temperature factor f_Rsi (ISO 13788)."""

from collections.abc import Sequence

from msgspec import Struct
from msgspec.structs import replace

from calc.engine.conduction.mesh import Block, Surround
from calc.engine.conduction.solver import Solution, solve_on
from calc.engine.core.measured import Position, Temperature
from calc.engine.core.results import Figures, Step, Working
from calc.engine.core.units import RESISTANCE, TEMPERATURE
from calc.engine.model.conditions import Conditions
from calc.engine.moisture.surface import SHELTERED_FILM, with_sheltered_film
from calc.engine.section.field import TemperatureField, field_of
from calc.engine.steady.stack import LayerStack


class SurfacePoint(Figures):
    x: Position
    y: Position
    temperature: Temperature


class Surface(Struct, frozen=True):
    film: float
    f_rsi: float
    point: SurfacePoint
    field: TemperatureField
    working: Working


def surface_of(
    blocks: Sequence[Block], solution: Solution, stack: LayerStack, conditions: Conditions
) -> Surface:
    """Solve again with the inside film for surface temperatures. The air is at 0 outside and 1 inside."""
    film = with_sheltered_film(stack).inside_film
    room = Surround(1.0, film, film)
    sheltered = solve_on(
        solution.mesh,
        [
            replace(b, fill=room) if isinstance(b.fill, Surround) and b.fill.temperature == 1 else b
            for b in blocks
        ],
    )
    factor, x, y = sheltered.coldest(1.0)
    outside, inside = conditions.outside.temperature, conditions.inside.temperature
    degrees = TEMPERATURE.number
    point = SurfacePoint(x, y, outside + factor * conditions.difference)
    steps = (
        Step(
            "Inside film",
            "for the risk of mould" if film == SHELTERED_FILM else "as given",
            RESISTANCE.show(film),
        ),
        Step(
            "Temperature factor f_Rsi",
            "the least of (surface − outside) ÷ (inside − outside)",
            f"{factor:.3f}",
        ),
        Step(
            "Surface temperature there",
            f"{degrees(outside)} + {factor:.3f} × ({degrees(inside)} − {degrees(outside)})",
            TEMPERATURE.show(point.temperature),
        ),
    )
    field = field_of(blocks, sheltered, outside, inside)
    return Surface(film, factor, point, field, Working("Inside surface", "ISO 13788", steps))
