"""What a user should know before relying on a building's figures."""

from collections.abc import Iterator

from calc.engine.building.ground_cautions import ground_cautions
from calc.engine.building.model import Balance, BuildingModel
from calc.engine.components.quantities import AIR_CHANGES
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import LENGTH, TEMPERATURE

LEFT_OUT = {
    "heat_loss_coefficient": "Sun, internal gains, moisture in the air, and any thermal bridge that is not listed.",
    "design_load": "Warming up after a setback, duct and pipe losses, and a safety margin. Gains get no credit.",
    "degree_day_energy": "The plant's losses, and gains beyond what the base allows. It overstates a good building.",
    "heating_energy": "Setback, sun on walls and roofs, the night sky, hot water, cooling and the plant's losses.",
}
_OPEN_ENVELOPE = {
    ("wall",): "The building has no wall, so it loses nothing there.",
    ("roof",): "The building has no roof, so it loses nothing there.",
    ("floor",): "The building has no floor, so it loses nothing there.",
    ("wall", "roof"): "The building has no wall and no roof, so it loses nothing there.",
    ("wall", "floor"): "The building has no wall and no floor, so it loses nothing there.",
    ("roof", "floor"): "The building has no roof and no floor, so it loses nothing there.",
}
_LEAST_FRESH_AIR = 0.3  # air changes an hour
_USUAL_HEIGHTS = (1.8, 15.0)  # m of volume over floor area
_MUCH_SUN = 0.5
_COLD_SITE = 1000  # K·d: with fewer, the heating is too small to matter


def building_cautions(balance: Balance) -> Iterator[Notice]:
    model = balance.model
    yield from _about_shape(model)
    yield from ground_cautions(model.building)
    yield from _about_assemblies(model)
    yield from _about_slopes(model)
    yield from _about_base(model)
    yield from _about_air(balance)
    yield from _about_sun(model)
    yield from about_storage(balance)
    yield from model.notices
    own_design = model.building.site.design_temperature is not None
    yield from model.climate.warnings("temperature", "sun", *(() if own_design else ("design",)))


def _about_shape(model: BuildingModel) -> Iterator[Notice]:
    building = model.building
    kinds = {"roof" if element.kind == "ceiling" else element.kind for element in building.elements}
    if missing := tuple(kind for kind in ("wall", "roof", "floor") if kind not in kinds):
        yield Notice("open_envelope", _OPEN_ENVELOPE[missing])
    height = building.volume / building.floor_area
    if not _USUAL_HEIGHTS[0] <= height <= _USUAL_HEIGHTS[1]:
        yield Notice(
            "unusual_height",
            sentence(
                "The volume and the floor area make the rooms {height} high.", height=LENGTH.show(height)
            ),
        )
    used = {element.beyond for element in building.elements}
    if idle := [place.name for place in (*building.spaces, *building.foundations) if place.name not in used]:
        yield Notice("not_used", sentence("No element lies against: {places}.", places=", ".join(idle)))
    if not building.linear_bridges and not building.point_bridges:
        yield Notice(
            "no_bridges", "No thermal bridges are listed, so the junctions lose nothing in these figures."
        )


def _about_assemblies(model: BuildingModel) -> Iterator[Notice]:
    spaces = {space.name for space in model.building.spaces}
    uses = {
        (s.element.assembly, s.element.beyond): s.construction
        for s in model.surfaces
        if s.element.assembly and not s.opening_type
    }
    notices = []
    for (id, beyond), name in uses.items():
        assembly = model.assemblies[id]
        if beyond in spaces and assembly.includes_loft:
            message = sentence(
                "“{assembly}” has a roof space among its layers and also lies against an unheated space, "
                "which counts it twice.",
                assembly=name,
            )
            notices.append(Notice("loft_counted_twice", message))
        if beyond == "outdoor" and assembly.exposure == "ground":
            message = sentence(
                "“{assembly}” is drawn against the ground but lies against outdoor air. Give it a foundation "
                "to count the soil.",
                assembly=name,
            )
            notices.append(Notice("no_foundation", message))
    yield from dict.fromkeys(notices)


def _about_slopes(model: BuildingModel) -> Iterator[Notice]:
    roofs = [e for e in model.building.elements if e.kind == "roof" and e.beyond == "outdoor"]
    drawn = {id for id, assembly in model.assemblies.items() if assembly.kind == "roof" and assembly.slope}
    if flat := dict.fromkeys(e.label for e in roofs if e.slope is None and e.assembly in drawn):
        yield Notice(
            "taken_as_flat",
            sentence(
                "These have a pitched assembly but no slope, so count as flat for the sun and the code: "
                "{elements}.",
                elements=", ".join(flat),
            ),
        )


def _about_base(model: BuildingModel) -> Iterator[Notice]:
    base = model.building.occupancy.base_temperature
    if model.building.site.degree_days is None and base > model.inside:
        yield Notice(
            "base_above_inside",
            sentence(
                "The degree-day base, {base}, is above the inside temperature, so the heating by "
                "degree-days is too high. Lower the base.",
                base=TEMPERATURE.show(base),
            ),
        )


def _about_air(balance: Balance) -> Iterator[Notice]:
    building = balance.model.building
    leakage = building.leakage
    yield from leakage.cautions()
    if leakage.method == "air_change" and leakage.seasonal_air_changes_per_hour is None:
        yield Notice(
            "one_rate", "The design air changes are used for the whole season, which overstates the year."
        )
    if building.ventilation.heat_recovery and not building.ventilation.rate(building.volume):
        yield Notice("not_used", "Heat recovery saves nothing here, because no ventilation rate is given.")
    leaked = float(balance.air.seasonal_leakage) / balance.model.per_air_change
    fresh = leaked + building.ventilation.rate(building.volume)
    if fresh < _LEAST_FRESH_AIR:
        yield Notice(
            "little_air",
            sentence(
                "Leakage and ventilation come to {air_changes} air changes an hour. People need about "
                "{least} or more, so the figures are too low for a building in use.",
                air_changes=AIR_CHANGES.number(fresh, 2),
                least=_LEAST_FRESH_AIR,
            ),
        )


def about_storage(balance: Balance) -> Iterator[Notice]:
    model = balance.model
    loss, sun, _, _ = map(float, balance.month(int(model.outside.argmin())))
    if model.degree_days > _COLD_SITE and sun > _MUCH_SUN * loss > 0:
        yield Notice(
            "much_sun",
            "The sun brings over half of the coldest month's loss, so the yearly heating hangs on how much of it "
            "the rooms can store. It can be a third out or more.",
        )


def _about_sun(model: BuildingModel) -> Iterator[Notice]:
    if not model.has_sun:
        yield Notice(
            "no_sun", "The climate lacks its irradiation or latitude, so the monthly balance has no sun."
        )
    types = model.building.opening_types
    if dark := [t.name for t in types if t.solar_factor is None and t.kind != "door" and t.name in model.sun]:
        yield Notice(
            "no_solar_factor",
            sentence(
                "With no solar factor, these let in no sun: {opening_types}.", opening_types=", ".join(dark)
            ),
        )
