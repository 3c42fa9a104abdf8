"""Large reports and imports on real servers that have no worker. A child is held still to make it last."""

import os
import re
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pytest
from django.db import transaction

from envelope.projects.saving import share_project
from tests.envelope.projects.support import LONDON, sites_and_codes  # noqa: F401
from tests.envelope.reports.files import pdf
from tests.envelope.tasks.support import is_alive, large_model, large_project, task_processes
from tests.installation import OnTestDatabase, http
from tests.services import eventually

pytestmark = [
    pytest.mark.django_db(transaction=True),
    pytest.mark.skipif(not Path("/proc/self/status").exists(), reason="processes are watched through /proc"),
]
PATIENCE = 240  # seconds; it only stops a test from hanging


@pytest.fixture
def site(tmp_path):
    return OnTestDatabase(tmp_path / "home", ENVELOPE_MAX_THREADS="2", ENVELOPE_MAX_PROCESSES="1")


@pytest.fixture
def server(site):
    with site.serving("serve", "--no-worker") as process:
        yield process


def caller(site, server, user):
    key = site.run("token", user.username).split()[-1]
    return lambda method, path, **more: http(key).request(
        method, f"{server.url}/api/v1/{path}", timeout=PATIENCE, **more
    )


@pytest.fixture
def call(site, server, owner):
    return caller(site, server, owner)


def megabytes(server):
    return int(re.search(r"VmRSS:\s+(\d+)", Path(f"/proc/{server.pid}/status").read_text())[1]) / 1024


@contextmanager
def held_child(server):
    (pid,) = eventually(lambda: task_processes(server.pid))
    os.kill(pid, signal.SIGSTOP)
    try:
        yield pid
    finally:
        if is_alive(pid):
            os.kill(pid, signal.SIGCONT)


def ended(call, task):
    return eventually(
        lambda: (now := call("GET", f"tasks/{task['id']}/").json())["finished"] and now, PATIENCE
    )


def test_large_reports_leave_no_memory_in_the_web_process(server, call, owner):
    address = f"projects/{large_project(owner, 600).id}/"
    assert call("PATCH", address, json={"name": "Warm"}).ok
    before = megabytes(server)
    for number in range(3):
        assert call("PATCH", address, json={"name": f"Draft {number}"}).ok
        assert f"Draft {number}" in pdf(call("GET", f"{address}report.pdf")).pages[0].extract_text()
    # Typst would keep some 100 kB for each element of each report.
    assert megabytes(server) - before < 30


def test_reports_that_are_set_in_the_web_process_do_not_pile_up_there(server, call, owner):
    address, sizes = f"projects/{large_project(owner, 178).id}/", []
    for number in range(6):
        assert call("PATCH", address, json={"name": f"Draft {number}", "floor_area": 100 + number}).ok
        assert call("GET", f"{address}report.pdf").ok
        sizes.append(megabytes(server))
    # Typst would keep over 100 kB for each element of each of the last four reports.
    assert sizes[-1] - sizes[1] < 4 * 178 * 0.1


def test_a_large_model_is_imported_as_it_is_in_process_and_leaves_no_memory(server, call, api, owner):
    assert call("POST", "imports/", files={"file": ("a.xml", b"?")}).status_code == 400
    before = megabytes(server)
    preview = call("POST", "imports/?units=ip", files={"file": ("rooms.xml", large_model())}).json()
    choices = {"token": preview["token"], "climate": LONDON}
    assert call("POST", "imports/accept/", json=choices | {"climate": "nowhere"}).json()["errors"] == [
        {"field": "climate", "code": "not_found", "message": "There is no climate with the id “nowhere”."}
    ]
    with ThreadPoolExecutor() as pool:
        accepted = pool.submit(call, "POST", "imports/accept/", json=choices)
        eventually(lambda: task_processes(server.pid))
    assert accepted.result().status_code == 201
    assert call("GET", f"projects/{accepted.result().json()['project']['id']}/").ok
    assert megabytes(server) - before < 30
    with transaction.atomic():  # which keeps the work in this process
        again = {"token": preview["token"], "dry_run": True}
        assert api(owner).post("/api/v1/imports/accept/?units=ip", again).json() == preview


def test_waiting_takes_no_thread_and_one_user_shuts_out_no_other(site, server, call, owner, stranger):
    project = large_project(owner)
    share_project(project, owner, "stranger", "view")
    other, address = caller(site, server, stranger), f"projects/{project.id}/"
    with ThreadPoolExecutor(4) as pool:
        waiting = [pool.submit(call, "GET", f"{address}drawings.zip") for _ in range(4)]
        with held_child(server):
            assert other("GET", f"{address}report.xlsx").content.startswith(b"PK")
            refusal = other("GET", f"{address}drawings/plan.svg")
            assert (refusal.status_code, "heat-loss" in refusal.text) == (404, True)
            assert not any(reply.done() for reply in waiting)
    assert [reply.result().status_code for reply in waiting] == [200] * 4


def test_a_task_is_followed_cancelled_and_fetched_through_another_server(site, server, call, owner):
    asked = {"project": large_project(owner).id}
    with site.serving("serve", "--no-worker") as second:
        elsewhere = caller(site, second, owner)
        task = call("POST", "tasks/reports/", json=asked).json()
        with held_child(server) as pid:
            next_one = call("POST", "tasks/reports/", json=asked).json()
            eventually(lambda: elsewhere("GET", f"tasks/{task['id']}/").json()["state"] == "running")
            assert elsewhere("GET", f"tasks/{next_one['id']}/").json()["state"] == "queued"
            assert elsewhere("POST", f"tasks/{task['id']}/cancel/").json()["state"] == "cancelled"
            eventually(lambda: not is_alive(pid))
        assert ended(elsewhere, next_one)["state"] == "done"
        assert pdf(elsewhere("GET", f"tasks/{next_one['id']}/download/")).pages


def test_a_killed_child_gives_a_clear_message(server, call, owner):
    project = large_project(owner)
    with ThreadPoolExecutor() as pool:
        reply = pool.submit(call, "GET", f"projects/{project.id}/report.pdf")
        os.kill(eventually(lambda: task_processes(server.pid))[0], signal.SIGKILL)
    assert reply.result().status_code == 503
    assert "lack of memory" in reply.result().json()["errors"][0]["message"]
    task = call("POST", "tasks/imports/", files={"file": ("rooms.xml", large_model())}).json()
    os.kill(eventually(lambda: task_processes(server.pid))[0], signal.SIGKILL)
    assert ended(call, task)["errors"] == reply.result().json()["errors"]


def test_no_child_outlives_a_killed_server(server, call, owner):
    task = call("POST", "tasks/reports/", json={"project": large_project(owner).id}).json()
    eventually(lambda: call("GET", f"tasks/{task['id']}/").json()["progress"])
    with held_child(server) as pid:  # as in a library's long call, when it cannot watch its pipe
        server.kill()
        eventually(lambda: not is_alive(pid), 30)
