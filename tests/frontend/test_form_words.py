"""A form takes its words from the declarations of its fields."""

import pytest
from django.urls import get_resolver
from msgspec import inspect

from calc.engine.building.document import Building
from calc.engine.core.schema import spec_of
from calc.engine.section.rectangles import SectionInput
from envelope.assemblies.design import Design
from envelope.exchange.choices import ImportChoices
from frontend.live.form import Field, declared_fields, fixed_length
from frontend.live.views import LiveView
from frontend.live.widgets import render
from frontend.tools.tool import tools


def pages_under(view):
    for page in view.__subclasses__():
        yield page
        yield from pages_under(page)


def shown_in(spec, path):
    yield path, spec
    inner = {"0": spec.item()} if spec.is_list else declared_fields(spec)
    for name, member in inner.items():
        if not member.hidden and not member.reference:
            yield from shown_in(member, f"{path}.{name}")


@pytest.fixture(scope="module")
def shown():
    assert get_resolver().url_patterns  # which imports every page
    documents = {page.document for page in pages_under(LiveView) if hasattr(page, "document")}
    documents |= {tool.calculator.input for tool in tools().values()}
    documents.remove(ImportChoices)  # its lists hold the ticks of tables, and are never shown as rows
    fields = [field for document in documents for field in shown_in(spec_of(document), document.__name__)]
    assert "Design.layers" in dict(fields)
    return fields


def form_of(document, draft):
    return Field(spec_of(document), "", draft, {}, None)


def test_every_list_that_can_grow_names_its_rows(shown):
    assert not [path for path, spec in shown if spec.is_list and not fixed_length(spec) and not spec.row]


def test_a_choice_is_automatic_where_its_help_tells_of_a_default(shown):
    choices = [(path, s) for path, s in shown if s.variants or isinstance(s.type, inspect.LiteralType)]
    assert not [path for path, spec in choices if spec.automatic != ("By default" in spec.description)]
    assert ">Automatic</option>" in render(form_of(Design, {})["heat_flow_direction"])


def test_rows_and_their_buttons_have_the_declared_name():
    html = render(form_of(SectionInput, {"boundaries": [{}]})["boundaries"])
    assert ">Boundary 1<" in html
    assert '"Remove boundary 1"' in html
    assert ">+ Add boundary<" in html


@pytest.mark.parametrize(
    ("document", "path", "words"),
    [
        (Design, "layers.3.framing.spacing", "Layer 4, framing, spacing"),
        (Building, "elements.0.openings.1", "Element 1, opening 2"),
        (Building, "spaces.0.surfaces.1.u_value", "Unheated space 1, surface 2, U-value"),
    ],
)
def test_a_fault_is_placed_in_words(document, path, words):
    assert form_of(document, {}).whereabouts(path) == words
