"""The starter assemblies, made of library materials. Each file in `starters/` is one group."""

import json
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from envelope.assemblies.design import Design
from envelope.documents import read_document

FIRST_STARTER = "timber-frame-wall"
_SIZE = re.compile(r"\d×\d|R-\d|\d in\b|C 0\.\d|uninsulated|empty")


@dataclass(frozen=True)
class Starter:
    id: str
    group: str
    data: dict[str, Any]

    @property
    def design(self) -> Design:
        """The design with today's library values, and without the blurb, which its first edit would outdate."""
        return read_document(Design, self.data | {"notes": ""}, None)

    @property
    def blurb(self) -> str:
        """What the gallery says of it."""
        return self.data["notes"]


@cache
def starters() -> dict[str, Starter]:
    groups = [
        json.loads(path.read_text(encoding="utf-8"))
        for path in (Path(__file__).parent / "starters").glob("*.json")
    ]
    return {
        id: Starter(id, group["title"], data)
        for group in sorted(groups, key=lambda group: group["order"])
        for id, data in group["starters"].items()
    }


def has_outgrown_name(design: Design) -> bool:
    """Tell whether a design still has a starter's name that states sizes, but other layers than the starter."""
    # The name is what is in question: it misleads whichever starter the design came from, and a design records none.
    if not _SIZE.search(design.name):
        return False
    starter = next((one for one in starters().values() if one.data["name"] == design.name), None)
    return starter is not None and _sizes(starter.design) != _sizes(design)


def current_notes(design: Design) -> str:
    """Return a design's notes, less a starter's blurb that they begin with if the layers are not that starter's."""
    for starter in starters().values():
        if design.notes.startswith(starter.blurb) and design.layers != starter.design.layers:
            return design.notes.removeprefix(starter.blurb).strip()
    return design.notes


def _sizes(design: Design) -> list[tuple[str | None, float, float]]:
    counted = [layer for layer in design.layers if layer.enabled and layer.kind != "membrane"]
    return [(layer.material, round(layer.depth, 4), round(layer.resistance or 0, 2)) for layer in counted]
