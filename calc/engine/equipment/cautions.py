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
    for run in balance.faces[0].runs:
        found += _range_cautions(item.insulation[run[0]], [one.whole(run) for one in balance.faces])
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
        message = sentence(
            "{item}, the surface may reach {calm}, above the limit.",
            item=_calm_case(item),
            calm=TEMPERATURE.show(calm),
        )
        yield Notice("hot_when_calm", message)


def _sweat_cautions(item: Insulated, balance: HeatBalance) -> Iterator[Notice]:
    if (dew_point := item.ambient.dew_point) is None:
        return
    show = TEMPERATURE.show
    below = f"below the dew point, {show(dew_point)}"
    if balance.surface_temperature < dew_point:
        yield Notice(
            "sweating",
            sentence(
                "The surface sweats: at {surface_temperature} it is {below}.",
                surface_temperature=show(balance.surface_temperature),
                below=below,
            ),
        )
    elif (calm := solve_calm(item, balance).surface_temperature) < dew_point:
        yield Notice(
            "sweats_when_calm",
            sentence(
                "{item}, the surface may fall to {calm}, {below}.",
                item=_calm_case(item),
                calm=show(calm),
                below=below,
            ),
        )


def _calm_case(item: Insulated) -> str:
    if item.ambient.wind_speed:
        return "When the wind drops"
    return f"If air lies stagnant {'on top' if item.is_cold else 'underneath'}"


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
            "The steam pressure is only {steam_gauge_pressure:g} Pa. Was that meant in bar or psi?",
            steam_gauge_pressure=item.steam_gauge_pressure,
        )
        yield Notice("slight_pressure", message)
    if item.ambient.film_coefficient and item.ambient.wind_speed and not item.is_buried:
        yield Notice("wind_unused", "The wind is not used, because a film coefficient is given.")
    has_own_film = item.bare_emittance or item.fixed_film(0)
    if not any(item.stated_thicknesses) and not has_own_film and item.ambient.emittance < _BRIGHT:
        message = sentence(
            "With no insulation, the jacket's emittance of {emittance:g} is taken for the bare "
            "surface. Unless that is bright metal, give a bare emittance: {stripped_emittance:g} is "
            "typical.",
            emittance=item.ambient.emittance,
            stripped_emittance=item.stripped_emittance,
        )
        yield Notice("bright_bare_surface", message)


def _limit_cautions(layer: InsulationLayer, states: list[LayerState]) -> Iterator[Notice]:
    name, show = states[0].name, TEMPERATURE.show
    if (hottest := _past_limit(layer, states)) is not None:
        limit = show(layer.value("max_temperature"))
        yield Notice(
            "service_temperature",
            sentence(
                "{name} reaches {hottest}, above its service limit of {limit}.",
                name=name,
                hottest=show(hottest),
                limit=limit,
            ),
        )


def _range_cautions(layer: InsulationLayer, states: list[LayerState]) -> Iterator[Notice]:
    name, show = states[0].name, TEMPERATURE.show
    curve = layer.value("conductivity_curve")
    for state in (state for state in states if state.thickness):
        ends = state.inner_temperature, state.outer_temperature
        used = f"{name} runs from {show(ends[0])} to {show(ends[1])}, a mean of {show(sum(ends) / 2)}"
        if curve and not curve.covers(*ends):
            span = f"{show(curve.points[0].temperature)} to {show(curve.points[-1].temperature)}"
            yield Notice(
                "conductivity_extrapolated",
                sentence(
                    "{used}. Its conductivity is extrapolated: the data cover {span}.", used=used, span=span
                ),
            )
            return
        if not curve and not layer.conductivity and not _ROOM[0] <= sum(ends) / 2 <= _ROOM[1]:
            message = sentence(
                "{used}, but the library has only one conductivity for it. Check that it holds at this "
                "temperature.",
                used=used,
            )
            yield Notice("single_conductivity", message)
            return


def _radius_cautions(one: FaceBalance, worse_than_bare: bool) -> Iterator[Notice]:
    if (critical := one.critical_radius) is None:
        return
    run = one.main_run
    inner, outer = (one.face.width / 2 + depth for depth in (one.depths[run[0]], one.depths[run[-1] + 1]))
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
