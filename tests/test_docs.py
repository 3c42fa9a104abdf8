import json
import os
import re
import shutil
import subprocess

import pytest

from calc.engine.core.calculators import calculators
from tests.bundled import put_bundled
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
API_PAGE = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")


def cut_to(shown, reply):
    """Return as much of `reply` as the page shows, with numbers to three figures."""
    if isinstance(shown, dict):
        return {key: cut_to(value, reply.get(key)) for key, value in shown.items()}
    if isinstance(shown, list):
        return [cut_to(*pair) for pair in zip(shown, reply, strict=True)]
    return float(f"{reply:.3g}") if isinstance(reply, float) else reply


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not on the PATH")
def test_the_api_examples_answer_as_printed(live_server, api, owner):
    put_bundled()
    token = api(owner).post("/api/v1/tokens/", {"name": "docs"}).json()["key"]
    environment = os.environ | {"API": f"{live_server.url}/api/v1", "TOKEN": token}
    examples = re.findall(r"```sh\n(.*?)```\n```json\n(.*?)```", API_PAGE, re.DOTALL)
    assert len(examples) == API_PAGE.count("```sh")
    for command, printed in examples:
        reply = json.loads(subprocess.check_output(command, shell=True, env=environment))
        assert cut_to(json.loads(printed), reply) == json.loads(printed), reply


def test_the_api_page_names_every_calculation():
    assert [path for path in calculators() if f"{path.rpartition('/')[2]}/" not in API_PAGE] == []


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8")):
        path, _, anchor = target.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


def test_every_link_leads_somewhere():
    found = [(page.name, path, anchor) for page in PAGES for path, anchor in links(page)]
    assert [
        link for link in found if not link[1].exists() or (link[2] and link[2] not in anchors(link[1]))
    ] == []


def test_every_page_is_linked_from_the_readme():
    assert set(PAGES[1:]) <= {path for path, _ in links(PAGES[0])}
