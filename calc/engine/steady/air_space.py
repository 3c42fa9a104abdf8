"""One air space on its own, under each standard."""

from typing import Annotated

from calc.engine.core import units
from calc.engine.core.measured import Resistance
from calc.engine.core.results import Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.model.assembly import Air, Assembly, Direction, Layer
from calc.engine.model.material import Emittance
from calc.engine.physics.radiation import effective_emittance
from calc.engine.steady.standards import STANDARDS


class AirSpaceInput(Document):
    thickness: Annotated[float, measure(units.THICKNESS, ge=0.0001, le=0.3)]
    emittances: tuple[
        Annotated[Emittance, about("Outer face emittance")],
        Annotated[Emittance, about("Inner face emittance")],
    ] = (0.9, 0.9)
    heat_flow_direction: Direction = "horizontal"
    slope: Annotated[
        float, measure(units.ANGLE, ge=0, le=90), about(description="From horizontal, for flow up or down.")
    ] = 0.0
    mean_temperature: Annotated[float, measure(units.TEMPERATURE, ge=-46, le=60)] = 10.0
    temperature_difference: Annotated[float, measure(units.TEMPERATURE_DIFFERENCE, ge=0, le=40)] = 5.0


class AirSpaceResult(Result, kw_only=True):
    effective_emittance: float
    resistances: dict[str, Resistance]  # by standard


def air_space(request: AirSpaceInput) -> AirSpaceResult:
    """The resistance of an unventilated air space under each standard."""
    air = Air(emittances=request.emittances)
    layers = (Layer(thickness=request.thickness, air=air),)
    angle = Assembly(
        layers=layers, heat_flow_direction=request.heat_flow_direction, slope=request.slope
    ).flow_angle
    state = (request.mean_temperature, request.temperature_difference)
    resistances = {name: s.air_space(request.thickness, air, angle, *state) for name, s in STANDARDS.items()}
    emittance = effective_emittance(*request.emittances)
    steps = (
        Step(
            "Effective emittance E",
            "1 ÷ (1 ÷ {:g} + 1 ÷ {:g} − 1)".format(*request.emittances),
            f"{emittance:.3f}",
        ),
        *(
            Step(s.title, s.air_source, units.RESISTANCE.show(resistances[name]))
            for name, s in STANDARDS.items()
        ),
    )
    working = Working("Air space", "R = 1 ÷ (h_c + E·h_r); BRE Digest 108 tabulates R itself", steps)
    return AirSpaceResult(effective_emittance=emittance, resistances=resistances, working=(working,))
