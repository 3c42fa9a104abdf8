"""Every POST of the API, sent twice with one `Idempotency-Key`."""

import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.envelope.safety.test_schema import FILES, examples_for, stored_ids
from tests.office import client_of, upload
from tests.openapi import operations

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("path", [path for method, path in operations() if method == "post"])
def test_a_post_that_stores_something_takes_a_key_and_stores_it_once(office, path):
    client, address = client_of(office.users["owner"]), path.format(**stored_ids(path, office))
    example = next(iter(examples_for("post", path, office)), None)

    def send():
        body = ({"file": upload("file", FILES[path])}, "multipart") if path in FILES else (example,)
        with CaptureQueriesContext(connection) as queries:
            reply = client.post(address, *body, headers={"Idempotency-Key": "once"})
        assert reply.status_code < 300, reply.content
        writes = [query["sql"] for query in queries if re.match("INSERT|UPDATE|DELETE", query["sql"])]
        return (reply.status_code, reply.content, reply.get("Location")), writes

    first, writes = send()
    parameters = [parameter["name"] for parameter in operations()["post", path]["parameters"]]
    assert ("Idempotency-Key" in parameters) == bool(writes)
    if writes:
        assert send() == (first, [])
