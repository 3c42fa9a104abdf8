import html
import re

import pytest

from calc.engine.building.document import Building
from calc.engine.core.reading import read
from calc.models import Run
from envelope.plans.planning import plan_of
from envelope.projects.models import Project
from envelope.projects.saving import create_project
from tests.calc.support import finish
from tests.envelope.projects.support import CHICAGO, building_data
from tests.support import LivePage


@pytest.fixture
def page(client, owner, house):
    client.force_login(owner)
    return LivePage(client, f"/projects/{house.id}/measures/")


def test_a_typed_price_is_no_longer_an_example_and_is_saved(page):
    page.do("enter", "measures.0.cost", "500").do("enter", "measures.0.price", "33")
    assert "the prices of measures 1, 2, 3" in page.html  # its price by thickness is still one
    page.do("enter", "measures.0.per_thickness", "90").do("save")
    assert "the prices of measures 2, 3" in page.html
    assert plan_of(Project.objects.get()).plan.measures[0].price == 33


def test_a_verdict_says_when_it_rests_on_example_prices(page):
    page.do("remove", "measures.2").do("remove", "measures.1").do("enter", "measures.0.chosen", True)
    page.do("enter", "measures.0.price", "0").do("enter", "measures.0.per_thickness", "1")
    assert "It pays at example prices" in page.html
    assert "It pays<" in page.do("enter", "heating.price", "0.04").html
    assert "example prices" not in page.html


def test_each_kind_of_measure_can_be_added_and_opens_with_its_fields(page):
    blanks = re.findall(r'data-action="insert" data-path="measures.3" value="([^"]+)"', page.html)
    assert len(blanks) == 4  # the wall has no layer to resize
    for blank in blanks:
        page.do("insert", "measures.3", html.unescape(blank))
        assert 'name="measures.3.cost"' in page.html
        assert "data-stale" not in page.html


def test_a_measure_whose_part_has_gone_opens_at_its_error(page):
    page.do("enter", "measures.0.part", "Gable")
    assert 'id="error-measures.0.part"' in page.html


def test_a_package_needs_a_measure(page):
    assert "at least one measure" in page.do("add_variant").html
    assert page.do("enter", "measures.0.chosen", True).do("add_variant").redirect.endswith("/variants/")


def test_a_search_that_nothing_meets_names_the_constraint(page, client):
    page.do("enter", "measures.0.also_try.0", "60").do("view", "tab", "search")
    page.do("remove", "measures.2").do("remove", "measures.1").do("enter", "constraints.budget", "0")
    page.do("enter", "constraints.stays_dry", "dry").do("search")
    finish(page.redirect.split("/")[-2])
    assert (
        "No variant meets the constraints: 1 would pass without the moisture check."
        in client.get(page.redirect).content.decode()
    )


def test_a_search_with_no_constraints_claims_no_pass_and_leads_back_to_its_project(page, client, house):
    page.do("remove", "measures.0").do("search")
    finish(page.redirect.split("/")[-2])
    text = client.get(page.redirect).text
    assert "Code and moisture were not checked" in text
    assert "that pass" not in text
    assert "Lowest life-cycle cost at example prices" in text
    run = Run.objects.get()
    assert [row[-1] for row in run.job.rows(run.inputs, run.result, None)][:2] == ["Prices", "examples"]
    assert f'href="{house.get_absolute_url()}">Back to the project' in text


def test_example_measures_follow_the_site_and_the_standard(owner):
    data = building_data({"u_value": 0.3, "area": 100}, site={"climate": CHICAGO}, standard="ashrae")
    plan = plan_of(create_project(owner, read(Building, data))).plan
    inches = [size / 0.0254 for size in (plan.measures[0].insulation.thickness, *plan.measures[0].also_try)]
    assert (plan.currency, inches) == ("$", pytest.approx([4, 2, 6, 8]))
