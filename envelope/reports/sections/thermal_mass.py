"""The Thermal mass section of an assembly's report."""

from collections.abc import Iterator

from calc.engine.core.messages import sentence
from calc.engine.core.results import Working
from calc.engine.transient.dynamics import HOURS
from calc.engine.transient.hourly import single_year
from envelope.drawings.thermal_mass import daily_wave, design_day_chart, hour_map, monthly_bars
from envelope.reports.blocks import (
    attempted,
    figure_table,
    fixed,
    result_table,
    row,
    shown,
    warnings,
    working,
)
from envelope.reports.content import Block, Pair, Paragraph, Picture
from envelope.reports.extensions import AssemblySection, SmallPrint, SummaryFigure
from envelope.studies.study import Study
from envelope.studies.thermal_mass import design_day, dynamics, headline, year_inputs


def _blocks(study: Study) -> Iterator[Block]:
    wave = study.once(dynamics)
    inside, outside = wave.inside_admittance, wave.outside_admittance
    shift = "Time shift, less whole days" if (wave.delay_h or 0) > 24 else "Time shift"
    rows = [
        row("Decrement factor", wave, "decrement_factor:2"),
        (shift, fixed(wave.time_shift_h, HOURS, 1), HOURS.unit),
        row("Periodic transmittance", wave, "periodic_transmittance:2"),
        row(sentence("Inside admittance, {hours:.1f} h ahead", hours=inside.lead_h), inside, "amplitude"),
        row(sentence("Outside admittance, {hours:.1f} h ahead", hours=outside.lead_h), outside, "amplitude"),
        row("Areal heat capacity, inside", wave, "inside_heat_capacity"),
        row("Areal heat capacity, outside", wave, "outside_heat_capacity"),
        row("Heat capacity of all the layers", wave, "heat_capacity"),
    ]
    yield Pair(
        Picture("daily-wave", daily_wave(wave), "The daily wave."),
        figure_table("By the method of ISO 13786", rows),
    )
    yield from warnings(wave.warnings, besides=study.steady.warnings)
    stages = list(wave.working)
    yield from attempted(_design_day(study, stages), "The design day")
    yield from attempted(_year(study, stages), "The year")
    yield from working(stages)


def _design_day(study: Study, stages: list[Working]) -> Iterator[Block]:
    day = design_day(study)
    stages += day.working
    caption = sentence(
        "A summer design day. The gain peaks at {peak} at {peak_hour}:00. With no mass it would be "
        "{steady_peak} at {steady_peak_hour}:00.",
        peak=shown(day, "peak_gain"),
        peak_hour=day.peak_hour,
        steady_peak=shown(day, "steady_peak_gain"),
        steady_peak_hour=day.steady_peak_hour,
    )
    yield Picture("design-day", design_day_chart(day), caption)
    yield from warnings(day.warnings, besides=study.once(dynamics).warnings)


def _year(study: Study, stages: list[Working]) -> Iterator[Block]:
    year = single_year(year_inputs(study))
    stages += year.working
    (case,) = year.cases
    weather = sentence("{climate}, with the outdoor air alone.", climate=year.climate)
    if case.slope is not None:
        weather = sentence(
            "{climate}, facing {azimuth:g}° at a slope of {slope:g}°, with sun and sky.",
            climate=year.climate,
            azimuth=case.azimuth,
            slope=case.slope,
        )
    totals = {"Loss": "loss_kwh_per_m2", "Gain": "gain_kwh_per_m2"}
    cases = [("With its mass", case), ("Steady state", case.steady)]
    yield result_table("A year, hour by hour", "", cases, totals, weather)
    peaks = [
        sentence(wording, peak=shown(peak, "flux"), steady_peak=shown(steady, "flux") if steady else "–")
        for wording, peak, steady in (
            ("The peak loss is {peak} (steady state: {steady_peak}).", case.peak_loss, case.steady.peak_loss),
            ("The peak gain is {peak} (steady state: {steady_peak}).", case.peak_gain, case.steady.peak_gain),
        )
        if peak
    ]
    surface = sentence(
        "The inside surface stays between {lowest} and {highest}.",
        lowest=shown(case, "lowest_surface_temperature"),
        highest=shown(case, "highest_surface_temperature"),
    )
    yield Paragraph(" ".join([*peaks, surface]))
    yield from warnings(year.warnings, besides=study.once(dynamics).warnings)
    yield Picture("year-by-month", monthly_bars(case, year.synthetic))
    yield Picture("year-by-hour", hour_map(year.heat_loss, year.synthetic))


def _small_print(study: Study) -> SmallPrint:
    return SmallPrint(study.once(dynamics).warnings)


SECTIONS = (AssemblySection("Thermal mass", 50, _blocks),)
SUMMARY_FIGURES = (SummaryFigure("thermal-mass", "Delay", 40, headline, _small_print),)
