"""What an energy code takes a construction for: by which method, and how surely."""

import math
from typing import NamedTuple

from msgspec.structs import replace

from calc.engine.codes.energy_code import CodeLimit, EnergyCode
from calc.engine.codes.insulation import LABEL_ROUNDING, Insulation, insulation_in
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import U_VALUE
from calc.engine.model.assembly import Assembly, Layer
from calc.engine.steady.bridging import resistance_bounds
from calc.engine.steady.designed import as_designed, settings_of
from calc.engine.steady.estimate import OutOfRange, is_metal_framed
from calc.engine.steady.methods import (
    METHOD_TITLES,
    Method,
    Transmittance,
    by_method,
    headline_method,
    objection_to_hand_methods,
)
from calc.engine.steady.stack import LayerStack, stack_of

_HOPEFUL_BESIDE_METAL = ("parallel_path", "combined")
_TOO_LOW = {
    "metal": "The U-value is by “{method}”, and can be too low, because metal bridges {layer}.",
    "wide_bounds": "The U-value is by “{method}”, and can be too low, because the upper resistance is {ratio:.2f} "
    "times the lower, and ISO 6946 sets a limit of {limit}.",
}
_NO_RESISTANCE = 1000.0  # W/(m²·K)


class Judged(NamedTuple):
    """A construction as a code sees it. One with a declared U-value has no `stack` and no `method`."""

    u_value: float
    highest_u: float  # above `u_value` where no method that the code accepts covers it; a pass rests on this
    stack: LayerStack | None = None
    method: Method | None = None
    notice: Notice | None = None

    @classmethod
    def declared(cls, u_value: float) -> "Judged":
        return cls(u_value, u_value)

    @property
    def insulation(self) -> Insulation:
        return insulation_in(self.stack) if self.stack else Insulation()

    def nearest_insulation(self, limit: CodeLimit) -> Insulation:
        """Return the one of the limit's alternatives that this comes closest to, or exceeds most."""
        return min(limit.insulation, key=self.insulation.lack)

    def has_insulation_for(self, limit: CodeLimit | None) -> bool:
        if limit is None or not limit.insulation:
            return False
        return self.insulation.lack(self.nearest_insulation(limit)) <= LABEL_ROUNDING

    def u_against(self, limit: CodeLimit) -> float:
        """Return a U-value that falls smoothly with added insulation, and is the limit where a pass begins."""
        if not (limit.insulation and limit.value and self.stack):
            return self.highest_u
        lack = self.insulation.lack(self.nearest_insulation(limit))
        return min(self.highest_u, limit.value * math.exp(max(lack, -10.0)))


def steel_studs(stack: LayerStack) -> list[int]:
    """Return the filled layers of a wall that have metal studs. Z-girts stand in no tracks, so are none."""
    if stack.assembly.kind != "wall":
        return []
    return [
        resolved.index
        for resolved in stack.framed
        if is_metal_framed(resolved) and not resolved.layer.air and resolved.members.profile != "z"
    ]


def judge(stack: LayerStack, method: Method, u_value: float, code: EnergyCode) -> Judged:
    """Judge an assembly whose own `method` gives `u_value`. The code's method for steel studs rules over it."""
    if not code.steel_stud_methods or method in code.steel_stud_methods or not steel_studs(stack):
        return _by_own_method(stack, method, u_value)
    named = code.steel_stud_methods[0]
    slots = {
        "code": code.title,
        "code_method": METHOD_TITLES[named],
        "own_method": METHOD_TITLES[method],
        "own_u": U_VALUE.show(u_value),
    }
    try:
        result = by_method(stack, resistance_bounds(stack), named)
    except OutOfRange as refusal:
        highest = max(_without_studs(stack), u_value)
        uncovered = sentence(
            "For {code}, a wall of steel studs is judged by “{code_method}”, which does not cover this one.",
            **slots,
        )
        consequence = sentence(
            "Its U of {own_u}, by “{own_method}”, leaves out the tracks and can be too low. So it passes only "
            "if it would with the layer of studs counted as nothing. Otherwise, use a wall that the method "
            "covers, or declare a tested U-value in a project.",
            **slots,
        )
        message = " ".join([uncovered, refusal.problems[0].message, consequence])
        return Judged(u_value, highest, stack, method, Notice("code_method_out_of_range", message))
    message = sentence(
        "For {code}, a wall of steel studs is judged by “{code_method}”, which gives U {u_value}. "
        "The design's own method, “{own_method}”, gives {own_u}, but takes the studs alone, without "
        "the tracks at their head and foot.",
        u_value=U_VALUE.show(result.u_value),
        **slots,
    )
    return Judged(result.u_value, result.u_value, stack, named, Notice("code_method", message))


def judge_result(result: Transmittance, code: EnergyCode) -> Judged:
    return judge(result.stack, result.method, result.u_value, code)


def judge_trial(assembly: Assembly, code: EnergyCode) -> Judged:
    """Judge one of many trials. Only what decides a pass is sound, which spares a steel wall its section."""
    standard, conditions, method = settings_of(assembly)
    stack = stack_of(assembly, standard, conditions)
    if code.steel_stud_methods and method not in code.steel_stud_methods and steel_studs(stack):
        return judge(stack, "numeric_2d", 0.0, code)
    return judge_result(as_designed(assembly), code)


def _without_studs(stack: LayerStack) -> float:
    """Return the U-value that no amount of steel among the studs could exceed."""
    studs = steel_studs(stack)
    layers = tuple(
        Layer(resistance=0.0) if index in studs else layer
        for index, layer in enumerate(stack.assembly.layers)
    )
    try:
        return as_designed(replace(stack.assembly, layers=layers)).u_value
    except InputError:  # nothing else resists heat
        return _NO_RESISTANCE


def _by_own_method(stack: LayerStack, method: Method, u_value: float) -> Judged:
    """A hand method outside its range can be far too low, so a pass must hold by the default method too."""
    plain = Judged(u_value, u_value, stack, method)
    if method not in _HOPEFUL_BESIDE_METAL or not stack.framed:
        return plain
    bounds = resistance_bounds(stack)
    if not (objection := objection_to_hand_methods(stack, bounds)):
        return plain
    sentences = [sentence(_TOO_LOW[objection.cause], method=METHOD_TITLES[method], **objection.slots)]
    default = by_method(stack, bounds, headline_method(stack, bounds))
    if default.u_value > u_value:
        sentences.append(
            sentence(
                "By “{method}” it is {u_value}, and it passes only if that does too.",
                method=METHOD_TITLES[default.method],
                u_value=U_VALUE.show(default.u_value),
            )
        )
    notice = Notice("code_method_doubtful", " ".join(sentences))
    return Judged(u_value, max(u_value, default.u_value), stack, method, notice)
