"""`Idempotency-Key`. The statuses are those of the IETF's draft: 409 while under way, 422 for another request."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from datetime import timedelta
from unittest.mock import patch

import pytest
from django.db import OperationalError, connection, transaction
from django.db.models import F
from django.test.client import encode_multipart

from envelope.accounts.models import IdempotencyKey, Token
from envelope.api import idempotency
from envelope.assemblies import saving
from envelope.assemblies.models import SavedAssembly
from materials.models import Material
from tests.installation import OnTestDatabase, http
from tests.office import upload

ASSEMBLIES = "/api/v1/assemblies/"
WALL = {"name": "Wall", "layers": [{"thickness": 0.1, "conductivity": 0.04}]}
TABLE = "Name,Conductivity (W/mK)\nCork,0.04\n"
create_assembly = saving.create_assembly


@pytest.fixture
def post(api, owner):
    def send(body=WALL, key="first", path=ASSEMBLIES, user=owner):
        return api(user).post(path, body, headers={"Idempotency-Key": key})

    return send


def refusal(reply):
    return reply.status_code, reply.json()["errors"][0]["code"]


def copies():
    return SavedAssembly.objects.count()


def let_pass(time):
    IdempotencyKey.objects.update(created=F("created") - time, deadline=F("deadline") - time)


@contextmanager
def saving_by(function):
    with patch.object(saving, "create_assembly", function):
        yield


def fault_before_saving(*_):
    raise RuntimeError


def fault_after_saving(*arguments):
    create_assembly(*arguments)
    raise RuntimeError


def fault_that_rolls_back(*arguments):
    with transaction.atomic():
        fault_after_saving(*arguments)


def die_during(post, fault):
    """As a killed process does, the request tidies nothing up."""
    with saving_by(fault), patch.object(idempotency._Claim, "settle"), pytest.raises(RuntimeError):
        post()


def test_a_retry_gets_the_first_reply(post):
    first, again = post(), post(dict(reversed(WALL.items())), '"first"')
    assert (again.status_code, again.content, copies()) == (201, first.content, 1)
    assert "Idempotent-Replayed" not in first
    assert again["Idempotent-Replayed"] == "true"


def test_each_key_and_each_user_gets_a_copy(post, stranger):
    assert len({reply.json()["id"] for reply in (post(), post(key="second"), post(user=stranger))}) == 3


@pytest.mark.parametrize(
    "other",
    [{"body": WALL | {"name": "Roof"}}, {"path": f"{ASSEMBLIES}?units=ip"}, {"path": "/api/v1/projects/"}],
)
def test_a_key_serves_one_request(post, other):
    first = post()
    assert refusal(post(**other)) == (422, "key_reused")
    assert (post().content, copies()) == (first.content, 1)


@pytest.mark.parametrize("key", ["", '""', "k" * 256, "clé", 'a"b'])
def test_a_malformed_key_is_refused(post, key):
    assert (refusal(post(key=key)), copies()) == ((400, "invalid"), 0)


def test_a_visitor_leaves_no_key(post):
    assert post(user=None).status_code == 401
    assert post({"assembly": WALL}, path="/api/v1/calc/u-value/", user=None).status_code == 200
    assert not IdempotencyKey.objects.exists()


def test_an_upload_is_known_by_its_content_and_not_its_boundary(api, owner):
    def send(boundary, table):
        body = encode_multipart(boundary, {"file": upload("table.csv", table)})
        media = f"multipart/form-data; boundary={boundary}"
        return api(owner).post(
            "/api/v1/materials/import/", body, content_type=media, headers={"Idempotency-Key": "first"}
        )

    first, again = send("one", TABLE), send("two", TABLE)
    assert (again.status_code, again.content) == (201, first.content)
    assert refusal(send("one", TABLE.replace("Cork", "Hemp"))) == (422, "key_reused")
    assert [material.name for material in Material.objects.all()] == ["Cork"]


def test_a_refused_request_frees_its_key(post):
    assert post({"layers": []}).status_code == 400
    assert post().status_code == 201


@pytest.mark.parametrize("fault", [fault_before_saving, fault_that_rolls_back])
def test_a_fault_that_stored_nothing_frees_its_key(post, fault):
    with saving_by(fault), pytest.raises(RuntimeError):
        post()
    assert (post().status_code, copies()) == (201, 1)


def test_a_fault_after_saving_is_told_of(post):
    with saving_by(fault_after_saving), pytest.raises(RuntimeError):
        post()
    assert (refusal(post()), copies()) == ((409, "reply_lost"), 1)


@pytest.mark.parametrize("fault", [fault_before_saving, fault_that_rolls_back])
def test_a_death_before_saving_holds_the_key_only_for_a_while(post, fault):
    die_during(post, fault)
    assert refusal(post()) == (409, "request_under_way")
    let_pass(idempotency.PATIENCE)
    assert (post().status_code, copies()) == (201, 1)


def test_a_death_after_saving_is_told_of(post):
    die_during(post, fault_after_saving)
    let_pass(idempotency.PATIENCE)
    assert (refusal(post()), copies()) == ((409, "reply_lost"), 1)


def test_a_reply_that_cannot_be_kept_is_still_given(post):
    with patch.object(idempotency._Claim, "settle", side_effect=OperationalError):
        assert post().status_code == 201
    assert (post().status_code, copies()) == (409, 1)


def test_a_tokens_secret_is_replayed_but_not_stored(post, settings):
    token = {"body": {"name": "Nightly"}, "path": "/api/v1/tokens/"}
    secret = post(**token).json()["key"]
    assert (post(**token).json()["key"], Token.objects.count()) == (secret, 1)
    assert secret not in str([bytes(key.sealed_reply) for key in IdempotencyKey.objects.all()])
    settings.SECRET_KEY = "the database alone does not open it"
    assert refusal(post(**token)) == (409, "reply_lost")


def test_keys_last_a_day(post, stranger):
    post(), post(user=stranger)
    let_pass(timedelta(hours=23))
    assert (post().status_code, copies()) == (201, 2)
    let_pass(timedelta(hours=1))
    assert (post().status_code, copies(), IdempotencyKey.objects.count()) == (201, 3, 1)


@contextmanager
def paused_before_saving(post):
    """Yield the future reply of a request that waits, in another thread, until the block ends."""
    arrived, go_on = threading.Event(), threading.Event()

    def pause(*arguments):
        if not arrived.is_set():
            assert not connection.in_atomic_block
            arrived.set()
            go_on.wait(120)
        return create_assembly(*arguments)

    def send():
        try:
            return post()
        finally:
            connection.close()

    with saving_by(pause), ThreadPoolExecutor(1) as pool:
        first = pool.submit(send)
        try:
            assert arrived.wait(120)
            yield first
        finally:
            go_on.set()


@pytest.mark.django_db(transaction=True)
def test_a_retry_while_the_first_is_under_way_is_asked_to_wait(post):
    with paused_before_saving(post) as first:
        early = post()
    assert (refusal(early), early["Retry-After"]) == ((409, "request_under_way"), "1")
    assert (post().content, copies()) == (first.result().content, 1)


@pytest.mark.django_db(transaction=True)
def test_a_request_that_was_taken_for_dead_cannot_save(post):
    with paused_before_saving(post) as first:
        let_pass(idempotency.PATIENCE)
        second = post()
    assert refusal(first.result()) == (409, "request_under_way")
    assert (second.status_code, post().content, copies()) == (201, second.content, 1)


@pytest.mark.django_db(transaction=True)
def test_retries_at_once_to_two_servers_make_one_copy(owner, tmp_path):
    token, site = Token.issue(owner, "Test").key, OnTestDatabase(tmp_path / "home")

    def send(server, key):
        return http(token).post(
            server.url + ASSEMBLIES, json=WALL, headers={"Idempotency-Key": key}, timeout=120
        )

    with site.serving() as one, site.serving() as other, ThreadPoolExecutor(8) as pool:
        for number in range(1, 6):
            replies = list(pool.map(send, [one, other] * 4, [f"key {number}"] * 8))
            assert {reply.status_code for reply in replies} <= {201, 409}
            assert len({reply.content for reply in replies if reply.ok}) == 1
            assert copies() == number
