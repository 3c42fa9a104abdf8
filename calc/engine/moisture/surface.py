"""Condensation and mould on the inside surface (ISO 13788; Wilkes 1950, chapter 8)."""

from contextlib import suppress
from typing import Literal

import numpy as np
from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.arrays import Array
from calc.engine.core.measured import Resistance, Share, Temperature
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice, Step, Working
from calc.engine.core.units.rounding import rounded_up
from calc.engine.moisture.air import Periods
from calc.engine.physics.psychrometrics import dew_point, saturation_pressure
from calc.engine.steady.addition import addition_advice, place_to_add, with_added
from calc.engine.steady.bridging import paths_of
from calc.engine.steady.estimate import OutOfRange, member_conductivity
from calc.engine.steady.framed_section import cuts_of
from calc.engine.steady.roots import beyond_mesh_noise, least
from calc.engine.steady.stack import LayerStack, stack_of

SHELTERED_FILM = 0.25  # m²·K/W: in corners and behind furniture
MOULD_HUMIDITY = 0.8
_TIMBER = 0.25  # W/(m·K): the most that any conducts
_MOST_ADDED = 1000.0  # m²·K/W
_ROUNDING = 1e-9


class SurfaceCheck(Figures):
    """The inside surface where it is coldest."""

    f_rsi: float
    film: Resistance
    temperature: Temperature
    dew_point: Temperature  # of the indoor air; below freezing, its frost point
    humidity: Share  # at the surface
    condenses: bool
    mould_risk: bool  # the humidity is over 80 %
    wetting_humidity: Share  # the indoor humidity at which it wets; 1 if it never does
    mould_humidity: Share  # likewise, at which mould can grow
    f_rsi_needed: float | None  # against mould; None unless it is colder outside
    resistance_against_condensation: Resistance | None  # to add; None if no amount will do
    resistance_against_mould: Resistance | None
    month: int | None  # from 1: in a yearly check, the month that governs
    advice: str = ""  # where to add the greater of the two resistances that can be had, or why none can

    def to_add(self, harm: Literal["condensation", "mould"]) -> float | None:
        """Return the resistance against one harm, rounded up so that it is enough as it is shown."""
        exact = self.resistance_against_mould if harm == "mould" else self.resistance_against_condensation
        return exact and rounded_up(units.RESISTANCE, exact)


def with_sheltered_film(stack: LayerStack) -> LayerStack:
    """Return `stack` with the inside film of the surface check, unless the assembly sets its own."""
    films = stack.assembly.films
    film = films.inside if films and films.inside is not None else SHELTERED_FILM
    return replace(stack, inside_film=film, resistance=stack.resistance - stack.inside_film + film)


def _least_resistance(stack: LayerStack) -> float:
    """Return that of a plain assembly whose surface is as cold as this one's coldest place.

    A straight path through framing errs on the cold side. For timber that is a fair allowance for plates and doubled
    studs, but mortar, concrete and metal would seem wet where they are not.
    """
    if stack.inside_film and any(member_conductivity(resolved) > _TIMBER for resolved in stack.framed):
        with suppress(OutOfRange):
            factor = min(cut.solution.coldest(1.0)[0] for cut in cuts_of(stack))
            return stack.inside_film / (1 - factor)
    return min(path.resistance for path in paths_of(stack))


def _to_reach(stack: LayerStack, needed: float, present: float, conductivity: float | None) -> float | None:
    """Return what a board must add for `_least_resistance` to be `needed`.

    That is their difference only in a plain assembly. Heat spreads from metal into the board, and air spaces and
    conductivity curves follow the temperatures.
    """
    index = place_to_add(stack)

    def excess(resistance: float) -> float:
        assembly = with_added(stack.assembly, index, resistance, conductivity)
        changed = stack_of(assembly, stack.standard.name, stack.conditions)
        sheltered = with_sheltered_film(replace(changed, outside_film=stack.outside_film))
        return beyond_mesh_noise(1 - _least_resistance(sheltered) / needed)

    return least(excess, (0.0, _MOST_ADDED), 0.0, needed - present)


def _advice(stack: LayerStack, against_condensation: float | None, against_mould: float | None) -> str:
    sentences = []
    if cure := against_mould or against_condensation:
        sentences.append(addition_advice(stack, place_to_add(stack), rounded_up(units.RESISTANCE, cure)))
    if against_mould is None:
        humidity = units.FRACTION.show(MOULD_HUMIDITY)
        sentences.append(
            sentence(
                "No insulation keeps mould off while the room's own air reaches {humidity}: ventilate it, "
                "or dry it.",
                humidity=humidity,
            )
        )
    return " ".join(sentences)


def surface_check(
    stack: LayerStack, periods: Periods, *, cures: bool = True, conductivity: float | None = None
) -> SurfaceCheck:
    """Check the period that asks most of the surface.

    With `cures`, find the resistances to add, as a board of `conductivity` if that is known.
    """
    sheltered = with_sheltered_film(stack)
    film, total = sheltered.inside_film, _least_resistance(sheltered)
    differences = periods.inside_temperature - periods.outside_temperature
    surfaces = periods.inside_temperature - differences * film / total  # θsi = θi − (θi − θe) Rsi / R
    humidities = periods.inside_pressure / saturation_pressure(surfaces)
    mould_limits = dew_point(periods.inside_pressure / MOULD_HUMIDITY)
    with np.errstate(divide="ignore", invalid="ignore"):
        needed = (mould_limits - periods.outside_temperature) / differences  # f_Rsi = (θsi − θe) / (θi − θe)
    heated = differences > 1e-6
    mouldy = humidities > MOULD_HUMIDITY + _ROUNDING
    wet = humidities > 1 + _ROUNDING

    def severity(period: int) -> tuple[bool, bool, bool, float, int]:
        """A wet period goes before a mouldy one, and that before any other.

        Then comes the heated period that needs the highest f_Rsi. With no heating f_Rsi means nothing, and the
        humidity decides. Of equal periods, the last is taken.
        """
        demand = needed[period] if heated[period] else humidities[period]
        return wet[period], mouldy[period], heated[period], demand, period

    worst = max(range(len(surfaces)), key=severity)
    inside = float(periods.inside_temperature[worst])
    surface, humidity = float(surfaces[worst]), float(humidities[worst])
    dew = dew_point(float(periods.inside_pressure[worst]))
    saturated = saturation_pressure(surface) / saturation_pressure(inside)

    def to_add(least_surfaces: Array) -> float | None:
        """For every period, since the one that governs mould need not govern condensation."""
        if (surfaces >= least_surfaces - _ROUNDING).all():
            return 0.0
        allowed_drop = periods.inside_temperature - least_surfaces
        if not cures or (allowed_drop <= 1e-6).any():
            return None
        resistances = film * differences / allowed_drop  # R = Rsi (θi − θe) / (θi − θsi)
        return _to_reach(stack, float(resistances.max()), total, conductivity)

    against_condensation, against_mould = to_add(dew_point(periods.inside_pressure)), to_add(mould_limits)
    return SurfaceCheck(
        f_rsi=1 - film / total,
        film=film,
        temperature=surface,
        dew_point=dew,
        humidity=min(humidity, 1.0),
        condenses=bool(wet[worst]),
        mould_risk=bool(mouldy[worst]),
        wetting_humidity=min(saturated, 1.0),
        mould_humidity=min(MOULD_HUMIDITY * saturated, 1.0),
        f_rsi_needed=float(needed[worst]) if heated[worst] else None,
        resistance_against_condensation=against_condensation,
        resistance_against_mould=against_mould,
        month=worst + 1 if len(surfaces) > 1 else None,
        advice=_advice(stack, against_condensation, against_mould) if cures else "",
    )


def surface_warnings(check: SurfaceCheck) -> list[Notice]:
    found = []
    if check.condenses:
        message = sentence(
            "Water condenses on the inside surface: it is at {temperature}, and the dew point is {dew_point}.",
            temperature=units.TEMPERATURE.show(check.temperature),
            dew_point=units.TEMPERATURE.show(check.dew_point),
        )
        found.append(Notice("surface_condensation", message))
    elif check.mould_risk:
        message = sentence(
            "Mould can grow on the inside surface: the humidity there is {humidity}.",
            humidity=units.FRACTION.show(check.humidity),
        )
        found.append(Notice("mould_risk", message))
    if check.film < SHELTERED_FILM - _ROUNDING:
        message = sentence(
            "The surface is checked with the assembly's own inside film, {film}. ISO 13788 takes "
            "{sheltered_film}, for corners and furniture, which is stricter.",
            film=units.RESISTANCE.show(check.film),
            sheltered_film=units.RESISTANCE.show(SHELTERED_FILM),
        )
        found.append(Notice("own_film", message))
    return found


def surface_working(check: SurfaceCheck) -> Working:
    show = units.TEMPERATURE.show
    steps = [
        Step(
            "Temperature factor f_Rsi",
            f"at the coldest place, with a film of {units.RESISTANCE.show(check.film)}",
            f"{check.f_rsi:.3f}",
        ),
        Step("Surface temperature", "outside + f_Rsi × (inside − outside)", show(check.temperature)),
        Step("Dew point", "where the indoor vapour pressure saturates", show(check.dew_point)),
        Step(
            "Humidity at the surface",
            "indoor vapour pressure / saturation at the surface",
            units.FRACTION.show(check.humidity),
        ),
    ]
    if check.f_rsi_needed is not None:
        steps.append(
            Step("f_Rsi needed against mould", "for 80 % at the surface", f"{check.f_rsi_needed:.3f}")
        )
    return Working("The inside surface", "ISO 13788", tuple(steps))
