"""`tasks/`, with work that is small, or is held so that it does not end."""

import json
import threading
from dataclasses import replace
from datetime import timedelta
from unittest.mock import Mock

import pytest
from django.utils import timezone

from calc import sweeper
from envelope.assemblies.models import SavedAssembly
from envelope.exchange.choices import ImportChoices
from envelope.exchange.work import import_work, reading_work
from envelope.reports.files import xlsx_file
from envelope.reports.work import report_work
from envelope.tasks import running, work
from envelope.tasks.models import Task
from tests.envelope.exchange.files import DATA
from tests.envelope.projects.support import LONDON, house, sites_and_codes, wall  # noqa: F401
from tests.envelope.reports.files import pages, pdf
from tests.envelope.tasks.support import gbxml, large_project
from tests.office import upload
from tests.services import eventually

TASKS = "/api/v1/tasks/"
LONG_AGO = timezone.now() - timedelta(hours=2)


@pytest.fixture
def client(api, owner):
    return api(owner)


def preview(client, content, name="rooms.xml"):
    return client.post(f"{TASKS}imports/", {"file": upload(name, content)}, format="multipart").json()


def test_a_short_report_is_done_at_once_and_is_the_file_of_the_released_route(client, house):  # noqa: F811
    reply = client.post(f"{TASKS}reports/?units=ip", {"project": house.id})
    assert (reply.status_code, reply.json()["state"], reply.json()["result"]) == (202, "done", None)
    file = client.get(f"{reply['Location']}download/", HTTP_ACCEPT="application/pdf")
    direct = client.get(f"/api/v1/projects/{house.id}/report.pdf?units=ip")
    for header in ("Content-Type", "Content-Disposition"):
        assert file[header] == direct[header]
    assert pdf(file).pages[0].extract_text() == pdf(direct).pages[0].extract_text()


@pytest.mark.parametrize("file", ["report.xlsx", "drawings.zip"])
def test_an_assembly_has_the_other_files_too(client, owner, file):
    reply = client.post(f"{TASKS}reports/", {"assembly": wall(owner).id, "file": file})
    assert client.get(f"{reply['Location']}download/")["Content-Disposition"].endswith(f'wall-{file}"')


def test_a_report_needs_one_subject_that_the_caller_can_see(api, stranger, house):  # noqa: F811
    assembly = house.assemblies.get().id
    bodies = [{}, {"project": house.id, "assembly": assembly}, {"project": house.id}, {"assembly": assembly}]
    codes = [api(stranger).post(f"{TASKS}reports/", body).json()["errors"][0]["code"] for body in bodies]
    assert codes == ["conflict", "conflict", "not_found", "not_found"]
    assert not Task.objects.exists()


def test_a_model_is_previewed_and_imported(client):
    choices = {"token": preview(client, gbxml(2))["result"]["token"], "climate": LONDON}
    tried = client.post(f"{TASKS}imports/accept/", choices | {"dry_run": True}).json()
    assert tried["result"] == client.post("/api/v1/imports/accept/", choices | {"dry_run": True}).json()
    assert not SavedAssembly.objects.exists()
    done = client.post(f"{TASKS}imports/accept/", choices).json()
    assert client.get(f"/api/v1/projects/{done['result']['project']['id']}/").status_code == 200


def test_a_failed_task_has_the_errors_of_the_released_route(client):
    task = preview(client, b"%PDF-1.7", "a.pdf")
    direct = client.post("/api/v1/imports/", {"file": upload("a.pdf", b"%PDF-1.7")}, format="multipart")
    assert (task["state"], task["errors"]) == ("failed", direct.json()["errors"])


@pytest.mark.parametrize(("kind", "code"), [("report", "not_done"), ("preview", "not_applicable")])
def test_only_a_finished_report_has_a_file(client, owner, kind, code):
    task = Task.objects.create(owner=owner, kind=kind)
    assert client.get(f"{TASKS}{task.id}/download/").json()["errors"][0]["code"] == code


def test_a_task_is_its_owners_alone(api, client, stranger):
    address = f"{TASKS}{preview(client, gbxml(1))['id']}/"
    other = api(stranger)
    replies = other.get(address), other.get(f"{address}download/"), other.post(f"{address}cancel/")
    assert {reply.status_code for reply in (*replies, other.delete(address))} == {404}
    assert other.get(TASKS).json()["results"] == []


def test_unfinished_tasks_are_limited_and_only_the_latest_outcomes_are_kept(client, owner, monkeypatch):
    monkeypatch.setattr(running, "KEPT_TASKS", 1)
    ids = [preview(client, b"?")["id"] for _ in range(4)]
    assert ids[0] not in Task.objects.values_list("id", flat=True)
    assert Task.objects.count() == 2
    Task.objects.bulk_create(Task(owner=owner) for _ in range(running.ACTIVE_TASKS))
    assert preview(client, b"?")["errors"][0]["code"] == "too_many"


def test_old_tasks_are_out_of_reach_and_then_cleared(client, owner):
    old, new = (preview(client, b"?")["id"] for _ in range(2))
    Task.objects.filter(id=old).update(finished=LONG_AGO)
    Task.objects.create(owner=owner, heartbeat=LONG_AGO)
    sweeper.prune()
    assert Task.objects.get().id == new
    Task.objects.update(finished=LONG_AGO)
    assert client.get(f"{TASKS}{new}/").status_code == 404


def test_a_task_whose_server_has_gone_fails_with_the_reason(client, owner):
    lost = Task.objects.create(owner=owner, kind="report", state="running", heartbeat=LONG_AGO)
    task = client.get(f"{TASKS}{lost.id}/").json()
    assert task["state"] == "failed"
    assert "server stopped" in task["errors"][0]["message"]


@pytest.mark.django_db(transaction=True)
def test_an_import_cancelled_at_the_last_moment_stores_nothing(client, owner, monkeypatch):
    choices = ImportChoices(token=preview(client, gbxml(2))["result"]["token"], climate=LONDON)
    threads = []

    def cancelled_as_it_ends(calculate, *_):
        threads.append(threading.current_thread())
        prepared = calculate()
        running.cancel_task(Task.objects.get(kind="import"))
        return prepared

    monkeypatch.setattr(running, "call_in_child", cancelled_as_it_ends)
    running.start_task(replace(import_work(choices, owner), is_large=True))
    eventually(lambda: threads)[0].join(60)
    assert Task.objects.get(kind="import").state == "cancelled"
    assert not SavedAssembly.objects.exists()


def test_only_what_may_be_large_leaves_the_web_process(owner, house):  # noqa: F811
    assert not report_work(house, owner, xlsx_file).is_large
    assert report_work(large_project(owner), owner, xlsx_file).is_large
    assert not report_work(wall(owner), owner, xlsx_file).is_large
    files = {
        "small": gbxml(2),
        "zip": b"PK\x03\x04",
        "gzip": b"\x1f\x8b",
        "ifc": (DATA / "lodge.ifc").read_bytes(),
    }
    large = [
        name for name, content in files.items() if reading_work(upload(name, content), owner, None).is_large
    ]
    assert large == ["zip", "gzip", "ifc"]


@pytest.mark.django_db(transaction=True)
def test_a_visitors_report_on_very_many_layers_is_made_in_a_child(api, monkeypatch):
    monkeypatch.setattr(work, "call_in_child", child := Mock(wraps=work.call_in_child))
    form = {"design": json.dumps({"layers": [{"resistance": 0.161}] * 30}), "download": "report-a4"}
    assert "U-value0.20" in pages(api().post("/download/", form, format="multipart"))[0]  # 1 / (4.83 + 0.17)
    child.assert_called_once()
