"""Every route in the URL configuration, with every method, as everyone.

A new route is held to the strictest rule that its address allows, until one of the tables below says otherwise.
"""

import json
import re
from copy import deepcopy
from typing import NamedTuple

import pytest
from django.contrib.admindocs.views import simplify_regex
from django.db import connection
from django.test import override_settings
from django.urls import URLResolver, get_resolver

from envelope.projects.models import Project
from frontend.live.views import LiveView
from tests.office import SECRET, client_of, undone
from tests.openapi import examples, operations

pytestmark = pytest.mark.django_db
EVERYONE = ("owner", "editor", "viewer", "stranger", "visitor")
MEMBERS = EVERYONE[:3]

# What needs no account. Each is matched against the whole of "METHOD /route".
OPEN = (
    r"\w+ /(healthz|sign-(in|up|out)/|password-reset/.*|setup/<key>/|admin/log(in|out)/|units/)?",
    r"\w+ /(gallery|compare|download|options/<kind>|tools.*|shared/<key>.*|(climates|projects)/new)/",
    r"\w+ /(materials|climates|projects)/",
    r"\w+ /materials/(compare/|export.<kind>)",
    r"\w+ /api/v1/(schema|docs|starters|codes|calc/.*)/",
    r"GET /api/v1/(climates/|materials/|materials/export.<kind>)",
)
# What stays open when the operator requires an account.
ALWAYS_OPEN = (
    r"\w+ /(healthz|sign-(in|up|out)/|password-reset/.*|setup/<key>/|admin/log(in|out)/|units/)",
    r"\w+ /(shared/<key>.*|api/v1/(schema|docs))/",
)
# What the owner alone may do to a project, and what any member may, since it makes something of their own.
OWNER_ALONE = (r"DELETE /api/v1/projects/<id>/", r"POST .*/projects/<id>/(members|sharing|delete)/")
ANY_MEMBER = (r"POST .*/projects/<id>/(duplicate|year)/",)
# These answer alike whether the thing is someone else's, finished or gone.
SILENT = (r"\w+ /runs/<id>/progress/", r"POST /assemblies/<id>/")
# The draft of something that has gone can still be saved, as the sender's own.
SAVED_ANEW = (r"POST /assemblies/<id>/",)

PLACEHOLDERS = {"export": "csv", "options": "design", "download": "json"}
FORMS = {
    "/projects/<id>/variants/": {"name": "Another"},
    "/projects/<id>/sharing/": {"username": "stranger", "role": "edit"},
    "/runs/<id>/variant/": {"variant": 1},
    "/shared/<key>/download/": {"download": "json"},
}
# What saves a live page, after an edit of this field.
SAVES = {
    "/assemblies/<id>/": ("revise", "name"),
    "/materials/<id>/edit/": ("save", "name"),
    "/projects/<id>/": ("save", "name"),
    "/projects/<id>/measures/": ("save", "measures.0.name"),
}


class Outcome(NamedTuple):
    status: int
    refused: bool  # or sent to sign in
    stored: bool
    altered: bool  # a row that was there already
    text: str


def routes(patterns=None, prefix=""):
    for pattern in patterns or get_resolver().url_patterns:
        route = prefix + str(pattern.pattern).removeprefix("^")
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, route)
        else:
            route = re.sub(r"<\w+:", "<", simplify_regex(route)).replace("\\", "").replace("<pk>", "<id>")
            yield route, pattern.callback


def methods_of(view):
    if not hasattr(view, "cls"):
        return ["GET", "POST"]
    offered = getattr(view, "actions", None) or dir(view.cls)
    return [method for method in ("GET", "POST", "PUT", "PATCH", "DELETE") if method.lower() in offered]


def matches(patterns, call):
    return any(re.fullmatch(pattern, call) for pattern in patterns)


def address_of(route, office):
    """Fill each placeholder by the word before it."""
    drawing = "heat-loss" if "/projects/" in route else "section"
    known = PLACEHOLDERS | office.ids | {"drawings": drawing}
    return re.sub(r"(\w*)([/.-])<\w+>", lambda m: m[1] + m[2] + known.get(m[1], "1"), route)


def body_of(method, route, office):
    """Return a request that would work for the owner, so that a refusal is owed to who asks."""
    if "<id>" not in route:
        return {}
    if route.startswith("/api/"):
        body, *_ = examples(operations()[method.lower(), route.replace("<", "{").replace(">", "}")]) or [{}]
        return body | {"username": "stranger"} if "username" in body else body
    if route in SAVES and method == "POST":
        state = client_of(office.users["owner"]).get(address_of(route, office)).context["state"]
        draft = json.loads(json.dumps(state["draft"]).replace(SECRET, "Known"))
        save, field = SAVES[route]
        changes = [{"action": "enter", "path": field, "value": "Changed"}, {"action": save}]
        return {"draft": draft, "view": state["view"], "changes": changes}
    if issubclass(getattr(VIEWS[route], "view_class", object), LiveView):
        return {"draft": {}, "changes": []}
    return FORMS.get(route, {"remove": office.ids["calculations"]})


def attempt(client, method, address, body):
    writes, cookies = set(), deepcopy(client.cookies)

    def watch(execute, sql, *rest):
        writes.update(re.findall(r'^(INSERT|UPDATE|DELETE)(?!.*"django_session")', sql))
        return execute(sql, *rest)

    as_json = address.startswith("/api/") or "changes" in body
    sent = {} if method == "GET" else {"data": body, "format": "json" if as_json else "multipart"}
    with undone(), connection.execute_wrapper(watch):
        reply = getattr(client, method.lower())(address, **sent)
        text = reply.getvalue().decode(errors="replace")
    client.cookies = cookies
    assert "<mark>" not in text or "html" not in reply.get("Content-Type", ""), "a name has become markup"
    to_sign_in = re.match("/(sign-in|admin/login)/", reply.get("Location", ""))
    refused = reply.status_code in (401, 403, 404) or bool(to_sign_in)
    return Outcome(reply.status_code, refused, bool(writes), bool(writes - {"INSERT"}), text)


def check_open_route(call, got):
    """A route that names nothing of the owner's."""
    if "/admin/" in call and not matches(OPEN, call):
        assert all(outcome.refused for outcome in got.values())
    elif not matches(OPEN, call):
        assert got["visitor"].refused
        assert not got["stranger"].refused or got["stranger"].status == 404
    elif "<" not in call and call.startswith("GET"):
        assert not got["visitor"].refused
    assert not got["visitor"].stored
    if "/shared/" not in call:
        assert SECRET not in got["stranger"].text + got["visitor"].text


def check_owned_route(call, got):
    insiders = MEMBERS if "/projects/<id>" in call else ("owner",)
    assert not got["owner"].refused
    for who in set(EVERYONE) - set(insiders):
        assert not (got[who].altered if matches(SAVED_ANEW, call) else got[who].stored), who
        assert SECRET not in got[who].text, who
        if got["owner"].status != 405 and not matches(SILENT, call):
            assert got[who].refused if who == "visitor" else got[who].status == 404, who
    if call.startswith("GET"):
        assert {got[who].status for who in insiders} in ({200}, {405})
        assert not got["owner"].stored
    elif insiders == MEMBERS and matches(OWNER_ALONE, call):
        assert not got["editor"].stored
        assert not got["viewer"].stored
        assert got["owner"].stored
    elif insiders == MEMBERS:
        assert got["owner"].stored or got["owner"].text, "the request needs an entry in FORMS or SAVES"
        assert got["editor"].stored == got["owner"].stored
        assert got["viewer"].stored == matches(ANY_MEMBER, call)


VIEWS = dict(routes())
CALLS = [(method, route) for route, view in VIEWS.items() for method in methods_of(view)]


@pytest.fixture(scope="module")
def clients(office):
    with override_settings(
        SESSION_ENGINE="django.contrib.sessions.backends.signed_cookies"
    ):  # one query less
        yield {who: client_of(office.users.get(who)) for who in EVERYONE}


@pytest.mark.parametrize(("method", "route"), CALLS)
def test_each_person_gets_what_is_theirs_and_no_more(office, clients, method, route):
    call, body = f"{method} {route}", body_of(method, route, office)
    if matches(OWNER_ALONE, call) and "DELETE" in call.upper():
        Project.objects.filter(id=office.ids["variant"]).delete()  # else nobody could delete it
    address = address_of(route, office)
    got = {who: attempt(clients[who], method, address, body) for who in EVERYONE}
    (check_owned_route if "<id>" in route and "/admin/" not in route else check_open_route)(call, got)


def test_a_visitor_gets_only_the_way_in_where_an_account_is_required(office, settings):
    settings.REQUIRE_ACCOUNT, visitor = True, client_of(None)
    closed = [(method, route) for method, route in CALLS if not matches(ALWAYS_OPEN, f"{method} {route}")]
    assert [
        call for call in closed if not attempt(visitor, call[0], address_of(call[1], office), {}).refused
    ] == []
    for route in ("/shared/<key>/", "/api/v1/docs/"):
        assert visitor.get(address_of(route, office)).status_code == 200
