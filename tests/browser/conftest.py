"""Chromium against a live server. Any script error, refused resource or request to another host fails the test."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.bundled import put_bundled

_NAMES = ("chromium-headless-shell", "chromium", "chromium-browser")  # the first takes half the time


@pytest.fixture(scope="package")
def browser(django_db_setup):
    """Opened after the database and closed before it: in Playwright's event loop, Django has other connections."""
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, _NAMES)), None)
    if not path:
        pytest.skip("Chromium is not on the PATH; install it, or name it in CHROMIUM")
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"  # Playwright keeps an event loop in this thread
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, live_server):
    put_bundled()
    context = browser.new_context(base_url=live_server.url, viewport={"width": 1280, "height": 900})
    context.set_default_timeout(30_000)
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on(
        "console", lambda message: "Content Security Policy" in message.text and faults.append(message.text)
    )
    page.on("response", lambda reply: reply.status >= 500 and faults.append(f"{reply.status} {reply.url}"))
    page.on(
        "request",
        lambda ask: ask.url.startswith((live_server.url, "data:", "blob:")) or faults.append(ask.url),
    )
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def signed_in(page, client, owner, live_server):
    """The same page, signed in as `owner`."""
    client.force_login(owner)
    cookie = {"name": "sessionid", "value": client.cookies["sessionid"].value, "url": live_server.url}
    page.context.add_cookies([cookie])
    return page
