from playwright.sync_api import expect

from envelope.projects.first_building import example_building
from envelope.projects.saving import create_project
from tests.browser.steps import enter, field, pick, press, settle


def choose(page, path, value):
    settle(page)
    field(page, path).select_option(value)
    settle(page)


def test_size_a_steam_line_and_keep_it(signed_in, owner):
    page, project = signed_in, create_project(owner, example_building())
    page.goto("/tools/pipe/")
    choose(page, "nominal_size", "DN 50")
    enter(page, "steam_gauge_pressure", "7")
    page.get_by_text("More: film coefficient").click()
    enter(page, "ambient.film_coefficient", "6")
    enter(page, "sizing.surface_temperature", "40")
    # Steam at 170.5 °C, and k 0.0458 at the mean: r·ln(r ÷ 30.2 mm) = 130.5 ÷ 20 × k ÷ 6 gives r = 65 mm.
    expect(page.locator("#size")).to_contain_text("40 mm keeps the surface at or below 40.0 °C")
    press(page, "Use ")
    expect(field(page, "insulation.0.thickness")).to_have_value("40")
    expect(page.get_by_role("img", name="The layers to scale")).to_contain_text("40 mm Mineral fibre")
    page.get_by_text("Keep with a project").click()
    page.get_by_label("Name of the calculation").fill("Steam branch")
    page.get_by_role("button", name="Keep", exact=True).click()
    page.get_by_role("link", name="Steam branch").click()
    expect(field(page, "steam_gauge_pressure")).to_have_value("7")
    assert project.calculations.get().calculate().surface_temperature < 40


def test_size_a_chilled_line(page):
    page.goto("/tools/pipe/")
    choose(page, "nominal_size", "Copper 2")
    enter(page, "temperature", "5")
    pick(page, field(page, "insulation.0.material"), "foamed rubber rigid", "Foamed rubber")
    enter(page, "insulation.0.thickness", "10")
    enter(page, "ambient.temperature", "30")
    page.get_by_text("More: film coefficient").click()
    enter(page, "ambient.film_coefficient", "8")
    choose(page, "sizing", "dry")
    expect(page.locator("#error-ambient\\.relative_humidity")).to_be_visible()
    enter(page, "ambient.relative_humidity", "85")
    expect(page.get_by_role("list", name="Warnings")).to_contain_text("The surface sweats")
    # The dew point is 27.2 °C, and k 0.031: r·ln(r ÷ 27 mm) = 22.2 ÷ 2.8 × k ÷ 8 gives r = 50 mm.
    expect(page.locator("#size")).to_contain_text("25 mm keeps the surface dry")
    press(page, "Use ")
    expect(page.locator("#results")).not_to_contain_text("sweats")

    enter(page, "ambient.relative_humidity", "100")
    expect(page.get_by_role("list", name="Warnings")).to_contain_text("No size keeps the surface dry")


def test_size_a_cold_line_for_two_limits_in_two_layers(page):
    page.goto("/tools/pipe/")
    choose(page, "nominal_size", "NPS 24")
    enter(page, "temperature", "-100 F")
    field(page, "insulation.0.nominal").check()
    enter(page, "ambient.relative_humidity", "70")
    choose(page, "sizing", "dry")
    page.get_by_label("Meet further limits").check()
    enter(page, "sizing.also.heat_flux", "10")
    expect(page.locator("#size")).to_contain_text("Build it of 2 layers")
    press(page, "Use ")
    expect(page.locator("#size")).not_to_contain_text("entered does not")
