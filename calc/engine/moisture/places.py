"""A place inside an assembly, as messages name it."""

from typing import NamedTuple

from calc.engine.core.messages import all_of, sentence


class Place(NamedTuple):
    """A depth in one or more layers, or the interface between two."""

    layers: tuple[str, ...]  # their titles, outermost first
    is_interface: bool

    def worded(self, at_interface: str, in_layers: str, **slots: object) -> str:
        """Fill in the wording that fits: the first names `{outer}` and `{inner}`, the second `{layers}`."""
        if self.is_interface:
            outer, inner = self.layers
            return sentence(at_interface, outer=outer, inner=inner, **slots)
        return sentence(in_layers, layers=all_of(self.layers), **slots)

    @property
    def label(self) -> str:
        return self.worded("between {outer} and {inner}", "in {layers}")
