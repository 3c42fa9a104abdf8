"""Condensation and mould on the inside surface (ISO 13788; Wilkes 1950, chapter 8)."""

from contextlib import suppress
from itertools import accumulate
from typing import Annotated, Literal

import numpy as np
from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.arrays import Array
from calc.engine.core.measured import Resistance, Share, Temperature, Thickness
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice, Result, Step, Working
from calc.engine.core.schema import Document, about
from calc.engine.core.units.rounding import rounded_up
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import AirState, Conditions
from calc.engine.model.material import Conductivity
from calc.engine.moisture.air import Periods, one_period
from calc.engine.physics.psychrometrics import dew_point, saturation_pressure
from calc.engine.steady.addition import addition_advice, place_to_add, with_added
from calc.engine.steady.bridging import paths_of
from calc.engine.steady.estimate import OutOfRange, member_conductivity
from calc.engine.steady.framed_section import cuts_of
from calc.engine.steady.roots import beyond_mesh_noise, least
from calc.engine.steady.stack import LayerStack, stack_of
from calc.engine.steady.standards import StandardName

SHELTERED_FILM = 0.25  # m²·K/W: in corners and behind furniture
MOULD_HUMIDITY = 0.8
_TIMBER = 0.25  # W/(m·K): the most that any conducts
_MOST_ADDED = 1000.0  # m²·K/W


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
    surfaces = periods.inside_temperature - differences * film / total
    humidities = periods.inside_pressure / saturation_pressure(surfaces)
    limits = dew_point(periods.inside_pressure / MOULD_HUMIDITY)
    with np.errstate(divide="ignore", invalid="ignore"):
        needed = (limits - periods.outside_temperature) / differences
    heated, mouldy = differences > 1e-6, humidities > MOULD_HUMIDITY + 1e-9
    worst = np.lexsort((np.where(heated, needed, humidities), heated, mouldy, humidities > 1 + 1e-9))[-1]
    inside, surface, humidity = (float(a[worst]) for a in (periods.inside_temperature, surfaces, humidities))
    dew = dew_point(float(periods.inside_pressure[worst]))
    saturated = saturation_pressure(surface) / saturation_pressure(inside)

    def to_add(least_surfaces: Array) -> float | None:
        """For every period, since the one that governs mould need not govern condensation."""
        if (surfaces >= least_surfaces - 1e-9).all():
            return 0.0
        room = periods.inside_temperature - least_surfaces
        if not cures or (room <= 1e-6).any():
            return None
        return _to_reach(stack, float((film * differences / room).max()), total, conductivity)

    against_condensation, against_mould = to_add(dew_point(periods.inside_pressure)), to_add(limits)
    return SurfaceCheck(
        f_rsi=1 - film / total,
        film=film,
        temperature=surface,
        dew_point=dew,
        humidity=min(humidity, 1.0),
        condenses=humidity > 1 + 1e-9,
        mould_risk=bool(mouldy[worst]),
        wetting_humidity=min(saturated, 1.0),
        mould_humidity=min(MOULD_HUMIDITY * saturated, 1.0),
        f_rsi_needed=float(needed[worst]) if heated[worst] else None,
        resistance_against_condensation=against_condensation,
        resistance_against_mould=against_mould,
        month=int(worst) + 1 if len(surfaces) > 1 else None,
        advice=_advice(stack, against_condensation, against_mould) if cures else "",
    )


def surface_warnings(check: SurfaceCheck) -> list[Notice]:
    found = []
    if check.condenses:
        surface, dew = units.TEMPERATURE.show(check.temperature), units.TEMPERATURE.show(check.dew_point)
        message = sentence(
            "Water condenses on the inside surface: it is at {surface}, and the dew point is {dew}.",
            surface=surface,
            dew=dew,
        )
        found.append(Notice("surface_condensation", message))
    elif check.mould_risk:
        message = sentence(
            "Mould can grow on the inside surface: the humidity there is {humidity}.",
            humidity=units.FRACTION.show(check.humidity),
        )
        found.append(Notice("mould_risk", message))
    if check.film < SHELTERED_FILM - 1e-9:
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


class SurfaceInput(Document):
    assembly: Assembly
    conditions: Annotated[Conditions, about(description="The outside humidity is not needed.")]
    insulation_conductivity: Annotated[Conductivity | None, about(description="Of insulation to add.")] = None
    standard: StandardName = "iso6946"


class WettingPoint(Figures):
    """A face between the framing, and the indoor humidity that wets it if room air gets there."""

    position: Thickness  # from the outermost face that counts
    temperature: Temperature
    wetting_humidity: Share


class SurfaceResult(Result, kw_only=True):
    surface: SurfaceCheck
    thickness_against_condensation: Thickness | None
    thickness_against_mould: Thickness | None
    interfaces: tuple[WettingPoint, ...]  # outermost first


def check_surface(request: SurfaceInput) -> SurfaceResult:
    """Condensation and mould on the inside surface, the humidity that brings them, and the insulation that prevents them.

    No vapour data are needed. The inside film is 0.25 m²·K/W unless the assembly has its own.
    """
    conditions = request.conditions
    stack = stack_of(request.assembly, request.standard, conditions)
    period = one_period(replace(conditions, outside=AirState(conditions.outside.temperature, 0)), 0)
    check = surface_check(stack, period, conductivity=request.insulation_conductivity)
    room = saturation_pressure(conditions.inside.temperature)
    positions = accumulate((resolved.layer.depth for resolved in stack.layers), initial=0.0)
    faces = zip(positions, with_sheltered_film(stack).temperatures(conditions), strict=True)

    def thickness(resistance: float | None) -> float | None:
        conductivity = request.insulation_conductivity
        return None if resistance is None or conductivity is None else resistance * conductivity

    return SurfaceResult(
        surface=check,
        thickness_against_condensation=thickness(check.resistance_against_condensation),
        thickness_against_mould=thickness(check.resistance_against_mould),
        interfaces=tuple(WettingPoint(x, t, min(saturation_pressure(t) / room, 1.0)) for x, t in faces),
        warnings=tuple(surface_warnings(check)),
        working=(surface_working(check),),
    )
