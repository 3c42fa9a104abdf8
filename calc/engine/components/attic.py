"""A ventilated attic in summer: ASHRAE 1981 Fundamentals, chapter 23, Table 6."""

from pathlib import Path
from typing import Annotated

import numpy as np

from calc.engine.core import units
from calc.engine.core.measured import HeatFlux, Resistance, UValue
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.tables import read_table
from calc.engine.core.units.quantity import Quantity
from calc.engine.model.conditions import AirTemperature

_FLOW_PER_AREA = Quantity("air flow per area", "m/s", "cfm/ft²", metric="L/(s·m²)", slips=("L/(s·m²)",))
# The table's axes, in its inch-pound units.
_AXES = {
    "air_temperature": (units.TEMPERATURE, (80, 90, 100)),
    "sol_air_temperature": (units.TEMPERATURE, (120, 140, 160)),
    "ventilation": (_FLOW_PER_AREA, (0, 0.1, 0.5, 1, 1.5)),
    "ceiling_resistance": (units.RESISTANCE, (10, 20)),
}
_OUTSIDE_TABLE = {
    "air_temperature": "The table covers an air temperature of {low} to {high}. Its nearest edge is used.",
    "sol_air_temperature": "The table covers a sol-air temperature of {low} to {high}. Its nearest edge is used.",
    "ventilation": "The table covers a ventilation of {low} to {high}. Its nearest edge is used.",
    "ceiling_resistance": "The table covers a ceiling resistance of {low} to {high}. Its nearest edge is used.",
}
_TABLE = np.array(
    [list(row.values())[3:] for row in read_table(Path(__file__).parent / "data" / "attics.csv")], dtype=float
).reshape(2, *(len(nodes) for _, nodes in _AXES.values()))
_ROOF_FILM = 0.25  # note d of the table


class AtticInput(Document, kw_only=True):
    ceiling_resistance: Annotated[
        float,
        measure(units.RESISTANCE, ge=0.05, le=30),
        about(description="1 / U with framing and films, but without any foil that faces the attic."),
    ]
    ventilation: Annotated[
        float,
        measure(_FLOW_PER_AREA, ge=0, le=0.1),
        about(description="Per area of ceiling. Natural ventilation is about 0.5 L/(s·m²), or 0.1 cfm/ft²."),
    ]
    air_temperature: Annotated[AirTemperature, about("Outdoor air")]
    sol_air_temperature: Annotated[
        float, measure(units.TEMPERATURE, ge=0, le=120), about("Sol-air temperature of the roof")
    ]
    roof_surface: Annotated[bool, about("That is the temperature of the roof's surface")] = False
    reflective: Annotated[bool, about("Foil between the joists faces the attic")] = False
    inside_temperature: AirTemperature = 24.0


class AtticResult(Result, kw_only=True):
    attic_resistance: Resistance
    r_total: Resistance
    u_value: UValue  # between the sol-air and the room temperature
    heat_gain: HeatFlux


def attic(request: AtticInput) -> AtticResult:
    """The effective resistance of a ventilated attic in summer, and the heat gained through the ceiling.

    The table is interpolated linearly. Beyond it the nearest edge is used, with a warning.
    """
    values, warnings = _TABLE[int(request.reflective)], []
    for name, (quantity, nodes) in _AXES.items():
        given = quantity.from_si(getattr(request, name), quantity.ip)
        weights = [np.interp(given, nodes, row) for row in np.eye(len(nodes))]  # of each node on this axis
        values = np.tensordot(weights, values, 1)
        if not nodes[0] - 1e-6 <= given <= nodes[-1] + 1e-6:
            low, high = (quantity.show(quantity.to_si(nodes[end], quantity.ip)) for end in (0, -1))
            warnings.append(Notice("outside_table", sentence(_OUTSIDE_TABLE[name], low=low, high=high)))
    film = _ROOF_FILM if request.roof_surface else 0.0
    resistance = units.RESISTANCE.to_si(float(values) - film, units.RESISTANCE.ip)
    total = resistance + request.ceiling_resistance
    difference = request.sol_air_temperature - request.inside_temperature
    show = units.RESISTANCE.show
    steps = (
        Step("Attic", "for a timber roof whose deck and roofing have R-1 (RSI 0.18)", show(resistance)),
        Step("With the ceiling", f"{show(resistance)} + {show(request.ceiling_resistance)}", show(total)),
        Step(
            "Heat gain",
            f"{units.TEMPERATURE_DIFFERENCE.show(difference)} / {show(total)}",
            units.HEAT_FLUX.show(difference / total),
        ),
    )
    return AtticResult(
        attic_resistance=resistance,
        r_total=total,
        u_value=1 / total,
        heat_gain=difference / total,
        warnings=tuple(warnings),
        working=(Working("Ventilated attic in summer", "ASHRAE 1981 Fundamentals, ch. 23, Table 6", steps),),
    )
