"""What to know before relying on a heat balance."""

from collections.abc import Iterator

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import TEMPERATURE, THICKNESS
from calc.engine.equipment.balance import FaceBalance, HeatBalance, LayerState, solve_calm
from calc.engine.equipment.film import film_cautions
from calc.engine.equipment.goals import SafeToTouch
from calc.engine.equipment.insulated import Insulated, InsulationLayer

_ROOM = (-10.0, 50.0)  # the mean temperatures that a library's single conductivity can stand for
_SLIGHT_PRESSURE = 1000.0  # Pa
_BRIGHT = 0.3  # an emittance below this is that of a metal jacket, and seldom that of a pipe


def cautions(item: Insulated, balance: HeatBalance, bare_flow: float) -> list[Notice]:
    found = list(_input_cautions(item))
    for index, layer in enumerate(item.insulation):
        found += _limit_cautions(layer, [one.layers[index] for one in balance.faces])
    for group in balance.faces[0].groups:
        found += _range_cautions(item.insulation[group[0]], [one.whole(group) for one in balance.faces])
    for one in balance.counted:
        if one.radiation is not None:
            difference = one.surface_temperature - item.ambient.temperature
            found += film_cautions(one.face.form, one.face.outer_width(one.depths[-1]), difference)
    if not item.is_buried:
        found += _radius_cautions(balance.faces[0], abs(balance.heat_flow) > abs(bare_flow))
        found += _sweat_cautions(item, balance)
    return list(dict.fromkeys(found))


def touch_cautions(item: Insulated, balance: HeatBalance, goal: SafeToTouch) -> Iterator[Notice]:
    if balance.surface_temperature > goal.surface_temperature:
        return
    if (calm := solve_calm(item, balance).surface_temperature) > goal.surface_temperature:
        if item.ambient.wind_speed:
            text = "When the wind drops, the surface may reach {temperature}, above the limit."
        else:
            text = "If air lies stagnant underneath, the surface may reach {temperature}, above the limit."
        yield Notice("hot_when_calm", sentence(text, temperature=TEMPERATURE.show(calm)))


def _sweat_cautions(item: Insulated, balance: HeatBalance) -> Iterator[Notice]:
    if (dew_point := item.ambient.dew_point) is None:
        return
    show = TEMPERATURE.show
    if balance.surface_temperature < dew_point:
        message = sentence(
            "The surface sweats: at {temperature} it is below the dew point, {dew_point}.",
            temperature=show(balance.surface_temperature),
            dew_point=show(dew_point),
        )
        yield Notice("sweating", message)
    elif (calm := solve_calm(item, balance).surface_temperature) < dew_point:
        if item.ambient.wind_speed:
            text = "When the wind drops, the surface may fall to {temperature}, below the dew point, {dew_point}."
        else:
            text = "If air lies stagnant on top, the surface may fall to {temperature}, below the dew point, {dew_point}."
        yield Notice("sweats_when_calm", sentence(text, temperature=show(calm), dew_point=show(dew_point)))


def overheats(item: Insulated, balance: HeatBalance) -> bool:
    """Tell whether any layer passes its service limit."""
    return any(
        _past_limit(layer, [one.layers[index] for one in balance.faces]) is not None
        for index, layer in enumerate(item.insulation)
    )


def _past_limit(layer: InsulationLayer, states: list[LayerState]) -> float | None:
    limit = layer.value("max_temperature")
    hottest = max(max(state.inner_temperature, state.outer_temperature) for state in states)
    return hottest if states[0].thickness and limit is not None and hottest > limit + 1e-6 else None


def _input_cautions(item: Insulated) -> Iterator[Notice]:
    if 0 < (item.steam_gauge_pressure or 0) < _SLIGHT_PRESSURE:
        message = sentence(
            "The steam pressure is only {pressure:g} Pa. Was that meant in bar or psi?",
            pressure=item.steam_gauge_pressure,
        )
        yield Notice("slight_pressure", message)
    if item.ambient.film_coefficient and item.ambient.wind_speed and not item.is_buried:
        yield Notice("wind_unused", "The wind is not used, because a film coefficient is given.")
    has_own_film = item.bare_emittance or item.fixed_film(0)
    if not any(item.stated_thicknesses) and not has_own_film and item.ambient.emittance < _BRIGHT:
        message = sentence(
            "With no insulation, the jacket's emittance of {emittance:g} is taken for the bare "
            "surface. Unless that is bright metal, give a bare emittance: {typical:g} is "
            "typical.",
            emittance=item.ambient.emittance,
            typical=item.stripped_emittance,
        )
        yield Notice("bright_bare_surface", message)


def _limit_cautions(layer: InsulationLayer, states: list[LayerState]) -> Iterator[Notice]:
    name, show = states[0].name, TEMPERATURE.show
    if (hottest := _past_limit(layer, states)) is not None:
        limit = show(layer.value("max_temperature"))
        yield Notice(
            "service_temperature",
            sentence(
                "{layer} reaches {hottest}, above its service limit of {limit}.",
                layer=name,
                hottest=show(hottest),
                limit=limit,
            ),
        )


def _range_cautions(layer: InsulationLayer, states: list[LayerState]) -> Iterator[Notice]:
    name, show = states[0].name, TEMPERATURE.show
    curve = layer.value("conductivity_curve")
    for state in (state for state in states if state.thickness):
        ends = state.inner_temperature, state.outer_temperature
        mean = sum(ends) / 2
        used = {"layer": name, "inner": show(ends[0]), "outer": show(ends[1]), "mean": show(mean)}
        if curve and not curve.covers(*ends):
            message = sentence(
                "{layer} runs from {inner} to {outer}, a mean of {mean}. Its conductivity is extrapolated: "
                "the data cover {lowest} to {highest}.",
                **used,
                lowest=show(curve.points[0].temperature),
                highest=show(curve.points[-1].temperature),
            )
            yield Notice("conductivity_extrapolated", message)
            return
        if not curve and not layer.conductivity and not _ROOM[0] <= mean <= _ROOM[1]:
            message = sentence(
                "{layer} runs from {inner} to {outer}, a mean of {mean}, but the library has only one "
                "conductivity for it. Check that it holds at this temperature.",
                **used,
            )
            yield Notice("single_conductivity", message)
            return


def _radius_cautions(one: FaceBalance, worse_than_bare: bool) -> Iterator[Notice]:
    if (critical := one.critical_radius) is None:
        return
    group = one.main_group
    inner, outer = (one.face.width / 2 + depth for depth in (one.depths[group[0]], one.depths[group[-1] + 1]))
    if outer < critical:
        message = sentence(
            "The outer radius, {outer}, is below the critical radius of {critical}: up to there, more "
            "of this insulation passes more heat.",
            outer=THICKNESS.show(outer),
            critical=THICKNESS.show(critical),
        )
        yield Notice("critical_radius", message)
    elif inner < critical and worse_than_bare:
        message = sentence(
            "The insulation starts below the critical radius of {critical}, and this much passes more "
            "heat than none.",
            critical=THICKNESS.show(critical),
        )
        yield Notice("critical_radius", message)
