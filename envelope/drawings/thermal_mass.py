"""Charts of heat flow that changes with time."""

import base64
import struct
import zlib
from collections.abc import Sequence

import numpy as np
from django.utils.safestring import SafeString

from calc.engine.core import units
from calc.engine.core.messages import sentence
from calc.engine.transient.design_day import DesignDayResult
from calc.engine.transient.dynamics import HOURS, DynamicsResult
from calc.engine.transient.factors import ResponseFactorsResult
from calc.engine.transient.hourly import WallYear
from calc.engine.transient.warm_up import STORED_HEAT, WarmUpResult
from envelope.drawings.chart import MONTHS, Axis, Chart, Scale, ranked_bars
from envelope.drawings.svg import element, label, line, paint, ramp, series

_SHADES = 64
_PALETTE = bytes.fromhex("".join(ramp(shade / (_SHADES - 1))[1:] for shade in range(_SHADES)))


def daily_wave(result: DynamicsResult) -> SafeString:
    """The wave outside, and the heat flux that it drives into the room, each as a share of its undamped size."""
    period, shift = result.period_h, result.delay_h or 0.0
    crest = period / 4
    if result.delay_h is None:
        outcome = "Next to none of it gets through"
        title = "The daily wave. Next to none of it gets through."
    else:
        later, share = HOURS.show(shift, 2), units.FRACTION.show(result.decrement_factor)
        outcome = f"{later} later, with {share} of its swing"
        title = sentence(
            "The daily wave arrives {delay} later, with {share} of its swing.", delay=later, share=share
        )
    times = np.linspace(0, crest * max(6, shift // crest + 3), 97)
    chart = Chart(title, Axis("Time", HOURS, step=crest), Axis("Swing", units.FRACTION))
    outside = np.sin(2 * np.pi * times / period)
    inside = result.decrement_factor * np.sin(2 * np.pi * (times - shift) / period)
    chart.line(times.tolist(), outside.tolist(), "Outside temperature", "7 4", series(1))
    chart.line(times.tolist(), inside.tolist(), "Heat flux inside, over U", colour=series(0))

    def delay(x: Scale, y: Scale) -> str:
        start, end, top = x(crest), x(crest + shift), y(1.2)
        bracket = line(
            [(start, y(1)), (start, top), (end, top), (end, y(result.decrement_factor))], paint("muted")
        )
        return element("g", bracket, label(start, top - 10, outcome, halo=True, font_weight=600))

    chart.add(delay, ys=[1.4])
    return chart.svg()


def factor_chart(result: ResponseFactorsResult) -> SafeString:
    """The Y factors, which say when a pulse of heat outside reaches the room."""
    times = [j * result.time_step / 3600 for j in range(len(result.y))]
    chart = Chart(
        "Response factors Y", Axis("Time after the pulse", HOURS), Axis("Y", units.U_VALUE, zero=True)
    )
    stride = len(times) // 400 + 1
    chart.line(times[::stride], result.y[::stride], colour=series(0))
    if len(times) <= 100:
        chart.points(times, result.y, colour=series(0))
    return chart.svg()


def design_day_chart(result: DesignDayResult) -> SafeString:
    hours = [result.hours[-1], *result.hours]
    chart = Chart(
        "Heat gain on the design day",
        Axis("Solar time", HOURS, step=3),
        Axis("Heat gain", units.HEAT_FLUX, zero=True),
    )
    chart.line(range(25), [hour.steady_gain for hour in hours], "With no mass", "7 4", series(1))
    chart.line(range(25), [hour.gain for hour in hours], "This assembly", colour=series(0))
    chart.mark(result.peak_hour, result.peak_gain, units.HEAT_FLUX.show(result.peak_gain))
    return chart.svg()


def monthly_bars(case: WallYear, synthetic: bool) -> SafeString:
    """Loss upwards and gain downwards, each beside its steady-state figure."""
    chart = Chart(
        "Heat loss and gain by month",
        Axis(_year_title(synthetic), names=MONTHS),
        Axis("Loss (+) and gain (−)", units.ENERGY_PER_AREA),
    )
    chart.bars(case.monthly_loss_kwh_per_m2, "Loss", (0, 2), series(0))
    chart.bars([-gain for gain in case.monthly_gain_kwh_per_m2], "Gain", (0, 2), series(1))
    chart.bars(case.steady.monthly_loss_kwh_per_m2, "Steady state", (1, 2), paint("hatch"))
    chart.bars([-gain for gain in case.steady.monthly_gain_kwh_per_m2], "", (1, 2), paint("hatch"))
    return chart.svg()


def hour_map(heat_loss: Sequence[float], synthetic: bool) -> SafeString:
    """Every hour of the year as a colour: days across and hours upwards, blue for loss and red for gain."""
    hours = np.reshape(heat_loss, (-1, 24)).T[::-1]
    most = max(float(np.abs(hours).max()), 1e-6)
    picture = _png(np.rint((1 - hours / most) / 2 * (_SHADES - 1)).astype(np.uint8))
    chart = Chart(
        "Heat flux by hour and day",
        Axis(_year_title(synthetic), names=MONTHS),
        Axis("Time of day", HOURS, step=6),
    )

    def image(x: Scale, y: Scale) -> str:
        box = {"x": x(-0.5), "y": y(24), "width": x(11.5) - x(-0.5), "height": y(0) - y(24)}
        return element(
            "image", href=picture, preserveAspectRatio="none", image_rendering="optimizeSpeed", **box
        )

    chart.add(image, ys=[0, 24])
    flux = units.HEAT_FLUX
    for share, name in ((0, f"Loss {flux.show(most, 2)}"), (0.5, "None"), (1, f"Gain {flux.show(most, 2)}")):
        chart.points([], [], name, ramp(share))
    return chart.svg()


def stored_heat_bars(result: WarmUpResult) -> SafeString:
    rows = [
        (f"{layer.layer + 1} {layer.name}", layer.stored_heat) for layer in result.layers if layer.stored_heat
    ]
    return ranked_bars("Heat stored in each layer", rows, STORED_HEAT)


def _year_title(synthetic: bool) -> str:
    return "Month of a synthetic year" if synthetic else "Month"


def _png(shades: np.ndarray) -> str:
    """Return an indexed PNG as a data URI: a hundredth of the size of 8760 rectangles."""

    def block(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = struct.pack(">II5B", *shades.shape[::-1], 8, 3, 0, 0, 0)
    rows = zlib.compress(np.pad(shades, ((0, 0), (1, 0))).tobytes())
    blocks = block(b"IHDR", header) + block(b"PLTE", _PALETTE) + block(b"IDAT", rows) + block(b"IEND", b"")
    return "data:image/png;base64," + base64.b64encode(b"\x89PNG\r\n\x1a\n" + blocks).decode()
