import pytest
from playwright.sync_api import expect

from tests.browser.steps import enter, field, press

BRICK_WALL = "/?start=solid-brick-wall"


@pytest.mark.parametrize(("status", "reason"), [(503, "database is busy"), (507, "disk is full")])
def test_a_live_page_names_an_outage_and_keeps_what_was_typed(browser, page, live_server, status, reason):
    with browser.new_context(base_url=live_server.url) as context:  # `page` allows no such status
        tab = context.new_page()
        tab.goto(BRICK_WALL)
        tab.route("**/?start=*", lambda route: route.fulfill(status=status), times=1)
        enter(tab, "layers.0.thickness", "254")
        expect(tab.locator("#live-failure")).to_contain_text(reason)
        press(tab, "Try again")
        expect(tab.locator("#live-failure")).to_be_hidden()
        expect(field(tab, "layers.0.thickness")).to_have_value("254")
