"""One design under examination: what the editor's tabs and the reports share."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

from calc.engine.climate.climate import Climate
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.model.material import MaterialUse
from calc.engine.steady.u_value import UValueInput, UValueResult, u_value
from envelope.assemblies.design import Design
from envelope.documents import references
from envelope.headline import Headline

T = TypeVar("T")
_PROPERTIES = {
    "conductivity": "conductivity",
    "conductivity_curve": "conductivity curve",
    "resistance": "resistance",
    "density": "density",
    "specific_heat": "specific heat",
    "mu": "μ",
    "sd": "sd",
}


def _source(part: MaterialUse) -> str:
    own = [words for name, words in _PROPERTIES.items() if getattr(part, name, None) is not None]
    if not own:
        return part.library.source if part.library else ""
    if not part.library:
        return sentence("The designer's own {properties}.", properties=", ".join(own))
    return sentence(
        "The designer's own {properties}. Otherwise: {source}",
        properties=", ".join(own),
        source=part.library.source,
    )


class Study:
    """`user` is the one whose climates the design may name: for a shared design, its owner."""

    def __init__(self, design: Design, user: Any) -> None:
        self.design, self.assembly, self.user = design, design.assembly, user
        self._outcomes: dict[Callable[..., Any], Any] = {}

    @cached_property
    def steady(self) -> UValueResult:
        request = UValueInput(self.assembly, self.design.standard, self.design.conditions, self.design.method)
        return u_value(request)

    @cached_property
    def climate(self) -> Climate | None:
        """The design's climate, unless it names none or that one has since been deleted."""
        return references()["climate"].find(self.user, self.design.climate) if self.design.climate else None

    @cached_property
    def sources(self) -> list[tuple[str, str]]:
        """Each layer and its framing, with where its values come from."""
        found = []
        for number, layer in enumerate(self.assembly.layers, 1):
            if layer.enabled and not (layer.air and layer.resistance is None):
                found.append((f"{number} {layer.label}", _source(layer)))
            if layer.enabled and layer.framing:
                found.append((f"{number} Framing {layer.framing.label}".strip(), _source(layer.framing)))
        return found

    def once(self, analysis: Callable[["Study"], T]) -> T:
        """Return `analysis(self)`, or raise its `InputError`, running it only the first time."""
        if analysis not in self._outcomes:
            try:
                self._outcomes[analysis] = analysis(self)
            except InputError as error:
                self._outcomes[analysis] = error
        if isinstance(outcome := self._outcomes[analysis], InputError):
            raise outcome
        return outcome


def attempt(headline: Callable[[Study], Headline], study: Study) -> Headline:
    try:
        return headline(study)
    except InputError:
        return Headline("–", note="Needs more input")
