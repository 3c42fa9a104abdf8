from playwright.sync_api import expect

from materials.models import Material

HEADINGS = "Our range\nProduct;λ (W/mK);Density (kg/m³)\n"


def table(rows):
    return {"name": "range.csv", "mimeType": "text/csv", "buffer": (HEADINGS + rows).encode("utf-16")}


def test_a_curator_previews_corrects_and_applies_an_import(signed_in, owner):
    page = signed_in
    owner.is_staff = True
    owner.save()
    page.goto("/admin/materials/material/")
    page.get_by_role("link", name="Import a table").click()

    page.get_by_label("Table").set_input_files(table("Hemp slab;0,04;35\nOSB;0,14;650\nReed mat;soon;150"))
    expect(page.locator("#preview")).to_contain_text("Row 5, column “λ (W/mK)”: “soon” is not a number.")
    expect(page.get_by_role("button", name="Apply")).to_have_count(0)

    page.get_by_label("Table").set_input_files(table("Hemp slab;0,04;35\nOSB;0,14;650\nReed mat;0,06;150"))
    expect(page.locator("#preview")).to_contain_text("2 to add, 1 to change, 0 unchanged, 0 refused")
    assert Material.objects.get(id="osb").conductivity == 0.13
    page.get_by_role("button", name="Apply the import").click()
    expect(page.locator(".messagelist")).to_contain_text("Imported range.csv: 2 added, 1 changed")

    page.get_by_role("checkbox", name="Hemp slab").check()
    page.locator("[name=action]").select_option("make_published")
    page.get_by_role("button", name="Go").click()
    expect(page.locator(".messagelist")).to_contain_text("1 now published")
    assert Material.objects.get(id="osb").changes.get().user == owner

    page.goto("/materials/")
    page.get_by_role("searchbox").fill("hemp slba")
    expect(page.locator("#found tbody tr")).to_have_count(1)
    expect(page.locator("#found tbody")).to_contain_text("Hemp slab")


def test_the_units_of_a_bare_table_are_chosen_on_the_page(signed_in, owner):
    page = signed_in
    page.goto("/materials/import/")
    bare = {
        "name": "bare.csv",
        "mimeType": "text/csv",
        "buffer": b"name,lambda,mu,rho,d\nBrick,0.77,10,1700,102",
    }
    page.get_by_label("Table").set_input_files(bare)
    expect(page.locator("#preview")).to_contain_text("has no unit")
    page.get_by_label("Units of bare numbers").select_option("si_mm")
    expect(page.locator("#preview")).to_contain_text("“d” in mm")
    page.get_by_role("button", name="Apply the import").click()
    expect(page.get_by_text("Imported bare.csv: 1 added")).to_be_visible()
    assert Material.objects.values_list("conductivity", "thickness").get(owner=owner) == (0.77, 0.102)


def test_materials_from_two_searches_are_compared(page):
    page.goto("/materials/?search=osb")
    page.get_by_role("checkbox", name="Compare OSB").check()
    page.get_by_role("searchbox").fill("granite")
    page.get_by_role("checkbox", name="Compare Granite").check()
    page.get_by_role("button", name="Compare those ticked").click()
    expect(page.locator("thead a")).to_have_text(["OSB", "Granite"])


def test_a_table_chosen_before_the_scripts_arrive_is_previewed(signed_in):
    page, held = signed_in, []
    page.route("**/htmx*.js", lambda route: held.append(route))
    page.goto("/materials/import/", wait_until="commit")
    page.get_by_label("Table").set_input_files(table("Hemp slab;0,04;35"))
    while not held:
        page.wait_for_timeout(50)
    held[0].continue_()
    expect(page.locator("#preview")).to_contain_text("Hemp slab")
