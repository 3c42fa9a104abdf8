"""The API against its own schema: no 500, and no reply that departs from it."""

import copy
import re
from random import Random

import pytest
import schemathesis
from django.core import signals
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from envelope.exchange.uploads import read_upload
from tests.envelope.exchange.files import text_of
from tests.office import DEPTH, undone, upload
from tests.openapi import examples, operations, schema

pytestmark = pytest.mark.django_db
JSON = "application/json"
CHECKS = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]
FILES = {
    "/api/v1/imports/": text_of("cabin.idf"),
    "/api/v1/tasks/imports/": text_of("cabin.idf"),
    "/api/v1/materials/import/": "Name,Conductivity (W/mK)\nCork,0.04\n",
}
TAKE_INPUT = [
    key
    for key, operation in operations().items()
    if "requestBody" in operation
    or sum(p["in"] == "query" for p in operation["parameters"]) > 1  # beyond `units`
]


@pytest.fixture(scope="module")
def api_schema(office):
    loaded = schemathesis.openapi.from_dict(copy.deepcopy(schema()))
    loaded.config.analysis.constants.enabled = False  # it would parse all our source, for values to try
    loaded.config.generation.codec = None  # the same characters as UTF-8, without trying to encode each
    loaded.app = get_wsgi_application()
    # As Django's own test client does: the connection holds the test's transaction.
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    yield loaded
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


def stored_ids(path, office):
    known = office.ids | {"export": "csv", "drawings": "heat-loss" if "projects" in path else "section"}
    return {name: known[word] for word, name in re.findall(r"(\w+)[/.]\{(\w+)\}", path)}


def checked(case, office):
    with undone():
        reply = case.call(headers={"Authorization": f"Token {office.key}", "Host": "localhost"})
    case.validate_response(reply, checks=CHECKS)
    return reply


def examples_for(method, path, office):
    """The documented requests, with the ids that only a reader can supply."""
    filled = {"project": office.ids["projects"], "username": "stranger"}
    found = examples(operations()[method, path])
    if any("token" in example for example in found):
        file = upload("cabin.idf", text_of("cabin.idf"))
        filled["token"] = read_upload(file, office.users["owner"]).token()
    return [{name: filled.get(name, value) for name, value in example.items()} for example in found]


@pytest.mark.parametrize(("method", "path"), operations())
def test_each_operation_works_as_documented(api_schema, office, method, path):
    takes = operations()[method, path].get("requestBody", {}).get("content", {})
    if list(takes) == ["multipart/form-data"]:
        bodies = [{"media_type": "multipart/form-data", "body": {"file": FILES[path].encode()}}]
    else:
        bodies = [{"media_type": JSON, "body": b} for b in examples_for(method, path, office)]
    assert bodies or not takes, "this operation needs an example"
    for body in bodies or [{}]:
        case = api_schema[path][method].Case(
            path_parameters=stored_ids(path, office), query={"units": "ip"}, **body
        )
        reply = checked(case, office)
        assert reply.status_code < 300 or (method == "delete" and b"in_use" in reply.content), reply.content


def ends(described):
    """Return the values at the edges of what a field allows."""
    found = [described[end] for end in ("minimum", "maximum") if end in described]
    found += [described["exclusiveMinimum"] + 1e-12] if "exclusiveMinimum" in described else []
    return found + described.get("enum", []) + [True, False] * (described.get("type") == "boolean")


def edits(described, holder, key):
    """Yield each place at or under `holder[key]`, given or not, with each of its ends."""
    if "$ref" in described:
        described = schema()["components"]["schemas"][described["$ref"].rpartition("/")[2]]
    value = holder.get(key) if isinstance(holder, dict) else holder[key]
    fields = described.get("properties", {})
    tags = {name: field["enum"][0] for name, field in fields.items() if len(field.get("enum", ())) == 1}
    yield from ((holder, key, end) for end in ends(described))
    for option in described.get("anyOf", []) + described.get("oneOf", []):
        yield from edits(option, holder, key)
    if isinstance(value, dict) and all(value.get(name, tag) == tag for name, tag in tags.items()):
        for name in fields:
            yield from edits(fields[name], value, name)
    if isinstance(value, list) and isinstance(described.get("items"), dict):
        for index in range(len(value)):
            yield from edits(described["items"], value, index)


def pushed(example, described, random):
    """A wholly generated request seldom gets past the checks across fields. An example with extreme values does."""
    root = [copy.deepcopy(example)]
    places = list(edits(described, root, 0))
    for holder, key, end in random.sample(places, min(len(places), random.randint(1, 3))):
        holder[key] = end
    return root[0]


@pytest.mark.parametrize(("method", "path"), TAKE_INPUT)
def test_generated_requests(api_schema, office, method, path):
    cases = (
        api_schema[path][method].as_strategy(generation_mode=mode) for mode in schemathesis.GenerationMode
    )

    @seed(1)
    @settings(max_examples=3 * DEPTH, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(st.one_of(cases))
    def check(case):
        case.path_parameters = stored_ids(path, office)
        checked(case, office)

    check()


@pytest.mark.parametrize(("method", "path"), [key for key in TAKE_INPUT if examples(operations()[key])])
def test_examples_at_the_ends_of_their_ranges(api_schema, office, method, path):
    described = operations()[method, path]["requestBody"]["content"][JSON]["schema"]
    random = Random(path)
    for example in examples_for(method, path, office) * 2 * DEPTH:
        case = api_schema[path][method].Case(
            path_parameters=stored_ids(path, office),
            query={"units": random.choice(["si", "ip"])},
            media_type=JSON,
            body=pushed(example, described, random),
        )
        checked(case, office)
