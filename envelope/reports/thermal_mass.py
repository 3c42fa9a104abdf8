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
from envelope.studies import mass
from envelope.studies.study import Study


def thermal_mass(study: Study) -> Iterator[Block]:
    wave = study.once(mass.dynamics)
    inside, outside = wave.inside_admittance, wave.outside_admittance
    shift = "Time shift, less whole days" if (wave.delay_h or 0) > 24 else "Time shift"
    rows = [
        row("Decrement factor", wave, "decrement_factor:2"),
        (shift, fixed(wave.time_shift_h, HOURS, 1), HOURS.unit),
        row("Periodic transmittance", wave, "periodic_transmittance:2"),
        row(f"Inside admittance, {inside.lead_h:.1f} h ahead", inside, "amplitude"),
        row(f"Outside admittance, {outside.lead_h:.1f} h ahead", outside, "amplitude"),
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
    day = mass.design_day(study)
    stages += day.working
    caption = sentence(
        "A summer design day. The gain peaks at {day} at {peak_hour}:00. With no mass it would be "
        "{other_day} at {steady_peak_hour}:00.",
        day=shown(day, "peak_gain"),
        peak_hour=day.peak_hour,
        other_day=shown(day, "steady_peak_gain"),
        steady_peak_hour=day.steady_peak_hour,
    )
    yield Picture("design-day", design_day_chart(day), caption)
    yield from warnings(day.warnings, besides=study.once(mass.dynamics).warnings)


def _year(study: Study, stages: list[Working]) -> Iterator[Block]:
    year = single_year(mass.year_inputs(study))
    stages += year.working
    (case,) = year.cases
    weather = "with the outdoor air alone"
    if case.slope is not None:
        weather = f"facing {case.azimuth:g}° at a slope of {case.slope:g}°, with sun and sky"
    totals = {"Loss": "loss_kwh_per_m2", "Gain": "gain_kwh_per_m2"}
    cases = [("With its mass", case), ("Steady state", case.steady)]
    yield result_table("A year, hour by hour", "", cases, totals, f"{year.climate}, {weather}.")
    peaks = [
        sentence(
            "The peak {name} is {peak} (steady state: {steady}).",
            name=name,
            peak=shown(peak, "flux"),
            steady=shown(steady, "flux") if steady else "–",
        )
        for name, peak, steady in (
            ("loss", case.peak_loss, case.steady.peak_loss),
            ("gain", case.peak_gain, case.steady.peak_gain),
        )
        if peak
    ]
    lowest, highest = shown(case, "lowest_surface_temperature"), shown(case, "highest_surface_temperature")
    yield Paragraph(
        " ".join(
            [
                *peaks,
                sentence(
                    "The inside surface stays between {lowest} and {highest}.", lowest=lowest, highest=highest
                ),
            ]
        )
    )
    yield from warnings(year.warnings, besides=study.once(mass.dynamics).warnings)
    yield Picture("year-by-month", monthly_bars(case, year.synthetic))
    yield Picture("year-by-hour", hour_map(year.heat_loss, year.synthetic))
