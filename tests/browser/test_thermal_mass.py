from playwright.sync_api import expect

from calc.models import Run
from tests.browser.steps import enter, open_tab, settle
from tests.calc.support import finish


def test_the_tab_follows_the_facing_and_the_time_step(page):
    page.goto("/")
    open_tab(page, "Thermal mass")
    enter(page, "thermal_mass.facing.azimuth", "270")
    expect(page.get_by_text("facing 270° at a slope of 90°")).to_be_visible()
    expect(page.get_by_role("img", name="Heat flux by hour and day")).to_be_visible()
    page.get_by_text("Response factors", exact=True).click()
    enter(page, "thermal_mass.time_step", "1 min")
    expect(page.get_by_text("slow modes for conduction transfer coefficients")).to_be_visible()


def test_a_run_can_be_left_and_its_page_turns_into_its_result(signed_in):
    page = signed_in
    page.goto("/runs/new/")
    settle(page)
    page.get_by_role("button", name="Start 4 wall-years").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.get_by_role("navigation").get_by_role("link", name="Runs").click()
    page.get_by_role("link", name="in Chicago").click()
    expect(page.get_by_role("button", name="Cancel the run")).to_be_visible()
    finish(Run.objects.get())
    expect(page.get_by_role("img", name="Heat loss and gain by month")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download this case").click()
    assert len(download.value.path().read_text(encoding="utf-8-sig").splitlines()) == 8761
