"""What every reader gives: a building model's constructions and surfaces, in SI, and what it left out."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Literal

from msgspec import Struct

from calc.engine.components.glazing import Glazing
from calc.engine.core.errors import InputError
from calc.engine.core.limits import LAYERS, limit
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.results import Figures, Notice
from calc.engine.model.assembly import Exposure, Kind, Layer

MOST_CONSTRUCTIONS = limit("MODEL_CONSTRUCTIONS", 2_000)
MOST_SURFACES = limit("MODEL_SURFACES", 100_000)


class Skipped(Figures):
    """A part of the file that is not imported, and why."""

    kind: str
    name: str
    reason: str


class Unusable(Exception):
    """One part of a file cannot be read. The message says why; the rest of the file still can be."""


class Construction(Struct, kw_only=True):
    name: str
    layers: list[Layer]  # in the file's order; switched off where the file gives no usable properties
    stated_u: float | None = None
    warnings: list[Notice] = []
    # The rest follows from the surfaces or elements that use it.
    kind: Kind = "wall"
    exposure: Exposure = "outdoor"
    inside_first: bool | None = None  # None where nothing in the file says which end is outside
    mirror_of: str = ""  # the key of the construction whose layers this one has the other way round
    uses: int = 0
    area: float = 0.0
    opening_area: float = 0.0


class WindowType(Struct, kw_only=True):
    """A stated U-value, or the panes and gaps that give one."""

    name: str
    u_value: float | None = None
    solar_gain: float | None = None
    glazing: Glazing | None = None


class SurfaceOpening(Struct, kw_only=True):
    name: str
    kind: Literal["window", "door"]
    area: float
    construction: str  # the key of a window type or of a construction
    u_value: float | None = None  # its own, which goes before that of its type
    solar_gain: float | None = None  # likewise


class Surface(Struct, kw_only=True):
    name: str
    kind: Kind
    exposure: Exposure
    construction: str
    area: float  # with its openings
    azimuth: float  # of the outward normal, clockwise from true north
    tilt: float  # 0 faces up, 90 is vertical and 180 faces down
    spaces: list[str] = []  # the keys of the space inside and, for a partition, of the one beyond
    far_construction: str = ""  # of a partition's other face, where the file gives both
    inside_first: bool = False  # its construction's first layer faces the first space
    corners: list[tuple[float, float, float]] = []
    openings: list[SurfaceOpening] = []


class ModelSpace(Struct, kw_only=True):
    name: str
    heated: bool = True
    floor_area: float | None = None
    volume: float | None = None


class Model(Struct, kw_only=True):
    format: Literal["idf", "epjson", "gbxml", "ifc"]
    position: tuple[float, float] | None = None  # latitude and longitude
    constructions: dict[str, Construction] = {}
    stated_u: dict[str, float] = {}  # of the constructions that have a U-value and no layers
    window_types: dict[str, WindowType] = {}
    spaces: dict[str, ModelSpace] = {}
    surfaces: list[Surface] = []
    per_foot: set[str] = set()  # the materials whose conductivity is labelled Btu/(h·ft·°F)
    skipped: list[Skipped] = []
    warnings: list[Notice] = []

    def skip(self, kind: str, name: str, reason: str) -> None:
        if len(self.skipped) == MOST_SURFACES:
            raise too_large("The limit for a model is {most:,} parts that cannot be used.", MOST_SURFACES)
        self.skipped.append(Skipped(kind, plain(name), reason))

    @contextmanager
    def skipping(self, kind: str, name: str) -> Iterator[None]:
        """List the part as skipped if the block finds it unusable."""
        try:
            yield
        except Unusable as reason:
            self.skip(kind, name, str(reason))

    def add_construction(self, key: str, construction: Construction) -> None:
        if len(self.constructions) == MOST_CONSTRUCTIONS:
            raise too_many_constructions()
        if key in self.constructions:
            raise Unusable("An earlier construction has the same identifier.")
        if len(construction.layers) > LAYERS:
            raise Unusable(sentence("It has more than {most} layers, which is the limit.", most=LAYERS))
        self.constructions[key] = construction

    def add_surface(self, surface: Surface) -> None:
        if len(self.surfaces) == MOST_SURFACES:
            raise too_large("The limit for a model is {most:,} surfaces.", MOST_SURFACES)
        self.surfaces.append(surface)


def too_large(wording: str, most: int) -> InputError:
    """`wording` states the limit, as `{most}`."""
    return InputError("file", "too_large", " ".join([sentence(wording, most=most), "Export a part of it."]))


def too_many_constructions() -> InputError:
    return too_large("The limit for a model is {most:,} constructions.", MOST_CONSTRUCTIONS)


def broken(message: str) -> InputError:
    return InputError("file", "invalid_file", message)


def plain(name: object) -> str:
    """Return a name from a file as one line that a document accepts."""
    return " ".join(re.sub(r"[\x00-\x1f\ud800-\udfff]", " ", str(name or "")[:1000]).split())[:200]


def number(value: object, what: str, *, owner: str = "") -> float | None:
    """Return a number from a file, or None if it is left blank.

    `what` is the name of its field in the file's own format, and `owner` the name of what it belongs to.
    """
    text = "" if value is None else str(value).strip()
    if not text:
        return None
    try:
        # Fortran writes 1D-3, and some exporters follow the machine's decimal comma.
        result = float(text.lower().replace("d", "e").replace(",", "."))
    except ValueError:
        result = math.nan
    if not abs(result) < 1e12:
        wording = (
            "The {field} of “{owner}” is “{text}”, which is not a usable number."
            if owner
            else "The field “{field}” holds “{text}”, which is not a usable number."
        )
        raise Unusable(sentence(wording, field=what, owner=owner, text=plain(text)[:40]))
    return result


_REFUSED = {
    "thickness": "The thickness of “{name}” cannot be used.",
    "conductivity": "The conductivity of “{name}” cannot be used.",
    "resistance": "The resistance of “{name}” cannot be used.",
    "density": "The density of “{name}” cannot be used.",
    "specific_heat": "The specific heat of “{name}” cannot be used.",
}


def layer_of(
    name: str,
    *,
    thickness: float | None = None,
    conductivity: float | None = None,
    resistance: float | None = None,
    **others: Any,
) -> Layer:
    """Return a checked layer. Zero means "not known", as exporters use it, except for a thickness."""
    values = {key: value for key, value in others.items() if value}
    if thickness and conductivity:
        values["conductivity"] = conductivity
    elif resistance:
        values["resistance"] = resistance
    elif not (thickness and "air" in values):
        values = {"enabled": False}
    try:
        return read(Layer, {"name": plain(name), "thickness": thickness, **values})
    except InputError as error:
        problem = error.problems[0]
        refusal = sentence(_REFUSED.get(problem.field, "“{name}” cannot be used."), name=plain(name))
        raise Unusable(f"{refusal} {problem.message}") from None
