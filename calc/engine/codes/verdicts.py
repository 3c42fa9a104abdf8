"""Comparing figures with a code's limits, and saying what comes of it."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import Literal, NamedTuple

import numpy as np
from msgspec.structs import replace

from calc.engine.climate.climate import Climate
from calc.engine.climate.degree_days import climate_zone
from calc.engine.codes.energy_code import CodeLimit, EnergyCode, quantity_of
from calc.engine.codes.judging import Judged
from calc.engine.core.arrays import Truths, Values
from calc.engine.core.errors import InputError
from calc.engine.core.measured import Share, UValue
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice, Result
from calc.engine.core.units import U_VALUE
from calc.engine.core.units.quantity import Quantity
from calc.engine.core.units.rounding import rounded_up
from calc.engine.steady.methods import Method

Verdict = Literal["meets", "fails", "incomplete", "no_limit"]
VERDICTS = {"meets": "Meets", "fails": "Does not meet", "incomplete": "Incomplete", "no_limit": "No limit"}
_WANTED = dict.fromkeys(("ach50", "q50"), "Give a blower-door result or target.") | {
    "solar_factor": "Give each window and skylight its solar factor."
}
_ENVELOPE_ONLY = "This covers the envelope only, and is no certificate."
_TOLERANCE = 1e-9  # a value typed as the limit, in other units, meets it


class Route(StrEnum):
    """A way to comply. Programs look routes up by these values, so they are fixed, and never shown."""

    BY_ELEMENT = "By element"
    BY_TOTAL_UA = "By total UA"


ROUTE_TITLES = {Route.BY_ELEMENT: "By element", Route.BY_TOTAL_UA: "By total UA"}


class Comparison(NamedTuple):
    """One figure against its limit. A `value` of None could not be had."""

    subject: str
    title: str
    value: Values | None
    limit: float
    quantity: Quantity
    confirmed: bool
    has_insulation: Truths = False  # that the code takes in place of the limit on U
    surfaces: tuple[
        int, ...
    ] = ()  # the positions, among a building's, of those that a line by element is about

    @classmethod
    def to(cls, limit: CodeLimit, title: str, value: Values | None) -> "Comparison":
        assert limit.value is not None
        return cls(limit.subject, title, value, limit.value, quantity_of(limit.subject), limit.confirmed)

    @property
    def is_slab_edge(self) -> bool:
        """These limits are the only minima."""
        return self.subject.startswith("slab_edge")

    @property
    def margin(self) -> Values:
        assert self.value is not None
        excess = self.value / self.limit - 1
        return excess if self.is_slab_edge else -excess

    @property
    def passes(self) -> Truths:
        return np.logical_or(self.margin > -_TOLERANCE, self.has_insulation)


def none_fails(comparisons: Iterable[Comparison]) -> Truths:
    passes: Truths = np.True_
    for comparison in comparisons:
        if comparison.value is not None:
            passes = np.logical_and(passes, comparison.passes)
    return passes


def _remedy(comparison: Comparison) -> str:
    if comparison.value is None:
        return _WANTED.get(comparison.subject, "")
    if not comparison.is_slab_edge:
        return ""
    # The limit itself is shown to the nearest figure, which may be just short of it.
    least = comparison.quantity.show(rounded_up(comparison.quantity, comparison.limit))
    if comparison.subject == "slab_edge_resistance":
        return sentence("Give the slab edge insulation of at least R {resistance}.", resistance=least)
    return sentence("Give the slab edge insulation that reaches at least {depth}.", depth=least)


class CodeLine(Figures):
    subject: str
    title: str
    value: str  # worded, since the lines differ in their quantity
    limit: str
    u_value: UValue | None
    u_limit: UValue | None
    margin: Share | None  # of the limit; negative fails
    passes: bool | None  # None if it could not be checked
    confirmed: bool
    remedy: str
    method: Method | None = None  # the framing method that `u_value` is by, if it is by one
    note: str = ""  # the insulation that it has and needs, where the code accepts that in place of U

    @classmethod
    def of(cls, comparison: Comparison) -> "CodeLine":
        quantity = comparison.quantity
        value = passes = margin = None
        if comparison.value is not None:
            value, passes = float(comparison.value), bool(comparison.passes)
            margin = max(float(comparison.margin), 0.0) if passes else float(comparison.margin)
        return cls(
            subject=comparison.subject,
            title=comparison.title,
            value="not known" if value is None else quantity.show(value),
            limit=quantity.show(comparison.limit),
            u_value=value if quantity is U_VALUE else None,
            u_limit=comparison.limit if quantity is U_VALUE else None,
            margin=margin,
            passes=passes,
            confirmed=comparison.confirmed,
            remedy=_remedy(comparison) if not passes else "",
        )

    @classmethod
    def judged(
        cls,
        comparison: Comparison,
        surest: Comparison,
        parts: Sequence[Judged] = (),
        limit: CodeLimit | None = None,
    ) -> "CodeLine":
        """Word a comparison of `parts`. `surest` is the same one at the highest U that they can have."""
        line, methods = cls.of(comparison), {part.method for part in parts}
        if len(methods) == 1:
            line = replace(line, method=methods.pop())
        if line.passes and surest is not comparison and not surest.passes:
            return replace(line, passes=None, margin=None)
        if limit and limit.insulation and not surest._replace(has_insulation=False).passes:
            return line._with_insulation(max(parts, key=lambda part: part.u_against(limit)), limit)
        return line

    def _with_insulation(self, part: Judged, limit: CodeLimit) -> "CodeLine":
        """Show the insulation beside a U-value that does not pass alone."""
        found, wanted = part.insulation, part.nearest_insulation(limit)
        note = wanted.as_accepted()
        if part.stack:
            note = f"{found.as_found()} {note}"
        margin = self.margin
        if self.passes:
            asked = wanted.cavity + wanted.continuous
            margin = max(-found.lack(wanted) / asked, 0.0) if asked else 0.0
        return replace(
            self,
            title=f"{self.title}, by its insulation" if self.passes else self.title,
            note=note,
            margin=margin,
        )


class CodeRoute(Figures):
    """One way to comply. A code is met if any of its routes is."""

    title: str
    verdict: Verdict
    confirmed: bool  # False if the verdict rests on an unconfirmed limit
    summary: str
    lines: tuple[CodeLine, ...]

    @classmethod
    def of(cls, title: str, comparisons: Iterable[Comparison]) -> "CodeRoute":
        return cls.from_lines(title, list(map(CodeLine.of, comparisons)))

    @classmethod
    def from_lines(cls, title: str, lines: Sequence[CodeLine]) -> "CodeRoute":
        failed = [line for line in lines if line.passes is False]
        verdict: Verdict = "meets" if lines else "no_limit"
        confirmed = all(line.confirmed for line in lines)
        if failed:
            verdict, confirmed = "fails", any(line.confirmed for line in failed)
        elif any(line.passes is None for line in lines):
            verdict = "incomplete"
        return cls(title, verdict, confirmed, _summary(verdict, confirmed), tuple(lines))


class CodeCheck(Result, kw_only=True):
    name: str
    edition: str
    zone: str | None
    verdict: Verdict
    confirmed: bool  # False if the verdict rests on an unconfirmed limit
    summary: str  # the verdict in words, which say so too: show this
    routes: tuple[CodeRoute, ...]
    scope: str
    source: str

    @property
    def verdict_title(self) -> str:
        """The verdict alone, for where the doubt about its limit is shown beside it."""
        return VERDICTS[self.verdict]

    @property
    def title(self) -> str:
        return f"{self.name} ({self.edition})" if self.edition else self.name


def _summary(verdict: Verdict, confirmed: bool) -> str:
    return VERDICTS[verdict] if confirmed else f"{VERDICTS[verdict]} (unconfirmed limit)"


def conclude(
    code: EnergyCode, zone: str | None, routes: Sequence[CodeRoute], notes: Iterable[Notice]
) -> CodeCheck:
    order: tuple[Verdict, ...] = ("meets", "incomplete", "fails", "no_limit")
    verdict = min((route.verdict for route in routes), key=order.index)
    deciding = [route.confirmed for route in routes if route.verdict == verdict]
    confirmed = all(deciding) if verdict == "fails" else any(deciding)
    warnings = list(notes)
    if not confirmed:
        message = sentence(
            "The verdict on {code} rests on a limit that has not been confirmed. Look it up in the code.",
            code=code.title,
        )
        warnings.append(Notice("unconfirmed_limit", message))
    return CodeCheck(
        name=code.name,
        edition=code.edition,
        zone=zone,
        verdict=verdict,
        confirmed=confirmed,
        summary=_summary(verdict, confirmed),
        routes=tuple(routes),
        scope=f"{_ENVELOPE_ONLY} {code.scope}".strip(),
        source=code.source,
        warnings=tuple(warnings),
    )


def zone_for(
    code: EnergyCode, chosen: str | None, climate: Climate | None
) -> tuple[str | None, list[Notice]]:
    """Return the zone that the code's limits depend on, if they do, and what to say about it."""
    if not code.zoned:
        return None, []
    if chosen:
        return chosen, []
    if climate is None:
        raise InputError(
            "zone", "required", sentence("The limits of {code} need a climate or a zone.", code=code.title)
        )
    zone = str(climate_zone(climate))
    if zone == "4":
        message = (
            "Zone 4 follows from the site's degree-days. The code assigns zones by county, and the marine part "
            "of zone 4 has its own limits: choose yours if it differs."
        )
    else:
        message = sentence(
            "Zone {zone} follows from the site's degree-days. The code assigns zones by county: choose yours "
            "if it differs.",
            zone=zone,
        )
    return zone, [Notice("zone_from_climate", message)]
