"""An assembly's U-value against the thickness of one layer, as the editor would give it at each."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calc.engine.core.arrays import Array
from calc.engine.steady.bridging import resistance_bounds
from calc.engine.steady.estimate import OutOfRange
from calc.engine.steady.methods import Method, headline_method, transmittance
from calc.engine.steady.roots import Span, furthest
from calc.engine.steady.stack import LayerStack, stack_of
from calc.engine.steady.target import with_thickness

_SOLVES = 12
_TABULATED = ("aisi_s250", "effective_r")


@dataclass(frozen=True)
class Resizing:
    stack: LayerStack  # as it stands
    index: int
    method: Method | None  # None for the default, which can change with the thickness

    def u_value(self, thickness: float, method: Method | None = None) -> float:
        changed = with_thickness(self.stack.assembly, self.index, thickness)
        return transmittance(
            changed, self.stack.standard.name, self.stack.conditions, method or self.method
        ).u_value

    def covered(self, span: Span) -> Span:
        """Return the part of `span`, around the present thickness, that a tabulated method covers."""
        if self.method not in _TABULATED:
            return span
        depth = self.stack.assembly.layers[self.index].depth
        return furthest(self._is_covered, depth, span[0]), furthest(self._is_covered, depth, span[1])

    def curve(self, thicknesses: Array) -> Array:
        """Return U at many thicknesses, in rising order.

        Under one method 1/U is straight in the thickness without framing and nearly so with it, so a few solves
        fix the curve.
        """
        from scipy.interpolate import CubicSpline

        nodes = np.interp(np.linspace(0, 1, _SOLVES) ** 3, (0, 1), thicknesses[[0, -1]])
        u_values = np.empty_like(thicknesses)
        for start, method in self._methods(nodes.tolist()):
            resistances = [1 / self.u_value(node, method) for node in nodes.tolist()]
            beyond = thicknesses >= start
            u_values[beyond] = 1 / CubicSpline(nodes, resistances)(thicknesses[beyond])
        return u_values

    def _is_covered(self, thickness: float) -> bool:
        try:
            self.u_value(thickness)
        except OutOfRange:
            return False
        return True

    def method_at(self, thickness: float) -> Method:
        if self.method:
            return self.method
        changed = with_thickness(self.stack.assembly, self.index, thickness)
        stack = stack_of(changed, self.stack.standard.name, self.stack.conditions)
        return headline_method(stack, resistance_bounds(stack))

    def _methods(self, nodes: list[float]) -> list[tuple[float, Method]]:
        """Return each method with the thickness from which it holds."""
        found = [(nodes[0], self.method_at(nodes[0]))]
        for thin, thick in pairwise(nodes):
            if (method := self.method_at(thick)) != found[-1][1]:
                end = furthest(lambda thickness: self.method_at(thickness) == found[-1][1], thin, thick)
                found.append((end, method))
        return found
