import pytest
from playwright.sync_api import expect


def test_a_visitor_signs_up_and_uses_a_token(page):
    page.goto("/account/")
    page.get_by_role("link", name="Create an account").click()
    page.get_by_label("Username").fill("ada")
    page.get_by_label("Password", exact=True).fill("a long password")
    page.get_by_label("Password confirmation").fill("a long password")
    page.get_by_role("button", name="Create account").click()
    page.get_by_label("Name of a new token").fill("Nightly")
    page.get_by_role("button", name="Make a token").click()
    headers = {"Authorization": f"Token {page.locator('#key').inner_text()}"}
    assert page.request.get("/api/v1/tokens/", headers=headers).status == 200
    page.get_by_role("button", name="Revoke Nightly").click()
    expect(page.get_by_text("You have no tokens.")).to_be_visible()
    assert page.request.get("/api/v1/tokens/", headers=headers).status == 401


@pytest.mark.any_database
def test_the_api_page_runs_an_example_under_the_content_security_policy(signed_in):
    page = signed_in
    page.goto("/api/v1/docs/")
    page.locator('[data-path="/api/v1/calc/u-value/"]').click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("u_value", timeout=30_000)
