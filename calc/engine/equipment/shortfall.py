"""Why no size meets a limit, and what would. A cure that gives a figure has been tried."""

from contextlib import suppress

import scipy

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units import TEMPERATURE, THICKNESS
from calc.engine.core.units.rounding import next_size
from calc.engine.equipment.balance import HeatBalance, solve
from calc.engine.equipment.cautions import cautions
from calc.engine.equipment.goals import NoSweating, SafeToTouch, SizingLimit, worst_excess
from calc.engine.equipment.insulated import Insulated

_PAINTED = 0.9  # emittance
_THICKEST = 2.0  # m


def why_short(item: Insulated, limits: list[SizingLimit], layer: int, thickest: HeatBalance) -> str:
    """Name the cause and the cure, given the balance at the thickest size of `layer`."""
    air = item.ambient.temperature
    for limit in limits:
        if isinstance(limit, NoSweating) and item.is_cold and limit.bound(item) >= air - 1e-6:
            return sentence(
                "Insulation only brings the surface towards the air's {air}, and the dew point with "
                "its margin is no lower. Dry the air, lower the margin, or heat the jacket.",
                air=TEMPERATURE.show(air),
            )
        if isinstance(limit, SafeToTouch) and limit.bound(item) <= air:
            return sentence(
                "Insulation only brings the surface towards its surroundings' {air}, and the limit is "
                "no higher. Raise the limit, or fit a guard.",
                air=TEMPERATURE.show(air),
            )
    thicknesses = [state.thickness for state in thickest.faces[0].layers]
    if worst_excess(limits, item, solve(item, thicknesses, _PAINTED)) <= 0:
        return sentence(
            "The jacket's emittance of {emittance:g} keeps it far from the air's temperature. A "
            "painted or plastic jacket, of {painted}, would do.",
            emittance=item.ambient.emittance,
            painted=_PAINTED,
        )
    if needed := _thickness_needed(item, limits, layer, thicknesses):
        return sentence(
            "It would take a real thickness of {thickness}. An insulation that conducts less would need less.",
            thickness=THICKNESS.show(next_size(needed)),
        )
    return "No thickness that can be built is enough. Choose an insulation that conducts less, or ease the limit."


def why_overheated(item: Insulated, balance: HeatBalance) -> str:
    """Name the layer that passes its service limit in `balance`, and the cure."""
    notices = cautions(item, balance, balance.heat_flow)
    overheated = next(notice.message for notice in notices if notice.code == "service_temperature")
    cure = "Replace it, or shield it on its hot side with an insulation that stands more."
    return f"{overheated} {cure}"


def _thickness_needed(
    item: Insulated, limits: list[SizingLimit], layer: int, thicknesses: list[float]
) -> float | None:
    def excess(thickness: float) -> float:
        changed = [*thicknesses[:layer], thickness, *thicknesses[layer + 1 :]]
        return worst_excess(limits, item, solve(item, changed, item.ambient.emittance))

    with suppress(InputError):  # a buried pipe breaks the surface
        if excess(_THICKEST) <= 0:
            return scipy.optimize.brentq(excess, thicknesses[layer], _THICKEST, xtol=1e-7)
    return None
