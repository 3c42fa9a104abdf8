"""A misspelt field in a template is an error."""

import re

import pytest
from django.contrib.messages import Message
from django.core.paginator import Page, Paginator
from django.forms import BoundField
from django.http import HttpRequest
from django.template import Context, Engine, Template
from django.template.base import Variable

from calc.engine.core.schema import spec_of
from calc.engine.steady.u_value import MethodResult
from envelope.assemblies.design import Design
from frontend.live.form import Field, UnknownFieldError
from tests.support import ROOT
from tests.templates import PACKAGES, misspelt_lookups  # noqa: F401

# What Django itself gives a template, and our Python therefore need not mention.
DJANGOS = {
    *("forloop", "counter", "counter0", "grouper", "csrf_token", "validlink"),
    *(name for given in (BoundField, HttpRequest, Message, Page, Paginator) for name in dir(given)),
}


def rendered(text):
    form = Field(spec_of(Design), "", {"layers": [{}]}, {}, None)
    context = {"form": form, "result": MethodResult(0.25, 4.0), "panel": {"u_value": 0.25}}
    return Template("{% load envelope economics %}" + text).render(Context(context))


@pytest.mark.parametrize(
    "text",
    [
        "{% field form.nmae %}",
        "{% field form.layers.0.nmae %}",
        "{% field form.cost.price.nmae %}",
        "{% field form.cost fold='nmae' %}",
        "{% choice form.nmae panel %}",
        "{% fields form.nmae %}",
        "{% fields form 'notes nmae' %}",
        "{% fields form skip='nmae' %}",
        "{% fields form 'cost' fold='nmae' %}",
        "{% if form.nmae.given %}{% endif %}",
        "{{ result|show:'nmae' }}",
        "{{ result|number:'nmae:2' }}",
        "{{ result|cells:'u_value nmae' }}",
        "{{ result.u_value|show:'nmae' }}",
        "{% figure 'U' result 'nmae' %}",
    ],
)
def test_the_tags_and_filters_refuse_a_misspelt_field(text, misspelt_lookups):  # noqa: F811
    with pytest.raises(UnknownFieldError, match="nmae"):
        rendered(text)
    misspelt_lookups.clear()


@pytest.mark.parametrize(
    "text",
    [
        "{{ result.nmae }}",
        "{% if result and result.nmae %}{% endif %}",
        "{% if form and form.nmae %}{% endif %}",
    ],
)
def test_a_misspelt_look_up_fails_the_test_that_renders_it(text, misspelt_lookups):  # noqa: F811
    rendered(text)
    assert "nmae" in misspelt_lookups.pop()


def test_a_page_without_results_still_renders():
    text = "{{ steady.u_value }}{{ panel.chart }}{{ result.error.real }}{{ steady|show:'u_value' }}"
    assert rendered(text) == "–"


def test_a_field_of_another_member_of_a_union_is_left_out():
    price = Field(spec_of(Design), "", {}, {}, None)["cost"]["price"]
    others = {name for variant in price.spec.variants.values() for name in variant.fields} - set(
        price.members
    )
    assert {rendered(f"{{% field form.cost.price.{name} %}}") for name in others} == {""}


def words_in(pattern, texts):
    return {
        word for text in texts for found in re.findall(pattern, text) for word in re.findall(r"\w+", found)
    }


def test_every_name_that_a_template_reads_is_written_somewhere(monkeypatch):
    """This also reaches the keys of contexts and dicts, and the branches that no test renders."""
    files = [*ROOT.glob("frontend/templates/**/*.html"), *ROOT.glob("materials/templates/**/*.html")]
    templates = {file: file.read_text(encoding="utf-8") for file in files}
    python = [file.read_text(encoding="utf-8") for package in PACKAGES for file in package.rglob("*.py")]
    known = DJANGOS | words_in(r"\w+", python)
    known |= {f"get_{name}_display" for name in known}
    known |= words_in(r"\w+=| as \w+ %}|{% for .*? in ", templates.values())

    read, begin = [], Variable.__init__
    monkeypatch.setattr(Variable, "__init__", lambda self, text: begin(self, text) or read.append(self))
    unknown = set()
    for file, text in templates.items():
        read.clear()
        Engine.get_default().from_string(text)
        names = {name for variable in read for name in variable.lookups or ()}
        unknown |= {(file.name, name) for name in names - known if not name.isdecimal()}
    assert not unknown, f"misspelt, or to be listed in DJANGOS: {sorted(unknown)}"
