"""From a laboratory's readings to the properties of a material."""

from statistics import fmean
from typing import Annotated, Any, Literal

import numpy as np
from msgspec import Meta
from numpy.polynomial import Polynomial

from calc.engine.core.errors import InputError, within
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.results import Notice, Result, Step, Working
from calc.engine.core.schema import Document, Noun, about, measure
from calc.engine.core.units import CONDUCTIVITY, FRACTION, TEMPERATURE, TEMPERATURE_DIFFERENCE
from calc.engine.laboratory.apparatus import APPARATUS, AnyReadings
from calc.engine.laboratory.fit import fit, span_mean
from calc.engine.laboratory.readings import Finding
from calc.engine.model.material import (
    Conductivity,
    Curve,
    Emittance,
    MaterialTemperature,
    Resistance,
    SpecificHeat,
)

_READINGS_SOURCE = "Wilkes, Heat Insulation (1950), ch. 3 and 7"
_FIT_SOURCE = "Wilkes, Heat Insulation (1950), Eq 4-1, by least squares"
_CURVE_POINTS = 21
_WIDE_SCATTER = 0.05
_COOLEST_PYROMETRY = 204.0  # 400 °F, the lower end of the method
_IMPOSSIBLE = {
    "conductivity": "The readings give a conductivity that no material has. Check their units.",
    "conductivity_curve": "The readings give a conductivity curve that no material has. Check their units.",
    "resistance": "The readings give a resistance that no material has. Check their units.",
    "specific_heat": "The readings give a specific heat that no material has. Check their units.",
    "emittance": "The readings give an emittance that no material has. Check their units.",
}


class TemperatureSpan(Document):
    hot: Annotated[MaterialTemperature, about("Hot face")]
    cold: Annotated[MaterialTemperature, about("Cold face")]


class LaboratoryInput(Document):
    runs: Annotated[
        tuple[Annotated[AnyReadings, about("Run", labels=APPARATUS)], ...],
        Meta(min_length=1, max_length=50),
        about(row=Noun("Run", "run")),
    ]
    fit: Annotated[
        Literal["line", "quadratic"],
        about("Curve", labels={"line": "Straight line", "quadratic": "Quadratic, given three temperatures"}),
    ] = "quadratic"
    span: Annotated[TemperatureSpan | None, about("Give the mean over a span")] = None


class MeasuredValues(Document):
    """With a name and a source, these make a material. Repeated runs are averaged."""

    conductivity: Conductivity | None = None
    conductivity_curve: Curve | None = None
    resistance: Resistance | None = None
    specific_heat: SpecificHeat | None = None
    emittance: Emittance | None = None


class LaboratoryResult(Result):
    runs: tuple[Finding, ...]
    material: MeasuredValues
    mean_conductivity: Annotated[float, measure(CONDUCTIVITY)] | None  # over the span that was asked for


def laboratory_test(given: LaboratoryInput) -> LaboratoryResult:
    """Turn laboratory readings into properties, and fit a conductivity curve through runs at several temperatures.

    Add a `name` and a `source` to the `material` of the reply, and post it to `materials/` to keep it.
    """
    findings = []
    for index, readings in enumerate(given.runs):
        with within(f"runs.{index}"):
            findings.append(readings.finding())
    steps = tuple(
        Step(f"Run {number}: {finding.step.label}", finding.step.formula, finding.step.value)
        for number, finding in enumerate(findings, 1)
    )
    working = [Working("Readings", _READINGS_SOURCE, steps)]
    warnings = _cautions(findings)
    values: dict[str, Any] = {
        name: fmean(found) for name in ("specific_heat", "emittance") if (found := _each(findings, name))
    }
    mean = None
    if conducting := [finding for finding in findings if finding.conductivity]:
        fitted = _Fitted(conducting, 2 if given.fit == "quadratic" else 1)
        values |= fitted.values()
        mean = fitted.mean(given.span) if given.span else None
        warnings += fitted.cautions(given.span)
        if len(conducting) > 1:
            working.append(fitted.working(given.span))
    elif conductances := _each(findings, "conductance"):
        values["resistance"] = 1 / fmean(conductances)
    try:
        material = read(MeasuredValues, values)
    except InputError as error:
        problem = error.problems[0]
        name = problem.field.partition(".")[0]
        message = f"{_IMPOSSIBLE[name]} {problem.message}"
        raise InputError("runs", "out_of_range", message) from None
    return LaboratoryResult(tuple(findings), material, mean, warnings=tuple(warnings), working=tuple(working))


def _each(findings: list[Finding], name: str) -> list[float]:
    return [value for finding in findings if (value := getattr(finding, name)) is not None]


def _cautions(findings: list[Finding]) -> list[Notice]:
    found = []
    if _each(findings, "u_value"):
        message = (
            "An air-to-air U-value includes the surface films. For a material, give the surface temperatures."
        )
        found.append(Notice("includes_films", message))
    if _each(findings, "conductivity") and _each(findings, "conductance"):
        message = (
            "The material takes the conductivity; the runs that give only a conductance are left out of it."
        )
        found.append(Notice("runs_left_out", message))
    if any(finding.emittance and finding.hot < _COOLEST_PYROMETRY for finding in findings):
        coolest = TEMPERATURE.show(_COOLEST_PYROMETRY)
        message = sentence(
            "Below {coolest} the pyrometer also sees reflected radiation, so the emittance comes out high.",
            coolest=coolest,
        )
        found.append(Notice("out_of_range", message))
    return found


class _Fitted:
    def __init__(self, findings: list[Finding], most_degree: int) -> None:
        spans, measured = [(f.cold, f.hot) for f in findings], _each(findings, "conductivity")
        self.polynomial = fit(spans, measured, most_degree)
        self.coldest, self.hottest = min(f.cold for f in findings), max(f.hot for f in findings)
        fitted = np.array([span_mean(self.polynomial, *span) for span in spans])
        self.scatter = float(np.abs(fitted / measured - 1).max())

    def values(self) -> dict[str, Any]:
        if self.polynomial.degree() == 0:
            return {"conductivity": float(self.polynomial.coef[0])}
        temperatures = np.linspace(self.coldest, self.hottest, _CURVE_POINTS)
        conductivities = self.polynomial(temperatures)
        if conductivities.min() <= 0:
            message = "The fitted curve falls below zero. Check the readings, or fit a straight line."
            raise InputError("fit", "out_of_range", message)
        pairs = zip(temperatures.tolist(), conductivities.tolist(), strict=True)
        points = [{"temperature": t, "conductivity": k} for t, k in pairs]
        return {"conductivity_curve": {"points": points, "basis": "true"}}

    def mean(self, span: TemperatureSpan) -> float:
        if (mean := span_mean(self.polynomial, span.cold, span.hot)) <= 0:
            raise InputError(
                "span.hot", "out_of_range", "The span is too far outside the tests for their curve."
            )
        return mean

    def cautions(self, span: TemperatureSpan | None) -> list[Notice]:
        found = []
        if self.scatter > _WIDE_SCATTER:
            found.append(
                Notice(
                    "wide_scatter",
                    sentence(
                        "A run lies {scatter} off the fit. Check its readings.",
                        scatter=FRACTION.show(self.scatter),
                    ),
                )
            )
        if span and not all(self.coldest - 0.01 <= t <= self.hottest + 0.01 for t in (span.cold, span.hot)):
            message = sentence(
                "The span runs beyond the tests, which cover {coldest} to {hottest}.",
                coldest=TEMPERATURE.show(self.coldest),
                hottest=TEMPERATURE.show(self.hottest),
            )
            found.append(Notice("beyond_curve", message))
        return found

    def working(self, span: TemperatureSpan | None) -> Working:
        scale = TEMPERATURE.unit
        shown = self.polynomial(
            Polynomial([TEMPERATURE.to_si(0, scale), TEMPERATURE_DIFFERENCE.to_si(1, scale)])
        )
        terms = (
            f"{CONDUCTIVITY.from_si(c.real):.5g}{power}"
            for c, power in zip(shown.coef.tolist(), ("", " t", " t²"), strict=False)
        )
        formula = " + ".join(terms).replace("+ -", "− ")
        steps = [
            Step("Fitted conductivity", f"{formula}, with t in {scale}", CONDUCTIVITY.unit),
            Step(
                "Furthest run from the fit",
                "its mean over the run's span, against that measured",
                FRACTION.show(self.scatter),
            ),
        ]
        if span:
            label = f"Mean from {TEMPERATURE.show(span.cold)} to {TEMPERATURE.show(span.hot)}"
            steps.append(Step(label, "∫ k dt ÷ Δt", CONDUCTIVITY.show(self.mean(span), 4)))
        return Working("Curve", _FIT_SOURCE, tuple(steps))
