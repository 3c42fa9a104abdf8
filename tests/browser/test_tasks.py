"""Large reports and imports in the browser: their progress, and cancelling them."""

import threading

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from calc.engine.core.reading import read
from envelope.assemblies.design import Design
from envelope.assemblies.saving import create_assembly
from envelope.projects.models import Project
from envelope.tasks import running
from envelope.tasks.child import Step, call_in_child
from envelope.tasks.models import Task
from tests.browser.steps import pick
from tests.envelope.tasks import steps
from tests.envelope.tasks.support import large_model, large_project

PATIENCE = 120_000  # milliseconds


@pytest.fixture
def gate(monkeypatch):
    """Tasks stay at their first step unless this is set."""
    gate = threading.Event()

    def held(calculate, file, watch):
        while not gate.wait(0.1):
            watch(Step(0.4, "Held"))
        return call_in_child(calculate, file, watch)

    monkeypatch.setattr(running, "call_in_child", held)
    yield gate
    Task.objects.all().delete()


def cancel(page):
    dialog = page.get_by_role("dialog")
    expect(dialog).to_contain_text("Held…", timeout=PATIENCE)
    expect(dialog.get_by_role("progressbar")).to_have_attribute("value", "0.4")
    dialog.get_by_role("button", name="Cancel").click()
    expect(page.locator("dialog")).to_have_count(0)
    assert Task.objects.first().state == "cancelled"


def ask_for_report(page):
    page.get_by_text("Export", exact=True).click()
    page.get_by_role("link", name="Report (PDF, Letter)").click()


def test_a_large_report_is_cancelled_fails_and_is_downloaded(signed_in, owner, gate, monkeypatch):
    page = signed_in
    page.goto(large_project(owner).get_absolute_url())
    ask_for_report(page)
    cancel(page)

    with monkeypatch.context() as patch:
        patch.setattr(running, "call_in_child", lambda *_: call_in_child(steps.die))
        ask_for_report(page)
        expect(page.get_by_role("dialog")).to_contain_text("lack of memory", timeout=PATIENCE)
    page.get_by_role("button", name="Close").click()

    gate.set()
    with page.expect_download(timeout=PATIENCE) as download:
        ask_for_report(page)
    assert download.value.suggested_filename == "house-report.pdf"
    assert round(PdfReader(download.value.path()).pages[0].mediabox.width) == 612


def test_the_editor_s_large_report_is_cancelled_and_then_holds_the_unsaved_design(signed_in, owner, gate):
    page = signed_in
    saved = create_assembly(owner, read(Design, {"name": "Saved", "layers": [{"resistance": 0.161}] * 30}))
    page.goto(saved.get_absolute_url())
    page.locator('#live [name="name"]').fill("Unsaved")
    page.wait_for_selector("[name=design][value*=Unsaved]", state="attached")

    def ask():
        page.get_by_text("Export", exact=True).click()
        page.get_by_role("button", name="Report (PDF, A4)").click()

    ask()
    cancel(page)

    gate.set()
    with page.expect_download(timeout=PATIENCE) as download:
        ask()
    assert "Unsaved" in PdfReader(download.value.path()).pages[0].extract_text()


def test_the_editor_s_short_report_comes_at_once_in_the_page_s_units(signed_in, owner):
    page = signed_in
    saved = create_assembly(owner, read(Design, {"layers": [{"resistance": 4.83}]}))
    page.goto(f"{saved.get_absolute_url()}?units=ip")
    page.get_by_text("Export", exact=True).click()
    with page.expect_download(timeout=PATIENCE) as download:
        page.get_by_role("button", name="Report (PDF, A4)").click()
    assert "Btu" in PdfReader(download.value.path()).pages[0].extract_text()


def test_a_large_model_can_be_cancelled_while_it_is_read_and_while_it_is_imported(signed_in, gate):
    page, file = signed_in, {"name": "rooms.xml", "mimeType": "text/xml", "buffer": large_model(1500)}
    page.set_default_timeout(PATIENCE)
    page.goto("/import/")
    page.locator("[type=file]").set_input_files(file)
    cancel(page)
    expect(page.locator("#upload-status")).to_contain_text("was cancelled")

    gate.set()
    page.locator("[type=file]").set_input_files(file)
    pick(page, page.locator('[name="climate"]'), "london", "London")
    gate.clear()
    page.get_by_role("button", name="Accept and import").click()
    cancel(page)
    expect(page.locator("#live-messages")).to_contain_text("nothing was stored", timeout=PATIENCE)
    assert not Project.objects.exists()

    page.get_by_role("button", name="Accept and import").click()
    expect(page.get_by_role("dialog")).to_contain_text("Held…", timeout=PATIENCE)
    page.reload()
    gate.set()
    expect(page.get_by_text("Imported “rooms”")).to_be_visible(timeout=PATIENCE)
    assert page.url.endswith(Project.objects.get().get_absolute_url())


def test_a_preview_that_is_slow_to_update_says_so(signed_in):
    page, held = signed_in, []
    page.set_default_timeout(PATIENCE)
    page.goto("/import/")
    page.locator("[type=file]").set_input_files(
        {"name": "a.xml", "mimeType": "text/xml", "buffer": large_model(2)}
    )
    name = page.locator('#live [name="name"]')
    name.wait_for()
    page.route("**/import/?*", lambda route: held.append(route))
    name.fill("School")
    expect(page.get_by_text("Updating the preview")).to_be_visible(timeout=PATIENCE)
    held.pop().continue_()
    expect(page.get_by_text("Updating the preview")).to_be_hidden(timeout=PATIENCE)
