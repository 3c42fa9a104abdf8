"""A building's figures, step by step."""

from collections.abc import Iterator

from calc.engine.building.model import Balance, BuildingModel
from calc.engine.building.surfaces import FACED
from calc.engine.components.air import METHOD_SOURCES
from calc.engine.components.quantities import AIR_CHANGES
from calc.engine.core import units
from calc.engine.core.messages import sentence
from calc.engine.core.results import Step, Working
from calc.engine.steady.designed import as_designed
from calc.engine.steady.methods import METHOD_TITLES
from calc.engine.steady.standards import STANDARDS

_H, _K = units.HEAT_LOSS_COEFFICIENT.show, units.TEMPERATURE_DIFFERENCE.show
_FILMS_HERE = {
    "wall": "Here it has the winter films of a wall that faces: {exposure}.",
    "roof": "Here it has the winter films of a roof that faces: {exposure}.",
    "ceiling": "Here it has the winter films of a ceiling that faces: {exposure}.",
    "floor": "Here it has the winter films of a floor that faces: {exposure}.",
}


def building_working(balance: Balance) -> tuple[Working, ...]:
    model = balance.model
    design_leakage, seasonal_leakage, ventilation_loss = map(float, balance.air)
    steady, periodic = map(float, balance.fabric)
    ventilation, per_change = model.building.ventilation, model.per_air_change

    def leaking(label: str, coefficient: float) -> Step:
        return Step(
            label, f"{AIR_CHANGES.show(coefficient / per_change)} × {_H(per_change)}", _H(coefficient)
        )

    fresh = AIR_CHANGES.show(ventilation.rate(model.building.volume))
    kept = units.FRACTION.show(ventilation.heat_recovery)
    air_steps = (
        Step("One air change an hour", f"ρ·c·V at {units.LENGTH.show(model.elevation)}", _H(per_change)),
        leaking("Leakage at design", design_leakage),
        leaking("Leakage over the season", seasonal_leakage),
        Step("Ventilation", f"{fresh} × {_H(per_change)}, less {kept} recovered", _H(ventilation_loss)),
    )
    loss_steps = (
        Step("Surfaces", "Σ U·A, through any unheated space or soil", _H(steady - model.bridges)),
        Step("Thermal bridges", "Σ ψ·l + Σ χ", _H(model.bridges)),
        Step("H", "with the season's leakage and the ventilation", _H(float(balance.heat_loss_coefficient))),
    )
    difference = model.inside - model.design_temperature
    at_design = steady + design_leakage + ventilation_loss
    damped, swing = steady - periodic, model.yearly_mean - model.design_temperature
    load_steps = (
        Step(
            "All at the design temperature",
            f"{_H(at_design)} × {_K(difference)}",
            units.HEAT_FLOW.show(at_design * difference),
        ),
        Step(
            "Less what the ground damps",
            f"{_H(damped)} × {_K(swing)} below the yearly mean",
            units.HEAT_FLOW.show(damped * swing),
        ),
        Step("Design load", "the difference", units.HEAT_FLOW.show(float(balance.design_load))),
    )
    year_steps = (
        Step(
            "By degree-days",
            f"{_H(float(balance.yearly_coefficient))} × {units.DEGREE_DAYS.show(model.degree_days, 4)} × 24 h/d",
            units.ENERGY.show(float(balance.degree_day_energy_kwh)),
        ),
        Step(
            "Time constant τ", "heat capacity / H", f"{units.NUMBER.number(float(balance.time_constant_h))} h"
        ),
        Step(
            "By the monthly balance",
            "Σ (loss − η × gains); η = (1 − γ^a) / (1 − γ^(a+1)), γ = gains / loss, a = 1 + τ / 15 h",
            units.ENERGY.show(float(balance.heating_energy_kwh)),
        ),
    )
    u_steps = tuple(_assembly_steps(model))
    return (
        Working("Air", METHOD_SOURCES[model.building.leakage.method], air_steps),
        Working("Heat loss coefficient", "ISO 13789; ISO 13370 for the ground", loss_steps),
        Working("Design heating load", "Steady state, with no gains", load_steps),
        Working("Yearly heating", "Degree-days; the monthly method of ISO 13790", year_steps),
        *([Working("Assemblies", "Each by its own standard and method", u_steps)] if u_steps else []),
    )


def _assembly_steps(model: BuildingModel) -> Iterator[Step]:
    """Yield each assembly's U in each kind of place, beside its U as drawn if the place changes it."""
    uses = {
        (s.element.assembly, s.element.kind, s.solved.stack.assembly.exposure): (s.construction, s.solved)
        for s in model.surfaces
        if s.solved and s.element.assembly
    }
    for (id, *_), (name, solved) in uses.items():
        here = solved.stack.assembly
        method = (
            METHOD_TITLES[solved.method] if solved.stack.framed or solved.estimate else "Layers in series"
        )
        how = [f"{solved.stack.standard.title}.", f"{method}."]
        if model.building.standard not in ("iso6946", solved.stack.standard.name):
            standard = STANDARDS[model.building.standard].title
            how.append(
                sentence("Its own standard goes before the building's, {standard}.", standard=standard)
            )
        drawn, u_value = model.assemblies[id], units.U_VALUE.show(solved.u_value)
        alone = model.u_values_alone[id] or (solved if here == drawn else as_designed(drawn)).u_value
        if units.U_VALUE.show(alone) != u_value:
            how.append(sentence(_FILMS_HERE[here.kind], exposure=FACED[here.exposure]))
            how.append(sentence("As drawn, it has U {u_value}.", u_value=units.U_VALUE.show(alone)))
        yield Step(name, " ".join(how), u_value)
