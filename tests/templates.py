"""Fails any test in which a template of ours asks an object for something that it does not have.

Django prints nothing for such a look-up. These are let through, since a live page also renders without results:
a name that the context or a dict lacks, and anything asked of nothing or of a plain value.
tests/frontend/test_templates.py checks the spelling of those.
"""

from collections.abc import Mapping
from pathlib import Path

import pytest
from django.http import HttpRequest
from django.template.base import Variable, VariableDoesNotExist
from django.template.context import BaseContext

from frontend.live.form import Field, UnknownFieldError

PACKAGES = [Path(__file__).parent.parent / name for name in ("calc", "envelope", "frontend", "materials")]


def is_ours(template):
    """A template made from a string is a test's own."""
    return template.origin.loader is None or any(map(Path(template.origin.name).is_relative_to, PACKAGES))


def may_lack(holder, name):
    if holder is None or isinstance(holder, BaseContext | Mapping):
        return True
    if isinstance(holder, HttpRequest):  # a refusal may be rendered before the middleware has added these
        return name in ("user", "session")
    if isinstance(holder, Field):  # it refuses by itself a name that none of its kinds has
        return True
    return name.isdecimal() or isinstance(
        holder, str | int | float | list
    )  # a draft can hold any JSON anywhere


@pytest.fixture(autouse=True)
def misspelt_lookups(monkeypatch):
    """They are listed and not raised, because `{% if a and b %}` swallows every exception."""
    found = []
    look_up = Variable._resolve_lookup

    def watched(variable, context):
        try:
            return look_up(variable, context)
        except Exception as error:
            template = getattr(getattr(context, "render_context", None), "template", None)
            if template and is_ours(template):
                if isinstance(error, VariableDoesNotExist):
                    name, holder = error.params
                    if not may_lack(holder, name):
                        found.append(f"{template.name}: {variable}: {type(holder).__name__} has no “{name}”")
                elif isinstance(error, UnknownFieldError):
                    found.append(f"{template.name}: {variable}: {error}")
            raise

    monkeypatch.setattr(Variable, "_resolve_lookup", watched)
    yield found
    assert sorted(set(found)) == []
