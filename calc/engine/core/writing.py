"""From documents and results to JSON data, in SI or inch-pound."""

import math
from typing import Any

import msgspec
from msgspec import UNSET, Struct

from calc.engine.core.schema import Document, Spec, spec_of
from calc.engine.core.units.quantity import Quantity, System


def write(value: Struct, system: System = "si") -> dict[str, Any]:
    """Return `value` as JSON data. A document leaves out what is None, and `read` takes it back.

    In inch-pound a result's numbers are converted, while a document's become strings with their unit, because
    a bare number sent back would be read as SI. A number that is declared with a `fixed_unit` stays as it is.
    """
    if system == "si" and not isinstance(value, Document):
        # With nothing to convert or leave out, this spares a fifth of a request for a temperature field.
        return msgspec.to_builtins(value, enc_hook=lambda array: array.tolist())
    return _write(spec_of(type(value)), value, system, with_units=False)


def _write(spec: Spec, value: Any, system: System, with_units: bool) -> Any:
    if isinstance(value, Struct):
        return _struct(value, system)
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [_write(spec.item(i), item, system, with_units) for i, item in enumerate(value)]
    if isinstance(value, dict):
        return {key: _write(spec.item(), item, system, with_units) for key, item in value.items()}
    if system == "ip" and spec.quantity and not spec.fixed_unit and isinstance(value, int | float):
        return _inch_pound(spec.quantity, value, with_units)
    return value


def _struct(value: Struct, system: System) -> dict[str, Any]:
    spec, is_document = spec_of(type(value)), isinstance(value, Document)
    data = {spec.tag_field: value.__struct_config__.tag} if spec.tag_field else {}
    for name, field in spec.fields.items():
        item = getattr(value, name)
        if item is UNSET or (item is None and is_document and not field.required and field.default is None):
            continue
        data[name] = _write(field, item, system, is_document)
    return data


def _inch_pound(quantity: Quantity, value: float, with_units: bool) -> float | str | None:
    if quantity.ip in (quantity.si, "%"):
        return value
    converted = quantity.from_si(value, quantity.ip)
    if with_units:
        return f"{converted:.15g} {quantity.ip}" if math.isfinite(converted) else value
    return converted if math.isfinite(converted) else None
