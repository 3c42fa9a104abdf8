"""What the user sees before anything is stored."""

from typing import Annotated, Literal

from msgspec import Meta

from calc.engine.core import units
from calc.engine.core.measured import Angle, Area
from calc.engine.core.results import Figures, Notice
from calc.engine.core.schema import measure
from calc.engine.model.assembly import Kind
from envelope.exchange.contradictions import PreviewContradiction
from envelope.exchange.found import Skipped
from envelope.exchange.matching import PreviewMatch
from envelope.exchange.proposals import PreviewAssembly


class PreviewElement(Figures):
    name: str
    kind: Kind
    beyond: str
    azimuth: Angle
    slope: Angle
    area: Area  # gross
    opening_area: Area


class PreviewSpace(Figures):
    name: str
    heated: bool


class PreviewProject(Figures, kw_only=True):
    name: str
    selected: bool = True
    climate: str | None
    climate_name: str
    problem: str = ""  # what stands in the way of storing it
    floor_area: Area | None = None
    volume: Annotated[float, measure(units.VOLUME)] | None = None
    elements: tuple[PreviewElement, ...] = ()
    spaces: tuple[PreviewSpace, ...] = ()
    variants: tuple[str, ...] = ()
    calculations: tuple[str, ...] = ()
    warnings: tuple[Notice, ...] = ()


class ImportPreview(Figures, kw_only=True):
    token: Annotated[str, Meta(description="Send this to `imports/accept/` within a day.")]
    file_name: str
    format: Literal["idf", "epjson", "gbxml", "ifc", "envelope"]
    assemblies: tuple[PreviewAssembly, ...]
    matches: tuple[PreviewMatch, ...] = ()
    contradictions: tuple[PreviewContradiction, ...] = ()
    project: PreviewProject | None = None
    skipped: tuple[Skipped, ...] = ()
    warnings: tuple[Notice, ...] = ()
