"""`openapi.yaml` is the API as it was last released."""

import json
from pathlib import Path

import pytest
import yaml

from tests.openapi import schema
from tests.releases.breaking import breaking_changes

SOME_PATHS = [f"/api/v1/{path}/" for path in ("calc/u-value", "calc/section", "materials", "runs")]


def test_no_client_of_the_released_api_is_broken():
    text = Path(__file__).with_name("openapi.yaml").read_text(encoding="utf-8")
    assert list(breaking_changes(yaml.load(text, yaml.CSafeLoader), schema())) == []


def changes_after(path, value):
    """Set one entry of today's schema, or with None remove it."""
    today = schema() | {"paths": {path: schema()["paths"][path] for path in SOME_PATHS}}
    changed = holder = json.loads(json.dumps(today))
    *parents, last = path.split()
    for key in parents if parents[0] == "paths" else ["components", "schemas", *parents]:
        holder = holder[key]
    holder[last] = value
    if value is None:
        del holder[last]
    return "\n".join(breaking_changes(today, changed))


@pytest.mark.parametrize(
    ("path", "value", "said"),
    [
        ("paths /api/v1/calc/u-value/ post", None, "POST /api/v1/calc/u-value/ is gone"),
        ("paths /api/v1/calc/u-value/ post security", [{"tokenAuth": []}], "now needs an account"),
        ("paths /api/v1/materials/ get parameters", [], "search is gone"),
        ("Layer properties thickness", None, "request assembly layers thickness is gone"),
        ("Layer required", ["name"], "now needs name"),
        ("Assembly properties layers maxItems", 59, "has a lower maxItems"),
        ("Assembly properties kind enum", ["wall"], "is no longer 'roof'"),
        ("Assembly properties kind default", "roof", "has another default"),
        ("Rectangle properties x x-unit", "mm", "has another unit"),
        ("RunRecord properties progress type", ["number", "null"], "reply progress may now be null"),
        ("RunRecord required", [], "may lack state"),
    ],
)
def test_a_breaking_change_is_found(path, value, said):
    assert said in changes_after(path, value)


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("paths /api/v1/new/", {"get": {"responses": {}}}),
        ("Layer properties colour", {"type": "string"}),
        ("Assembly properties layers maxItems", 100),
        ("Assembly properties kind enum", ["wall", "roof", "ceiling", "floor", "door"]),
        ("RunRecord properties seconds", {"type": "number"}),
    ],
)
def test_an_addition_passes(path, value):
    assert changes_after(path, value) == ""
