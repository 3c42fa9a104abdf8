"""Which format a file is in. Its contents decide, because extensions vary and mislead."""

import re
from typing import Any

import msgspec

from calc.engine.core import limits
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.files import Wanted, open_file
from calc.engine.files.text import decode, is_guess
from envelope.exchange.found import MOST_SURFACES, Model, broken, too_large
from envelope.exchange.readers.energyplus import read_epjson, read_idf
from envelope.exchange.readers.foreign import FORMATS, LADYBUG, foreign, named_by_suffix
from envelope.exchange.readers.gbxml import read_gbxml
from envelope.exchange.readers.ifc import read_ifc
from envelope.exchange.uses import describe_uses

_MOST_VALUES = 50 * MOST_SURFACES
_SUFFIXES = (".idf", ".imf", ".epjson", ".xml", ".gbxml", ".ifc", ".json")
_NOT_RECOGNISED = ("unknown_format", "not_text")
_IDF_OBJECT = re.compile(
    r"(?:^|;)[ \t]*(?:version|building|zone|(?:window)?material|construction)(?::\w+)?\s*,",
    re.IGNORECASE | re.MULTILINE,
)


def read_file(data: bytes, encoding: str | None = None, name: str = "") -> Model | dict[str, Any]:
    """Return the model in another program's file, or the JSON data in one of Envelope's own.

    The file may be zipped. Its `name` serves only to say what it is when its contents are not recognised.
    """
    wanted = Wanted("model", _SUFFIXES, limits.MODEL_BYTES, "unknown_format", FORMATS)
    try:
        name, data = open_file(data, wanted, name)
        return _read_unpacked(data, encoding)
    except InputError as error:
        if error.problems[0].code in _NOT_RECOGNISED and (what := named_by_suffix(name)):
            raise foreign(what) from None
        raise


def _read_unpacked(data: bytes, encoding: str | None) -> Model | dict[str, Any]:
    declared = _declared_encoding(data)
    text, used = decode(data, encoding, declared)
    found = _read(text)
    guessed = is_guess(used, encoding, declared)
    if isinstance(found, Model):
        if guessed:
            message = "The file is not UTF-8, and is read as Western European. If names look wrong, choose its encoding."
            found.warnings.append(Notice("encoding_guessed", message))
        _finish(found)
    elif guessed:
        raise broken(
            "Envelope writes UTF-8, and this file no longer is. Export it again, or choose its encoding."
        )
    return found


def _declared_encoding(data: bytes) -> str | None:
    declared = re.match(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""", data[:400], re.IGNORECASE)
    return declared[1].decode() if declared else None


def _read(text: str) -> Model | dict[str, Any]:
    first = re.search(r"\S.{0,20}", text)
    if not first:
        raise foreign("This file is empty.")
    if first[0].startswith("<"):
        return read_gbxml(text)
    if first[0].startswith(("ISO-10303-21", "/*")) and "ISO-10303-21" in text[:10_000]:
        return read_ifc(text)
    if text.count(",") > _MOST_VALUES:  # each becomes an object in memory
        raise too_large("The limit for a model is {most:,} values.", _MOST_VALUES)
    if first[0].startswith("{"):
        try:
            data = msgspec.json.decode(text)
        except (msgspec.MsgspecError, RecursionError) as error:
            raise broken(sentence("This JSON file is damaged or cut off: {error}.", error=error)) from None
        if isinstance(data.get("type"), str) and "identifier" in data:
            raise foreign(LADYBUG)
        return data if data.get("format") == "envelope" else read_epjson(data)
    if _IDF_OBJECT.search(text):
        return read_idf(text)
    raise foreign("This file is in no format that is known.")


def _finish(model: Model) -> None:
    describe_uses(model)
    for key, construction in list(model.constructions.items()):
        if not 0 < (construction.stated_u or 0) < 1e6:  # exporters write 0 or -1 for none
            construction.stated_u = None
        if not construction.layers:
            del model.constructions[key]
            model.skip("construction", construction.name, "It has no layers.")
            if construction.stated_u:
                model.stated_u[key] = construction.stated_u
    if not (model.constructions or model.skipped or model.surfaces):
        message = "This file holds no constructions. Export the model again with its materials or layer sets."
        raise InputError("file", "nothing_found", message)
