"""One ground floor or basement on its own: ISO 13370, with the ASHRAE rules of thumb beside it."""

from collections.abc import Iterator
from typing import Annotated

from calc.engine.climate.climate import Wind
from calc.engine.components.foundations import (
    FLOOR_FILM,
    USUAL_WIND,
    WALL_FILM,
    Basement,
    EdgeInsulation,
    Foundation,
    Slab,
    Soil,
    SuspendedFloor,
)
from calc.engine.components.quantities import GivenArea
from calc.engine.core import units
from calc.engine.core.errors import within
from calc.engine.core.measured import HeatLossCoefficient, LinearTransmittance, UValue
from calc.engine.core.results import Notice, Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.model.material import Resistance

_EDGE_RULE = units.LINEAR_TRANSMITTANCE.to_si(0.81, units.LINEAR_TRANSMITTANCE.ip)
_BASEMENT_RULE = units.U_VALUE.to_si(0.10, units.U_VALUE.ip)
_LENGTH, _U, _H = units.LENGTH.show, units.U_VALUE.show, units.HEAT_LOSS_COEFFICIENT.show


class GroundInput(Document, kw_only=True):
    foundation: Foundation
    area: Annotated[GivenArea, about("Floor area")]
    floor_resistance: Annotated[Resistance, about(description="Of the floor's layers, without films.")] = 0.0
    wall_resistance: Annotated[Resistance, about(description="Of a basement's walls, without films.")] = 0.0
    soil: Soil = Soil()
    wind_speed: Annotated[Wind, about(description="The mean at 10 m, for a suspended floor.")] = USUAL_WIND
    floor_film: Annotated[float, measure(units.RESISTANCE, ge=0.01, le=1)] = FLOOR_FILM

    def __post_init__(self) -> None:
        with within("foundation"):
            self.foundation.check_area(self.area)


class GroundResult(Result, kw_only=True):
    u_value: UValue  # of the floor, soil included
    wall_u_value: UValue | None  # of a basement's walls below ground
    heat_loss_coefficient: HeatLossCoefficient  # on the yearly mean difference
    periodic_coefficient: HeatLossCoefficient  # on the outdoor swing about that mean
    edge_psi: LinearTransmittance | None
    # For bare concrete; a basement's is to the ground's temperature.
    ashrae_coefficient: HeatLossCoefficient | None


def ground(request: GroundInput) -> GroundResult:
    """The heat loss of a slab, a suspended floor or a heated basement, by the method of ISO 13370."""
    foundation, area, soil = request.foundation, request.area, request.soil
    films = request.floor_film * (2 if isinstance(foundation, SuspendedFloor) else 1)
    own = 1 / (request.floor_resistance + films)
    floor = foundation.floor(own, area, soil, request.wind_speed)
    steady, periodic = float(floor.steady) * area, float(floor.periodic) * area
    steps = [
        Step("Soil", soil.label or "conductivity λ", units.CONDUCTIVITY.show(soil.k)),
        Step(
            "B",
            f"2 × {units.AREA.show(area)} / {_LENGTH(foundation.perimeter)}",
            _LENGTH(foundation.size(area)),
        ),
    ]
    wall_u = psi = None
    if isinstance(foundation, SuspendedFloor):
        through_ground, outdoors = foundation.void(area, soil, request.wind_speed)
        steps += [
            Step("Uf", "the deck, with a film on each face", _U(own)),
            Step("Ug", foundation.UG_FORMULA, _U(through_ground)),
            Step("Ux", foundation.UX_FORMULA, _U(outdoors)),
        ]
    else:
        steps.append(
            Step("dt", foundation.THICKNESS_FORMULA, _LENGTH(float(foundation.thickness(own, soil))))
        )
    if isinstance(foundation, Slab) and foundation.edge_insulation:
        psi = min(
            float(edge.psi(foundation.thickness(own, soil), soil)) for edge in foundation.edge_insulation
        )
        formula = EdgeInsulation.PSI_FORMULA
        steps.append(Step("ψ of the edge insulation", formula, units.LINEAR_TRANSMITTANCE.show(psi)))
    steps.append(Step("U of the floor", foundation.floor_formula(own, area, soil), _U(steady / area)))
    if isinstance(foundation, Basement):
        wall = foundation.wall(1 / (request.wall_resistance + WALL_FILM), own, soil)
        wall_u, wall_area = float(wall.steady), foundation.depth * foundation.perimeter
        steady, periodic = steady + wall_u * wall_area, periodic + float(wall.periodic) * wall_area
        steps.append(Step("U of the walls", foundation.WALL_FORMULA, _U(wall_u)))
    steps.append(Step("H", "Σ U·A", _H(steady)))
    rule, rule_working = _ashrae_rule(request)
    return GroundResult(
        u_value=float(floor.steady),
        wall_u_value=wall_u,
        heat_loss_coefficient=steady,
        periodic_coefficient=periodic,
        edge_psi=psi,
        ashrae_coefficient=rule,
        warnings=tuple(_cautions(request)),
        working=(Working("Heat flow through the ground", "ISO 13370", tuple(steps)), *rule_working),
    )


def _ashrae_rule(request: GroundInput) -> tuple[float | None, tuple[Working, ...]]:
    foundation = request.foundation
    if isinstance(foundation, SuspendedFloor):
        return None, ()
    if isinstance(foundation, Slab):
        rule = _EDGE_RULE * foundation.perimeter
        formula = f"{units.LINEAR_TRANSMITTANCE.show(_EDGE_RULE)} × {_LENGTH(foundation.perimeter)}"
        step = Step("A small bare slab, to the mean outdoor temperature", formula, _H(rule))
    else:
        rule = _BASEMENT_RULE * (request.area + 2 * foundation.depth * foundation.perimeter)
        formula = f"{_U(_BASEMENT_RULE)} × (floor area + 2 × wall area)"
        step = Step("A bare basement, to the ground's temperature", formula, _H(rule))
    return rule, (Working("Rule of thumb", "ASHRAE 1981 Fundamentals, ch. 23", (step,)),)


def _cautions(request: GroundInput) -> Iterator[Notice]:
    foundation = request.foundation
    yield from foundation.cautions(request.area)
    edges = foundation.edge_insulation if isinstance(foundation, Slab) else ()
    if any(edge.reach > foundation.size(request.area) / 2 for edge in edges):
        yield Notice(
            "wide_edge_insulation",
            "The edge formula is for insulation that is narrow beside the floor. Here it is approximate, and U "
            "is held at no less than that of the same insulation under the whole floor.",
        )
    if not isinstance(foundation, SuspendedFloor) and (request.floor_resistance > 0.5 or edges):
        yield Notice(
            "rule_for_bare_concrete", "The ASHRAE rule is for bare concrete, and ignores the insulation."
        )
    yield Notice(
        "junction_left_out", "The junction of wall and floor is left out. Add it as a thermal bridge."
    )
