"""Up to four designs side by side. The session holds them."""

from typing import Annotated, Any

from django.http import HttpRequest
from msgspec import Meta

from calc.engine.core.errors import within
from calc.engine.core.schema import Document, Noun, about
from calc.engine.core.writing import write
from envelope.assemblies.design import Design
from envelope.documents import read_document
from envelope.drawings.assembly import thumbnail
from envelope.studies.study import Study
from frontend.editor.extensions import headlines
from frontend.live.views import LiveView

MOST_COMPARED = 4
_KEY = "comparison"


class Comparison(Document):
    designs: Annotated[
        tuple[Design, ...], Meta(max_length=MOST_COMPARED), about(row=Noun("Design", "design"))
    ] = ()


def _column(study: Study) -> dict[str, Any]:
    with within("", replacing="assembly"):
        steady = study.steady
    return {
        "design": study.design,
        "steady": steady,
        "climate": study.climate,
        "thumbnail": thumbnail(study.assembly),
    }


def add_to_comparison(request: HttpRequest, design: Design, user: Any) -> None:
    """The oldest makes room. One with no U-value is refused: it would leave the page without its columns."""
    _column(Study(design, user))
    added = write(design)
    others = [held for held in request.session.get(_KEY, []) if held != added]
    request.session[_KEY] = [*others, added][-MOST_COMPARED:]


class Compare(LiveView):
    document = Comparison
    template_name = "frontend/editor/compare.html"
    title = "Compare"
    section = "editor"
    remember = False

    def initial(self) -> dict[str, Any]:
        return {"designs": list(self.request.session.get(_KEY, []))}

    def do_add(self, path: str, id: str) -> None:
        self.draft.insert(path, write(read_document(Design, id, self.user)))

    def results(self, comparison: Comparison) -> dict[str, Any]:
        studies = [Study(design, self.user) for design in comparison.designs]
        columns = [_column(study) for study in studies]
        self.request.session[_KEY] = [write(design) for design in comparison.designs]
        return {
            "columns": columns,
            "figures": list(zip(*map(headlines, studies), strict=True)),
            "has_room": len(studies) < MOST_COMPARED,
            "mixed_standards": len({design.standard for design in comparison.designs}) > 1,
        }
