"""Says what a schema says in forms that client generators can read. Nothing is allowed or refused anew."""

from typing import Any

from envelope.documents import SETTINGS

REF = "#/components/schemas/{name}"
_BYTES = {"type": "string", "format": "binary"}


def portable_components(schemas: dict[str, Any]) -> dict[str, Any]:
    """Return the components of some Structs rewritten, with those that this adds."""
    components = _with_items(schemas)
    for owner, schema in list(components.items()):
        fields = schema.get("properties", {})
        for name, field in fields.items():
            if _misleads_by_default(name, fields):
                # Generators do not act on a default that stands beside a reference.
                own_name = owner + name.title().replace("_", "")
                fields[name] = {"$ref": REF.format(name=own_name), "default": field.pop("default")}
                components[own_name] = field | {"title": own_name}
    return components


def _misleads_by_default(name: str, fields: dict[str, Any]) -> bool:
    default = fields[name].get("default")
    if default is None or "$ref" in fields[name]:
        return False
    # A generator drops a model for an object as a default, and sends any other default as if the caller had given it.
    differs_when_left_out = name == "revision" or (name in SETTINGS and "assembly" in fields)
    return isinstance(default, dict) or differs_when_left_out


def _with_items(schema: Any) -> Any:
    """Give every array a schema for its `items`. A tuple's is `false` at first, which its `maxItems` says too."""
    if isinstance(schema, list):
        return [_with_items(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    schema = {key: _with_items(value) for key, value in schema.items()}
    if schema.get("type") == "array" and not schema.get("items"):
        members = schema.get("prefixItems")
        schema["items"] = {"anyOf": members} if members else {}
    return schema


def as_sent(schema: dict[str, Any]) -> dict[str, Any]:
    """Return an object's schema for a request, in which what is read-only cannot be required."""
    fields = schema.get("properties", {})
    if "required" not in schema:
        return schema
    return schema | {"required": [name for name in schema["required"] if not fields[name].get("readOnly")]}


def portable_reply(reply: dict[str, Any]) -> dict[str, Any]:
    """Describe a file as plain bytes first: generators know few media types, and take the first they know."""
    content = reply.get("content", {})
    if not any(body.get("schema") == _BYTES for body in content.values()):
        return reply
    return reply | {
        "content": {"application/octet-stream": {"schema": _BYTES}} | content,
        "description": "The file. Its Content-Type is the more specific of these.",
    }
