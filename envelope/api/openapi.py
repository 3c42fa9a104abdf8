"""Teaches drf-spectacular the documents and results, and what all operations have in common."""

from typing import Any

import msgspec
from django.conf import settings
from drf_spectacular.extensions import OpenApiSerializerExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import ResolvedComponent, force_instance
from drf_spectacular.utils import Direction, OpenApiParameter
from rest_framework.fields import FileField

from calc.engine.core.schema import spec_of
from envelope.api.access import OpenAccess
from envelope.api.idempotency import KEY_PARAMETER, takes_key
from envelope.api.portable import REF, as_sent, portable_components, portable_reply
from envelope.web.errors import Errors


class StructSchema(OpenApiSerializerExtension):
    """Lets a msgspec Struct stand wherever `extend_schema` takes a serializer."""

    target_class = "msgspec.Struct"
    match_subclasses = True

    @property
    def struct(self) -> type:
        return self.target if isinstance(self.target, type) else type(self.target)

    def get_name(self, auto_schema: AutoSchema, direction: Direction) -> str:
        return self.struct.__name__

    def get_identity(self, auto_schema: AutoSchema, direction: Direction) -> str:
        return self.struct.__name__

    def map_serializer(self, auto_schema: AutoSchema, direction: Direction) -> dict[str, Any]:
        _, schemas = msgspec.json.schema_components([self.struct], ref_template=REF)
        referable = {REF.format(name=name) for name in _referable(spec_of(self.struct))}
        schemas = portable_components(_allow_text(schemas, referable))
        own = schemas.pop(self.struct.__name__)
        for name, schema in schemas.items():
            _register(auto_schema, name, schema)
        return own


def _register(auto_schema: AutoSchema, name: str, schema: dict[str, Any]) -> dict[str, Any]:
    component = ResolvedComponent(name, ResolvedComponent.SCHEMA, schema, name)
    auto_schema.registry.register_on_missing(component)
    return component.ref


def _referable(spec: Any) -> set[str]:
    inner = [*spec.fields.values(), *spec.variants.values()]
    if hasattr(spec.type, "item_type"):
        inner.append(spec.item())
    return ({spec.type.cls.__name__} if spec.reference else set()).union(*map(_referable, inner))


def _allow_text(schema: Any, referable: set[str]) -> Any:
    """Add what `read` takes beyond msgspec: an id for a document, and a string with its unit for a number."""
    if isinstance(schema, list | tuple):
        return [_allow_text(item, referable) for item in schema]
    if not isinstance(schema, dict):
        return schema
    if schema.get("$ref") in referable:
        return {"anyOf": [schema, {"type": "string", "description": "The id of a stored one."}]}
    if schema.get("type") == "number" and "maximum" in schema:  # only an input has a range
        return schema | {"type": ["number", "string"]}
    return {key: _allow_text(value, referable) for key, value in schema.items()}


def page_of(struct: type) -> type:
    """Describe a paged list of `struct` at a route that is not a viewset's own list."""
    fields: Any = [("count", int), ("next", str | None), ("previous", str | None), ("results", list[struct])]  # type: ignore[valid-type]
    return msgspec.defstruct(f"{struct.__name__}Page", fields)


class Schema(AutoSchema):
    def get_auth(self) -> list[Any]:
        is_open = not settings.REQUIRE_ACCOUNT and any(
            isinstance(p, OpenAccess) for p in self.view.get_permissions()
        )
        return super().get_auth() + ([{}] if is_open else [])

    def get_override_parameters(self) -> list[Any]:
        units = OpenApiParameter("units", str, enum=["si", "ip"], description="The units of the reply.")
        key = [KEY_PARAMETER] if self.method == "POST" and takes_key(type(self.view)) else []
        return [*super().get_override_parameters(), units, *key]

    def _map_serializer_field(self, field: Any, direction: Direction, bypass_extensions: bool = False) -> Any:
        described = super()._map_serializer_field(field, direction, bypass_extensions)
        # Files are only ever sent. Described as addresses, they would get no file chooser in the docs.
        return described | {"format": "binary"} if isinstance(field, FileField) else described

    def _get_request_for_media_type(self, serializer: Any, direction: Direction = "request") -> Any:
        schema, is_required = super()._get_request_for_media_type(serializer, direction)
        if schema and "$ref" in schema:
            component = self.resolve_serializer(force_instance(serializer), direction)
            if (sent := as_sent(component.schema)) != component.schema:
                schema = _register(self, f"{component.name}Request", sent)
        return schema, is_required

    def _get_response_bodies(self, direction: Direction = "response") -> dict[str, Any]:
        refusal = self._get_response_for_code(Errors, "400", direction=direction)
        replies = super()._get_response_bodies(direction)
        return {status: portable_reply(reply) for status, reply in replies.items()} | {
            "4XX": refusal | {"description": "Refused, and why."},
            "5XX": refusal | {"description": "The server could not do it, and why."},
        }
