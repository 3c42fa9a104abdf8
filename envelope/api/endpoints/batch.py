"""`calc/u-value/batch/`: many U-values, each of which succeeds or fails on its own."""

from collections.abc import Iterator
from typing import Annotated, Any

from django.conf import settings
from django.urls import path
from drf_spectacular.utils import OpenApiExample, extend_schema
from msgspec import UNSET, Meta, UnsetType
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calc.engine.core import limits
from calc.engine.core.errors import InputError, Problem
from calc.engine.core.measured import UValue
from calc.engine.core.messages import sentence
from calc.engine.core.reading import Lookups, read
from calc.engine.core.results import Figures, Notice
from calc.engine.core.schema import Document
from calc.engine.model.assembly import Assembly
from calc.engine.model.material import LibraryValues, material_uses, with_library
from calc.engine.steady.bridging import resistance_bounds
from calc.engine.steady.calculators import EXAMPLE_WALL
from calc.engine.steady.cautions import cautions
from calc.engine.steady.designed import DesignedAssembly
from calc.engine.steady.methods import Bounds, Method, by_method, headline_method
from calc.engine.steady.stack import LayerStack, stack_of
from calc.engine.steady.standards import STANDARDS, StandardName
from envelope.api.access import OpenAccess
from envelope.api.portable import REF
from envelope.documents import lookups_for
from materials.library import library_values

_READ_AT_ONCE = 200  # with thousands held at once, the garbage collector takes longer than the sums
_ITEM = {
    "anyOf": [
        {"$ref": REF.format(name=Assembly.__name__)},
        {"type": "string", "description": "The id of a stored one."},
        {"description": "Anything else gets `errors`, and stops no other."},
    ]
}


class BatchInput(Document):
    assemblies: Annotated[
        list[Any], Meta(description="Each as `calc/u-value/` takes it.", extra_json_schema={"items": _ITEM})
    ]
    standard: StandardName = "iso6946"


class BatchItem(Figures):
    """Either `u_value` with its `method` and `warnings`, or `errors`."""

    u_value: UValue | UnsetType = UNSET
    method: Method | UnsetType = UNSET
    warnings: tuple[Notice, ...] | UnsetType = UNSET
    errors: list[Problem] | UnsetType = UNSET


class BatchResult(Figures):
    results: list[BatchItem]
    warnings: tuple[Notice, ...]


class Batch(APIView):
    permission_classes = [OpenAccess]
    costly = True

    @extend_schema(
        request=BatchInput,
        responses={200: BatchResult},
        examples=[OpenApiExample("Example", {"assemblies": [EXAMPLE_WALL]}, request_only=True)],
    )
    def post(self, request: Request) -> Response:
        """The U-value of many assemblies, in order. A bad one gets `errors` and stops no other.

        A saved one brings its own method and conditions. The others are by the headline method.
        """
        batch = read(BatchInput, request.data)
        user = request.user
        _check_assemblies(user, len(batch.assemblies))
        # Sections wait until they have been counted, so that too many are refused before any is solved.
        outcomes = list(_outcomes(batch, user))
        sections = sum(not isinstance(outcome, BatchItem) for outcome in outcomes)
        _check_sections(user, sections)
        results = [o if isinstance(o, BatchItem) else _item(*o, "numeric_2d") for o in outcomes]
        failed = sum(item.errors is not UNSET for item in results)
        message = sentence("There are errors in {count} of the assemblies.", count=failed)
        warnings = (Notice("some_failed", message),) if failed else ()
        return Response(BatchResult(results, warnings))


def _check_assemblies(user: Any, count: int) -> None:
    _limit(count, limits.BATCH, "The limit is {most} assemblies a batch, and there are {count}.")
    if not user.is_authenticated:
        _limit(
            count,
            settings.VISITOR_BATCH,
            "Without signing in, the limit is {most} assemblies a batch, and there are {count}.",
        )


def _check_sections(user: Any, count: int) -> None:
    _limit(
        count,
        limits.BATCH_2D,
        "The limit is {most} assemblies a batch whose U-value needs a section in two dimensions, "
        "and there are {count}.",
    )
    if not user.is_authenticated:
        _limit(
            count,
            settings.VISITOR_BATCH_2D,
            "Without signing in, the limit is {most} assemblies a batch whose U-value needs a section in "
            "two dimensions, and there are {count}.",
        )


def _limit(count: int, most: int, refusal: str) -> None:
    if count > most:
        raise InputError("assemblies", "too_large", sentence(refusal, most=most, count=count))


def _outcomes(batch: BatchInput, user: Any) -> Iterator[BatchItem | tuple[LayerStack, Bounds]]:
    """Yield each assembly's item, or what is needed to solve its section."""
    lookups = lookups_for(user)
    library: dict[str, LibraryValues] = {}
    for start in range(0, len(batch.assemblies), _READ_AT_ONCE):
        documents = [_read(data, lookups) for data in batch.assemblies[start : start + _READ_AT_ONCE]]
        ids = {use.material or "" for use in material_uses([d for d in documents if isinstance(d, Assembly)])}
        if wanted := ids - library.keys():
            library |= library_values(user, wanted)
        for index, document in enumerate(documents, start):
            try:
                if isinstance(document, InputError):
                    raise document
                own = document if isinstance(document, DesignedAssembly) else None
                complete = with_library(document, library) if ids else document
                stack = stack_of(complete, batch.standard, own.conditions if own else None)
                bounds = resistance_bounds(stack)
                method = (own.method if own else None) or headline_method(stack, bounds)
                yield (stack, bounds) if method == "numeric_2d" else _item(stack, bounds, method)
            except InputError as error:
                yield BatchItem(errors=error.moved("assembly", "").moved("", f"assemblies.{index}").problems)


def _read(data: object, lookups: Lookups) -> Assembly | InputError:
    try:
        return read(DesignedAssembly if isinstance(data, str) else Assembly, data, lookups)
    except InputError as error:
        return error


def _item(stack: LayerStack, bounds: Bounds, method: Method) -> BatchItem:
    result = by_method(stack, bounds, method)
    return BatchItem(result.u_value, method, (*cautions(result), *_other_standard(stack)))


def _other_standard(stack: LayerStack) -> Iterator[Notice]:
    own = stack.assembly.standard if isinstance(stack.assembly, DesignedAssembly) else None
    if own and own != stack.standard.name:
        message = sentence(
            "A batch has one standard for all, which is {standard}. This assembly's own is "
            "{own_standard}, by which its U-value differs.",
            standard=stack.standard.title,
            own_standard=STANDARDS[own].title,
        )
        yield Notice("other_standard", message)


urlpatterns = [path("calc/u-value/batch/", Batch.as_view(), name="calc-batch")]
