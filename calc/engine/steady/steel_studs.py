"""Two North American rules for walls of steel studs. Their figures are inch-pound."""

from pathlib import Path

import numpy as np
from msgspec import Struct

from calc.engine.core.messages import one_of, sentence
from calc.engine.core.results import Step, Working
from calc.engine.core.tables import read_table
from calc.engine.core.units import RESISTANCE, THICKNESS
from calc.engine.core.units.symbols import INCH
from calc.engine.steady.bridging import mixed_resistance
from calc.engine.steady.estimate import (
    Estimate,
    OutOfRange,
    is_metal_framed,
    member_conductivity,
    spacing_of,
)
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.touching import depth_of, insulation_of, resistance_of
from calc.engine.steady.tracks import fraction_cautions

_R = RESISTANCE.to_si(1, RESISTANCE.ip)
_DATA = Path(__file__).parent / "data"
_AISI, _EFFECTIVE = (
    [{name: float(cell) for name, cell in row.items()} for row in read_table(_DATA / name)]
    for name in ("aisi_s250.csv", "effective_r.csv")
)
_STEEL = (40.0, 65.0)  # W/(m·K): carbon steel, but not stainless steel or aluminium
_MILS = (32.5, 71.5)  # the least delivered thickness of 33 mil, and the design thickness of 68 mil
_MOST_CAVITY, _MOST_SHEATHING = 38, 20  # our own limits: further on, the fitted zone shrinks as R grows
_INSULATION = 0.05  # W/(m·K): wood and gypsum panels conduct more
_SIXTEEN_GAUGE = 60  # mil


class _Studs(Struct, frozen=True):
    resolved: ResolvedLayer  # the outermost that they run through
    spacing: int  # in, as tabulated
    depth: float  # in
    flange: float  # in
    mils: float
    cavity: float  # R of the fill
    others: float  # R of the films and every other layer


def _studs_of(stack: LayerStack, rule: str, spacings: tuple[int, ...]) -> _Studs:
    metal = [resolved for resolved in stack.layers if is_metal_framed(resolved)]
    layers = [resolved.index for resolved in metal]
    resolved = metal[0] if layers in stack.assembly.steel_profiles() else None
    framing = resolved.layer.framing if resolved else None
    if not resolved or not framing or framing.profile != "c" or stack.assembly.kind != "wall":
        raise OutOfRange.because(
            sentence("{rule} is for a wall with one layer of steel channels.", rule=rule)
        )
    if not _STEEL[0] <= round(member_conductivity(resolved), 6) <= _STEEL[1]:
        raise OutOfRange.because(sentence("{rule} is for studs of carbon steel.", rule=rule))
    if any(part.layer.air or part.weight < 1 or not part.resistance for part in metal):
        raise OutOfRange.because(
            sentence("{rule} is used here only where insulation fills the studs.", rule=rule)
        )
    # 400 and 600 mm are the metric 16 and 24 in.
    spacing = next((s for s in spacings if abs(spacing_of(resolved) / INCH / s - 1) < 0.02), None)
    if spacing is None:
        reason = sentence(
            "{rule} is for studs {spacings} in apart, not {spacing}.",
            rule=rule,
            spacings=one_of(map(str, spacings)),
            spacing=THICKNESS.show(spacing_of(resolved)),
        )
        if framing.fraction is not None:
            reason += " The area fraction sets that spacing: clear it to use the real one."
        raise OutOfRange.because(reason)
    others = sum(mixed_resistance(other) for other in stack.layers if other.index not in layers)
    return _Studs(
        resolved,
        spacing,
        depth_of(metal) / INCH,
        (framing.width or 0) / INCH,
        (framing.metal_thickness or 0) / INCH * 1000,
        resistance_of(metal) / _R,
        (stack.outside_film + others + stack.inside_film) / _R,
    )


def _show(resistance: float) -> str:
    return RESISTANCE.show(resistance * _R, 4)


def aisi_s250(stack: LayerStack) -> Estimate:
    """A zone method whose zone is fitted to simulations. It has its own conductivity for the steel."""
    studs = _studs_of(stack, "AISI S250", (6, 12, 16, 24))
    if not _MILS[0] <= studs.mils <= _MILS[1]:
        raise OutOfRange.because(
            sentence(
                "AISI S250 is for steel of 33 to 68 mil (0.84 to 1.73 mm), not {mils:.0f} mil.",
                mils=studs.mils,
            )
        )
    cavity = studs.cavity
    outside = [
        resolved for resolved in insulation_of(stack, _INSULATION) if resolved.index < studs.resolved.index
    ]
    sheathing = resistance_of(resolved for resolved in outside if resolved.bridge is None) / _R
    if cavity > _MOST_CAVITY + 0.01 or sheathing > _MOST_SHEATHING + 0.01:
        raise OutOfRange.because(
            sentence(
                "AISI S250 is used here up to R-{most_cavity} between the studs and R-{most_sheathing} "
                "outside them.",
                most_cavity=_MOST_CAVITY,
                most_sheathing=_MOST_SHEATHING,
            )
        )
    rows = [row for row in _AISI if row["spacing_in"] == studs.spacing]
    at = {
        name: float(np.interp(studs.mils, [r["mil"] for r in rows], [r[name] for r in rows]))
        for name in rows[0]
    }
    # The zone's width is c0 + c1·R_cavity + c2·R_sheathing + c3·R_cavity² + c4·R_sheathing² + c5·their product.
    terms = (1, cavity, sheathing, cavity**2, sheathing**2, cavity * sheathing)
    width = sum(at[f"c{number}"] * term for number, term in enumerate(terms))
    # In the zone the web lies in parallel with the fill: 1/R = (1 − f)/R_fill + f·k/depth, for f = web/flange.
    steel = studs.mils / 1000 / studs.flange
    at_stud = 1 / ((1 - steel) / cavity + steel * at["k"] / studs.depth)
    share = min(width * INCH / spacing_of(studs.resolved), 1.0)
    total = 1 / ((1 - share) / (studs.others + cavity) + share / (studs.others + at_stud))
    steps = (
        Step("Continuous insulation outside the studs", "without wood or gypsum panels", _show(sheathing)),
        Step(
            "Overall thermal zone",
            f"{studs.mils:.0f} mil at {studs.spacing} in",
            THICKNESS.show(width * INCH, 4),
        ),
        Step(
            "Stud layer in the zone", f"the web, {steel:.4f} of the flange, beside the fill", _show(at_stud)
        ),
        Step("Through the zone", "with the films and the other layers", _show(studs.others + at_stud)),
        Step("Beside the zone", "with the films and the other layers", _show(studs.others + cavity)),
        Step("Both", f"in parallel, {share:.4f} and {1 - share:.4f} of the area", _show(total)),
    )
    working = Working("AISI S250", "AISI S250-21, B3.1", steps)
    return Estimate(total * _R, working, tuple(fraction_cautions(stack, studs.resolved)))


def effective_r(stack: LayerStack) -> Estimate:
    """The stud layer as one tabulated resistance, in series with the rest."""
    studs = _studs_of(stack, "The effective-R table", (16, 24))
    if studs.mils > _SIXTEEN_GAUGE:
        raise OutOfRange.because("The effective-R table is for steel of 16 gauge (1.5 mm) or lighter.")
    for row in _EFFECTIVE:
        if -0.8 < studs.depth - row["nominal_in"] < 0.1 and abs(studs.cavity / row["batt"] - 1) < 0.03:
            layer = row[str(studs.spacing)]
            entry = f"R-{row['batt']:g} in 2×{row['nominal_in']:g} studs at {studs.spacing} in"
            steps = (
                Step("Stud layer", entry, _show(layer)),
                Step("Total", "with the films and the other layers", _show(studs.others + layer)),
            )
            working = Working("Effective-R table", "10 CFR 434.402, Table 402.1.2.1b", steps)
            return Estimate(
                (studs.others + layer) * _R, working, tuple(fraction_cautions(stack, studs.resolved))
            )
    raise OutOfRange.because(
        "The effective-R table has R-11, R-13 and R-15 in 2×4 studs, R-19 and R-21 in 2×6, and R-25 in 2×8."
    )
