"""Which end of a construction is outside, by the file's rules and by the names of its layers."""

import re

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from envelope.exchange.found import Construction

_LINING = re.compile(r"gyp|plaster|drywall|carpet|gipskarton|innenputz|plâtre", re.IGNORECASE)
_FLOORING = re.compile(r"carpet|screed|tile|flooring|vinyl|parquet|parkett|estrich|fliese", re.IGNORECASE)
# These make a finish one that belongs outside, or under a floor.
_OUTER_FINISH = re.compile(
    r"exter|outside|outer|cement|lime|stucco|render|sheathing|cover board|ceiling tile|acoustic|soffit",
    re.IGNORECASE,
)
_ROOFING = re.compile(r"roofing|roof.?tile|shingle|epdm|dachziegel", re.IGNORECASE)


def proposed_order(construction: Construction, file_format: str) -> tuple[bool, list[Notice]]:
    """Return whether the layers are to be reversed, and what the user should know of that.

    EnergyPlus calculates by its rule, so its files keep it. Other programs often list a floor from the top, or a
    wall from the room, whatever their format says.
    """
    names = [layer.name for layer in construction.layers]
    if construction.layers == construction.layers[::-1]:
        return False, []
    by_rule = construction.inside_first
    reverse = (file_format, construction.kind) == ("ifc", "floor") if by_rule is None else by_rule
    outer, inner = (names[-1], names[0]) if reverse else (names[0], names[-1])
    overruled = file_format not in ("idf", "epjson") and _is_inside_out(outer, inner, construction)
    if overruled:
        reverse = not reverse
    if reverse and by_rule:
        message = sentence(
            "The file lists these layers from the inside, starting with “{layer}”, so they are reversed.",
            layer=names[0],
        )
        return True, [Notice("layers_reversed", message)]
    if reverse:
        message = sentence(
            "The file seems to list the inside first, starting with “{layer}”. Check the order.",
            layer=names[0],
        )
        return True, [Notice("layer_order", message)]
    if overruled and by_rule:
        message = sentence(
            "By the file, “{layer}” is outside. That is unlikely, so it is put inside. Check the order.",
            layer=outer,
        )
        return False, [Notice("layer_order", message)]
    return False, []


def _is_inside_out(outer: str, inner: str, construction: Construction) -> bool:
    if construction.kind == "roof" and _ROOFING.search(inner) and not _ROOFING.search(outer):
        return True
    finish = _FLOORING if construction.kind == "floor" else _LINING
    if construction.kind == "ceiling" and re.search("carpet", outer, re.IGNORECASE):
        return False  # it is the floor of the space above
    if _OUTER_FINISH.search(outer) and not re.search("screed|estrich|interior", outer, re.IGNORECASE):
        return False
    return bool(finish.search(outer)) and not finish.search(inner)
