import pytest
from playwright.sync_api import expect

from calc.models import Run
from envelope.projects.first_building import example_building
from envelope.projects.resolving import input_of, result_of
from envelope.projects.saving import create_project
from tests.browser.steps import enter, field, open_tab, press, settle
from tests.calc.support import finish


def test_size_a_layer_in_the_cost_tab(page):
    page.goto("/?start=blank")
    press(page, "Own values")
    enter(page, "layers.0.thickness", "100")
    enter(page, "layers.0.conductivity", "0.04")
    open_tab(page, "Cost")
    enter(page, "cost.heating.price", "0.09")
    enter(page, "cost.finance.discount_rate", "0")
    enter(page, "cost.heating_degree_days", "3000")
    # √(0.1 × 3000 × 0.024 × 30 × 0.04 / 140) − 0.04 × 0.17
    expect(page.locator("#economic-thickness b")).to_have_text("242 mm")
    press(page, "Make it")
    expect(field(page, "layers.0.thickness")).to_have_value("240")


def test_search_a_project_and_apply_the_result(signed_in, owner):
    page, project = signed_in, create_project(owner, example_building())
    page.goto(project.get_absolute_url())
    page.get_by_role("link", name="What pays").click()
    settle(page)
    field(page, "measures.0.chosen").check()
    expect(page.locator("#returns")).to_contain_text("£")

    press(page, "Search")
    enter(page, "constraints.budget", "6000")
    page.get_by_role("button", name=" variants").click()
    expect(page.get_by_role("button", name="Cancel the run")).to_be_visible()
    point = finish(Run.objects.get()).result.front[-1]
    assert 0 < point.first_cost <= 6000

    page.locator(f'svg a[href="#variant-{point.variant}"]').click()
    page.locator("tr:target").get_by_role("button").click()
    expect(page.get_by_text("has been added")).to_be_visible()
    assert result_of(input_of(project.variants.get())).heating_energy == pytest.approx(point.energy_kwh)
