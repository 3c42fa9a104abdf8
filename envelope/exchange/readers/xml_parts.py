"""XML read as a stream, so that only the wanted parts of a large file are ever in memory."""

from collections.abc import Collection, Iterator
from typing import cast
from xml.etree.ElementTree import Element, ParseError, XMLPullParser

from calc.engine.core.messages import sentence
from envelope.exchange.found import broken, too_large

_CHUNK = 1 << 16
_DEEPEST = 100
_MOST_ELEMENTS = 10_000_000
_LARGEST_PART = 200_000


def parts_of(text: str, wanted: Collection[str], unwanted: Collection[str]) -> Iterator[Element]:
    """Yield the bare root, then each outermost `wanted` element, less its `unwanted` descendants.

    Tags lose their namespace.
    """
    if "<!DOCTYPE" in text:  # the only place where an entity can be declared
        raise broken("This XML file has a DOCTYPE, which can declare entities. Remove it: gbXML needs none.")
    path: list[tuple[Element, bool]] = []  # each open element, and whether it is kept
    held = 0
    for count, (event, element) in enumerate(_events(text)):
        if event == "start":
            element.tag = element.tag.rpartition("}")[2]
            if not path:
                yield element
            kept = element.tag in wanted or (bool(path) and path[-1][1] and element.tag not in unwanted)
            path.append((element, kept))
            held += kept
            if len(path) > _DEEPEST or held > _LARGEST_PART:
                raise broken("This XML file is nested too deeply, or one of its elements is far too large.")
            if count > 2 * _MOST_ELEMENTS:
                raise too_large("The limit for a model is {most:,} XML elements.", _MOST_ELEMENTS)
            continue
        _, kept = path.pop()
        if path and not (kept and path[-1][1]):
            path[-1][0].remove(element)
            if kept:
                held = 0
                yield element


def _events(text: str) -> Iterator[tuple[str, Element]]:
    parser: XMLPullParser = XMLPullParser(("start", "end"))
    try:
        # Text, not bytes, so that a wrong encoding in the declaration does no harm.
        for start in range(text.index("<"), len(text), _CHUNK):
            parser.feed(text[start : start + _CHUNK])
            yield from cast(Iterator[tuple[str, Element]], parser.read_events())
        parser.close()
        yield from cast(Iterator[tuple[str, Element]], parser.read_events())
    except ParseError as error:
        raise broken(sentence("This XML file is damaged or cut off: {error}.", error=error)) from None
