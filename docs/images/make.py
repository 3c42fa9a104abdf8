"""Take the guide's pictures again: `python docs/images/make.py`. It needs Chromium and the extra `pictures`."""

import io
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from playwright.sync_api import Page, sync_playwright

HERE = Path(__file__).resolve().parent
IDLE = 'body:not(:has(#live)), #live[aria-busy="false"]'


def click(page: Page, role: str, name: str) -> None:
    page.wait_for_selector(IDLE)
    page.get_by_role(role, name=name).first.click()


def take(page: Page, name: str, height: int, below: str = "body") -> None:
    """Save `height` pixels of the page, from the top of the element `below`."""
    page.wait_for_selector(IDLE)
    page.mouse.move(0, 0)
    page.evaluate("scrollTo(0, 0)")
    top = page.locator(below).evaluate("(element) => element.getBoundingClientRect().top")
    shot = page.screenshot(full_page=True, clip={"x": 0, "y": top, "width": 1280, "height": height})
    picture = Image.open(io.BytesIO(shot)).convert("RGB").quantize(method=Image.Quantize.FASTOCTREE)
    picture.save(HERE / f"{name}.png", optimize=True)


def tour(page: Page) -> None:
    page.goto("/")
    take(page, "editor", 740)
    click(page, "tab", "Thermal mass")
    take(page, "thermal-mass", 930, "#tabs")
    click(page, "tab", "Cost")
    take(page, "cost", 635, "#tabs")
    page.goto("/?start=steel-stud-wall")
    click(page, "tab", "Framing")
    take(page, "framing", 970, ".workbench")
    page.goto("/?start=cavity-wall")
    click(page, "tab", "Moisture")
    take(page, "moisture", 875, ".workbench")
    page.goto("/tools/pipe/")
    take(page, "pipe", 1000, "main")
    page.goto("/projects/")
    click(page, "button", "Copy the example")
    page.wait_for_selector("#strip")
    take(page, "project", 880, "main")
    click(page, "link", "What pays")
    click(page, "button", "Search")
    click(page, "button", " variants")
    page.wait_for_selector(".front")
    take(page, "search", 690, "main")


def main() -> None:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = os.environ.get("PORT") or str(free.getsockname()[1])
    command = [sys.executable, "-u", str(HERE.parents[1] / "manage.py"), "serve", "--port", port]
    with (
        TemporaryDirectory() as home,
        # Only these settings, so that no real database is used.
        subprocess.Popen(command, env={"ENVELOPE_HOME": home}, stdout=subprocess.PIPE, text=True) as server,
        sync_playwright() as playwright,
    ):
        try:
            setup = next(line for line in server.stdout or () if "/setup/" in line).strip()
            chromium = (
                os.environ.get("CHROMIUM")
                or shutil.which("chromium")
                or shutil.which("chromium-headless-shell")
            )
            page = playwright.chromium.launch(executable_path=chromium).new_page(
                base_url=f"http://127.0.0.1:{port}", viewport={"width": 1280, "height": 1100}
            )
            page.goto(setup)
            page.get_by_label("Username").fill("architect")
            password = secrets.token_urlsafe()
            for box in page.get_by_label(re.compile("^Password")).all():
                box.fill(password)
            with page.expect_navigation():
                page.keyboard.press("Enter")
            tour(page)
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
