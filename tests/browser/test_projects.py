from playwright.sync_api import expect

from tests.browser.steps import enter, field, open_tab, pick, press, settle


def test_from_an_empty_account_to_a_checked_house(signed_in, owner):
    page = signed_in
    page.goto("/projects/")
    page.get_by_role("link", name="Make a first building").click()
    enter(page, "name", "خانه by the lake")
    pick(page, field(page, "climate"), "chicago", "Chicago")
    enter(page, "length", "40 ft")
    field(page, "edge_insulation").uncheck()
    settle(page)
    page.click("#save")
    expect(page.get_by_role("heading", name="by the lake")).to_be_visible()
    verdict = expect(page.locator("#verdict"))
    verdict.to_contain_text("Does not meet")
    verdict.to_contain_text("IECC (2021 residential)")

    open_tab(page, "Code check")
    expect(page.get_by_role("row", name="Slab edge insulation").first).to_contain_text("Fails")
    open_tab(page, "Ground and spaces")
    press(page, "Add edge insulation")
    for name, text in (("resistance", "R-10"), ("thickness", "2 in"), ("extent", "4 ft")):
        enter(page, f"foundations.0.edge_insulation.0.{name}", text)
    verdict.to_contain_text("Meets")
    verdict.to_contain_text("Unconfirmed limit")

    open_tab(page, "Elements")
    enter(page, "elements.0.openings.0.area", "500")
    expect(page.locator("#live-messages")).to_contain_text("The openings come to 502")
    expect(field(page, "elements.0.area")).to_have_attribute("aria-invalid", "true")
    enter(page, "elements.0.openings.0.area", "12")
    page.click("#save")
    expect(page.get_by_text("Saved.")).to_be_visible()

    open_tab(page, "Air")
    enter(page, "leakage.ach50", "6")
    verdict.to_contain_text("Does not meet")
    page.get_by_role("button", name="Save as variant").click()
    expect(page.get_by_text("variant of")).to_be_visible()
    settle(page)
    page.get_by_role("link", name="Variants").click()
    expect(page.get_by_role("row", name="Energy code")).to_contain_text("Meets (unconfirmed limit)")
    expect(page.get_by_role("row", name="Leakage › ACH50").get_by_role("cell")).to_have_text(
        ["3 1/h", "6 1/h"]
    )
    assert owner.projects.get(base=None).building.elements[0].openings[0].area == 12


def test_a_tools_calculation_is_kept_with_the_example_project(signed_in):
    page = signed_in
    page.goto("/projects/")
    page.get_by_role("button", name="Copy the example").click()
    settle(page)
    page.goto("/tools/ground/")
    enter(page, "area", "77")
    page.get_by_text("Keep with a project").click()
    page.get_by_label("Name of the calculation").fill("Workshop floor")
    page.get_by_role("button", name="Keep", exact=True).click()
    page.get_by_role("link", name="Workshop floor").click()
    expect(field(page, "area")).to_have_value("77")
