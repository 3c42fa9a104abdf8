import logging

import pytest
from django.db import OperationalError
from django.test import Client

from envelope.accounts.models import User
from envelope.api.endpoints import calculations

U_VALUE = "/api/v1/calc/u-value/"


def problem_in(reply):
    [problem] = reply.json()["errors"]
    assert set(problem) == {"field", "code", "message"}
    return reply.status_code, problem["field"], problem["code"]


def failing(error):
    def fail(*args, **kwargs):
        raise error

    return fail


@pytest.mark.parametrize(
    ("method", "path", "headers", "expected"),
    [
        ("GET", "/api/v1/nothing/", {}, (404, "", "not_found")),
        ("POST", "/api/v2/", {}, (404, "", "not_found")),
        ("POST", "/api/v1/calc/u-value", {}, (404, "", "not_found")),
        ("GET", U_VALUE, {}, (405, "", "method_not_allowed")),
        ("POST", U_VALUE + "?units=metric", {}, (400, "units", "invalid_choice")),
        ("POST", U_VALUE + "?search=a%00b", {}, (400, "search", "invalid")),
        ("POST", U_VALUE + "?" + "a=1&" * 20_001, {}, (400, "", "bad_request")),
        ("GET", "/api/v1/tokens/a%00b/", {}, (400, "", "invalid")),
        ("POST", U_VALUE, {"Accept": "text/csv"}, (406, "", "not_acceptable")),
        ("POST", U_VALUE, {"Host": "elsewhere.example"}, (400, "", "unknown_host")),
        ("POST", "/api/v1/schema/", {}, (405, "", "method_not_allowed")),
        ("GET", "/api/v1/docs/", {"Authorization": "Token wrong"}, (401, "", "authentication_failed")),
    ],
    ids=lambda value: f"{value}"[:40],
)
def test_every_refusal_has_the_one_shape(db, client, method, path, headers, expected):
    assert problem_in(client.generic(method, path, headers=headers)) == expected


def test_a_body_over_the_limit_is_a_413(db, client):
    assert problem_in(client.post(U_VALUE, b" " * 20_000_001, "application/json")) == (413, "", "too_large")


def test_a_fault_is_logged_and_not_shown(db, monkeypatch, caplog):
    monkeypatch.setattr(calculations, "read_document", failing(RuntimeError("the inner detail")))
    reply = Client(raise_request_exception=False).post(U_VALUE, {}, "application/json")
    assert problem_in(reply) == (500, "", "server_error")
    assert "the inner detail" in caplog.text
    assert "the inner detail" not in reply.text


@pytest.mark.parametrize(
    ("method", "path", "headers", "status", "words"),
    [
        ("GET", "/nothing/", {}, 404, "There is nothing here"),
        ("GET", "/a%00b/", {}, 400, "NUL"),
        ("GET", "/", {"Host": "elsewhere.example"}, 400, "ENVELOPE_HOSTS"),
        ("POST", "/sign-in/", {}, 403, "reload the page"),
    ],
)
def test_a_refused_page_says_what_to_do(db, method, path, headers, status, words):
    reply = Client(enforce_csrf_checks=True).generic(method, path, headers=headers)
    assert reply.status_code == status
    assert words in reply.text


def test_the_page_for_a_fault_needs_no_database():
    client = Client(raise_request_exception=False)  # without the `db` fixture, every query fails
    client.cookies["sessionid"] = "a" * 32
    reply = client.get("/account/")
    assert reply.status_code == 500
    assert "Something went wrong" in reply.text


def test_the_log_holds_no_secret_link(db, caplog):
    caplog.set_level(logging.INFO)
    Client(enforce_csrf_checks=True).post("/setup/the-secret/?q=another-secret")
    assert "POST /setup/<key>/ 403" in caplog.text
    assert "CSRF" in caplog.text
    assert "secret" not in caplog.text


def test_the_log_gives_a_route_in_plain_words(db, client, caplog):
    caplog.set_level(logging.INFO)
    client.get("/api/v1/runs/some-id/results.csv")
    assert "GET /api/v1/runs/<pk>/results.csv 401" in caplog.text


def test_the_log_says_how_to_allow_a_host(db, client, caplog):
    client.get("/", headers={"Host": "elsewhere.example"})
    assert "add 'elsewhere.example' to ENVELOPE_HOSTS" in caplog.text
    assert "Traceback" not in caplog.text


def test_the_operator_can_require_an_account(api, client, owner, settings):
    settings.REQUIRE_ACCOUNT = True
    wall = {"assembly": {"layers": [{"resistance": 1}]}}
    assert problem_in(api().post(U_VALUE, wall)) == (401, "", "not_authenticated")
    assert api(owner).post(U_VALUE, wall).status_code == 200
    assert client.get("/")["Location"] == "/sign-in/?next=/"
    assert client.get("/", headers={"HX-Request": "true"})["HX-Redirect"] == "/sign-in/"
    for path in ("/healthz", "/sign-in/", "/sign-up/", "/password-reset/"):
        assert client.get(path).status_code == 200


def test_the_health_check_fails_with_the_database(client, monkeypatch):
    monkeypatch.setattr(User.objects, "exists", failing(OperationalError()))
    assert client.get("/healthz").status_code == 503


@pytest.mark.parametrize(
    "path", ["/admin/login/", "/api/v1/docs/", "/nothing/", "/static/admin/css/base.css"]
)
def test_the_content_security_policy_is_strict(db, client, path):
    policy = client.get(path)["Content-Security-Policy"]
    assert "default-src 'self';" in policy
    assert "unsafe" not in policy
