"""Values that are possible, but so unusual for their kind of material that a slip is more likely."""

from collections.abc import Iterator
from math import inf

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import CONDUCTIVITY, DENSITY, SPECIFIC_HEAT
from calc.engine.model.material import LIGHT_AS_INSULATION
from materials.entry import MaterialEntry

# Conductivity, density and specific heat, in SI: the spread of the bundled tables, with a margin.
_USUAL = {
    "insulation": ((0.012, 0.25), (4, 900), (500, 2500)),
    "board": ((0.04, 0.7), (200, 2100), (500, 1800)),
    "wood board": ((0.04, 0.3), (180, 1300), (1000, 2500)),
    "timber": ((0.05, 0.35), (100, 1200), (1000, 2800)),
    "masonry": ((0.06, 3), (150, 2700), (600, 1300)),
    "concrete": ((0.06, 3), (150, 3000), (600, 1300)),
    "stone": ((0.1, 7), (400, 3300), (600, 1300)),
    "plaster and render": ((0.025, 1.8), (150, 2300), (600, 1500)),
    "floor finish": ((0.03, 3.5), (100, 2900), (600, 2200)),
    "metal": ((7, 450), (1500, 22_600), (100, 1100)),
    "glass and plastic": ((0.03, 2), (20, 6000), (400, 2400)),
    "soil and fill": ((0.04, 4), (150, 2500), (600, 2500)),
    "refractory": ((0.08, 35), (300, 5000), (400, 1400)),
}
_ANY = ((0.012, 450), (4, 22_600), (100, 4300))
# A light material may conduct as much as any usual insulation, since its figure may be that of a rating or of a
# curve. `MaterialUse.conducts_too_well` judges only a conductivity that is typed into a design, and is stricter.
_MOST_FOR_A_LIGHT_MATERIAL = _USUAL["insulation"][0][1]

# For the same three properties: with the material's category, and for a category that has no usual values.
_UNUSUAL_FOR_CATEGORY = (
    "A conductivity of {value} is unusual for {category} ({low} to {high}).",
    "A density of {value} is unusual for {category} ({low} to {high}).",
    "A specific heat of {value} is unusual for {category} ({low} to {high}).",
)
_UNUSUAL_FOR_ANY = (
    "A conductivity of {value} is unusual for a building material ({low} to {high}).",
    "A density of {value} is unusual for a building material ({low} to {high}).",
    "A specific heat of {value} is unusual for a building material ({low} to {high}).",
)


def doubts(entry: MaterialEntry) -> tuple[Notice, ...]:
    return tuple(Notice("implausible", message) for message in _doubts(entry))


def _doubts(entry: MaterialEntry) -> Iterator[str]:
    conductivities, densities, specific_heats = _USUAL.get(entry.category, _ANY)
    unusual = _UNUSUAL_FOR_CATEGORY if entry.category in _USUAL else _UNUSUAL_FOR_ANY
    conductivity = entry.nominal_conductivity
    if entry.resistance and entry.thickness:
        conductivity = entry.thickness / entry.resistance
    if "vacuum" in entry.name.lower() or "vip" in entry.name.lower().split():
        conductivities = (0.001, conductivities[1])
    slip = (
        "Check whether the rating is in SI or inch-pound."
        if entry.resistance
        else "Check its unit: per inch and per foot differ 12 times."
    )
    checks = (
        (CONDUCTIVITY, conductivity, conductivities, slip),
        (DENSITY, entry.density, densities, "Check its unit."),
        (SPECIFIC_HEAT, entry.specific_heat, specific_heats, "Check its unit."),
    )
    for text, (quantity, value, (low, high), advice) in zip(unusual, checks, strict=True):
        if value and not low <= value <= high:
            doubt = sentence(
                text,
                value=quantity.show(value),
                category=entry.category,
                low=quantity.exact(low),
                high=quantity.exact(high),
            )
            yield f"{doubt} {advice}"
    is_light = (entry.density or inf) < LIGHT_AS_INSULATION
    if is_light and conductivity and _MOST_FOR_A_LIGHT_MATERIAL < conductivity <= conductivities[1]:
        doubt = sentence(
            "A material this light does not conduct {conductivity}.",
            conductivity=CONDUCTIVITY.show(conductivity),
        )
        yield f"{doubt} {slip}"
