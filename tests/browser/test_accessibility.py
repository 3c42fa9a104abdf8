"""The main pages against WCAG 2.2 AA, as far as axe-core can tell."""

import pytest
from axe_playwright_python.base import AXE_SCRIPT

from calc.models import Run
from envelope.projects.first_building import example_building
from envelope.projects.saving import create_project
from tests.browser.steps import enter, field, open_tab, press, settle
from tests.calc.support import finish

pytestmark = pytest.mark.any_database
_WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
_RUN = """async (runOnly) => {
    const { violations } = await axe.run({ runOnly, resultTypes: ["violations"] });
    return violations.map((fault) => `${fault.id}: ${fault.nodes[0].html.slice(0, 200)}`);
}"""


def check(page):
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE_SCRIPT)
    # Only the colours differ in the dark.
    for scheme, rules in (("light", _WCAG), ("dark", ["color-contrast", "link-in-text-block"])):
        page.emulate_media(color_scheme=scheme)
        page.evaluate(
            "document.getAnimations().forEach((change) => change instanceof CSSTransition && change.finish())"
        )
        assert page.evaluate(_RUN, rules) == [], f"{page.url}, {scheme}"


def test_what_a_visitor_sees(page):
    page.goto("/")
    press(page, "Mineral wool")
    open_tab(page, "Moisture")
    check(page)
    enter(page, "layers.0.thickness", "1,250")  # its results are dimmed
    check(page)
    for path in ("/sign-up/", "/tools/pipe/", "/materials/?search=cork"):
        page.goto(path)
        check(page)


def test_a_curators_list_a_project_and_its_search(signed_in, owner):
    page, owner.is_staff = signed_in, True
    owner.save()
    page.goto("/admin/materials/material/?q=aerogel")
    check(page)
    page.goto(create_project(owner, example_building()).get_absolute_url())
    open_tab(page, "Elements")
    check(page)
    page.get_by_role("link", name="What pays").click()
    settle(page)
    check(page)
    press(page, "Search")
    field(page, "constraints.budget").fill("1500")
    page.get_by_role("button", name=" variants").click()
    page.wait_for_url("**/runs/*/")
    finish(Run.objects.get())
    page.reload()
    check(page)
