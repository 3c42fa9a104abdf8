"""The project's own small models, and ways to read them."""

from functools import cache
from pathlib import Path

import pytest

from envelope.exchange.readers.formats import read_file
from envelope.projects.models import Project
from tests.support import sample

DATA = Path(__file__).parent / "data"


def _need_reader(name):
    if name.endswith(".ifc"):
        pytest.importorskip("ifcopenshell", reason="it is the extra `ifc`")


def text_of(name, *swaps):
    """Return a fixture with each pair of texts swapped. A swap that finds nothing is a fault in the test."""
    _need_reader(name)
    text = (DATA / name).read_text(encoding="utf-8")
    for old, new in swaps:
        assert old in text
        text = text.replace(old, new)
    return text


def model_of(name, *swaps):
    return read_file(text_of(name, *swaps).encode())


@cache
def sample_model(name):
    _need_reader(name)
    return read_file(sample(name).read_bytes())


def named(items, name):
    return next(item for item in (items.values() if isinstance(items, dict) else items) if item.name == name)


def resistance(construction):
    return sum(
        a.resistance or (a.thickness / a.conductivity if a.conductivity else 0) for a in construction.layers
    )


def reason(model, name):
    return named(model.skipped, name).reason


def by_name(items):
    return {item["name"]: item for item in items}


def codes_of(part):
    return {warning["code"] for warning in part["warnings"]}


def project_of(importer, preview, **choices):
    return Project.objects.get(id=importer.accept(preview, **choices)["project"]["id"])


def building_of(importer, name, *swaps, **choices):
    return project_of(importer, importer.preview(name, *swaps), **choices).building
