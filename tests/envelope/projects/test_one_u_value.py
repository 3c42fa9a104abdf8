"""One design has one U-value: the same saved designs, through every route that solves them."""

import re

import pytest

from calc.engine.building import lines
from calc.engine.building.hourly import _Envelope
from calc.engine.building.model import BuildingModel
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.core.reading import read
from calc.engine.steady.methods import transmittance
from envelope.assemblies.design import Design
from envelope.assemblies.saving import create_assembly
from envelope.projects.models import Project
from envelope.projects.resolving import input_of
from envelope.studies import code as code_study
from envelope.studies.cost import economic
from envelope.studies.study import Study
from tests.calc.engine.building.support import steel_wall
from tests.calc.support import finish
from tests.envelope.projects.support import CHICAGO, LONDON, building_data
from tests.envelope.reports.files import pages, rows, squeezed, workbook
from tests.support import LivePage

MASS = {"density": 500, "specific_heat": 1000, "mu": 1}
STUDS = MASS | {"conductivity": 0.13, "width": 0.05, "spacing": 0.3}
TIMBER = {
    "layers": [
        MASS | {"thickness": 0.1, "conductivity": 0.8},
        {"thickness": 0.03, "air": {"emittances": [0.9, 0.05]}},
        MASS | {"thickness": 0.1, "conductivity": 0.03, "density": 30, "framing": STUDS},
        MASS | {"thickness": 0.02, "conductivity": 0.25},
    ]
}
COLD = {"inside": {"temperature": 20}, "outside": {"temperature": -25}}
DESIGNS = {
    "steel": steel_wall(3.5) | {"standard": "ashrae"},
    "steel-s250": steel_wall(3.5) | {"standard": "ashrae", "method": "aisi_s250"},
    "steel-effective": steel_wall(3.5) | {"standard": "iso6946", "method": "effective_r"},
    "steel-zone": steel_wall(3.5) | {"standard": "bre108", "method": "zone"},
    "timber-planes": TIMBER | {"standard": "ashrae", "method": "isothermal_planes", "conditions": COLD},
    "timber-parallel": TIMBER | {"standard": "iso6946", "method": "parallel_path", "conditions": COLD},
    "timber-combined": TIMBER | {"standard": "bre108", "method": "combined"},
    "timber-2d": TIMBER | {"standard": "iso6946", "method": "numeric_2d"},
}
BOARD = {"thickness": 0.05, "conductivity": 0.04}


@pytest.fixture
def post(api, owner):
    def sent(path, data):
        reply = api(owner).post(f"/api/v1/{path}", data)
        assert reply.status_code < 300, reply.json()
        return reply.json()

    return sent


def save(owner, data, **fields):
    return create_assembly(owner, read(Design, data | {"name": "Wall"} | fields))


def project_with(post, saved, **fields):
    return post("projects/", building_data({"assembly": saved.id, "area": 100}, **fields))["id"]


def results(api, owner, project):
    return api(owner).get(f"/api/v1/projects/{project}/results/").json()


def solved(data):
    design = read(Design, data)
    return transmittance(design.assembly, design.standard, design.conditions, design.method).u_value


@pytest.mark.parametrize("name", DESIGNS)
def test_every_route_gives_the_designs_u_value(api, owner, post, name):
    data = DESIGNS[name]
    saved, u_value = save(owner, data), solved(data)
    by_id, project = {"assembly": saved.id}, project_with(post, saved)
    result = results(api, owner, project)
    unsaved = {
        "building": building_data({"assembly": "it", "area": 100}),
        "assemblies": [{"id": "it", "assembly": saved.id}],
        "climate": LONDON,
    }
    sizes = {
        "basis": "list",
        "sizes": [{"thickness": t, "price": 1} for t in (saved.design.layers[2].depth, 0.15)],
    }
    model = BuildingModel(input_of(Project.objects.get(id=project)))
    sheets = workbook(api(owner).get(f"/api/v1/projects/{project}/report.xlsx"))
    batch = {"assemblies": [saved.id], "standard": data["standard"]}
    found = {
        "editor": Study(saved.design, owner).steady.u_value,
        "list": api(owner).get(f"/api/v1/assemblies/{saved.id}/").json()["u_value"],
        "u-value": post("calc/u-value/", by_id)["u_value"],
        "target": post("calc/u-value/target/", by_id | {"target_u": 5})["u_value"],
        "dynamics": post("calc/dynamics/", by_id)["u_value"],
        "batch": post("calc/u-value/batch/", batch)["results"][0]["u_value"],
        "code check": post("calc/code-check/", by_id | {"code": "part-l-2021-new"})["routes"][0]["lines"][0][
            "u_value"
        ],
        "project": result["surfaces"][0]["u_value"],
        "project's check": result["code"]["routes"][0]["lines"][0]["u_value"],
        "building": post("calc/building/", unsaved)["surfaces"][0]["u_value"],
        "hourly year": _Envelope(model, synthetic_year(model.climate))._dynamic(model.surfaces[0]).u_value,
        "project's report": rows(sheets["Assemblies"])["A1 Wall"][3],
    }
    if name.startswith("timber"):  # the tables for steel cover too few thicknesses
        priced = post("calc/economics/thickness/", by_id | {"climate": LONDON, "cost": {"price": sizes}})
        found["economic thickness"] = priced["current"]["u_value"]
    assert found == pytest.approx(dict.fromkeys(found, u_value), rel=1e-9)
    assert not {"u_value_differs", "method_changes"} & {notice["code"] for notice in result["warnings"]}

    steps = post("calc/junction/", {"wall": saved.id, "detail": {"kind": "corner"}})["working"][0]["steps"]
    flank = next(step["value"] for step in steps if step["label"].endswith(": U"))
    exported = api(owner).get(f"/api/v1/assemblies/{saved.id}/export.idf").content.decode()
    printed = [float(flank.split()[0]), float(re.search(r"U-value (\S+)", exported)[1])]
    assert printed == pytest.approx([u_value] * 2, abs=0.00005)  # four decimals


@pytest.mark.parametrize("name", ["steel-s250", "timber-planes"])
def test_measures_and_their_variants_keep_the_designs_settings(api, owner, post, name):
    data = DESIGNS[name]
    project, thicker = (
        project_with(post, save(owner, data)),
        solved(data | {"layers": [BOARD, *data["layers"]]}),
    )
    other = save(owner, DESIGNS["timber-parallel"], name="Other")
    measures = [
        ({"kind": "insulate", "part": "Wall", "insulation": BOARD, "place": "outside"}, thicker),
        ({"kind": "rebuild", "part": "Wall", "assembly": other.id}, solved(DESIGNS["timber-parallel"])),
    ]
    for measure, u_value in measures:
        plan = {"energy_method": "degree_days", "measures": [measure | {"chosen": True}]}
        assert api(owner).put(f"/api/v1/projects/{project}/plan/", plan).status_code == 200
        ranked = api(owner).get(f"/api/v1/projects/{project}/plan/results/").json()
        assert ranked["package"]["appraisal"]["heat_saved_kwh"] / ranked["heating_kwh"] == pytest.approx(
            1 - u_value / solved(data)
        )
        run = finish(post("runs/", {"kind": "search", "project": project, "plan": plan})["id"])
        for variant in (
            post(f"projects/{project}/plan/variant/", {}),
            post(f"runs/{run.id}/variant/", {"variant": 1}),
        ):
            assert results(api, owner, variant["id"])["surfaces"][0]["u_value"] == pytest.approx(u_value)
            assert Project.objects.get(id=variant["id"]).assemblies.get().u_value == pytest.approx(u_value)


def test_a_measure_that_leaves_the_methods_range_says_so_and_can_be_saved(api, owner, post):
    project = project_with(post, save(owner, DESIGNS["steel-s250"]))
    measure = {"kind": "insulate", "part": "Wall", "insulation": BOARD | {"thickness": 0.2}, "chosen": True}
    api(owner).put(f"/api/v1/projects/{project}/plan/", {"measures": [measure]})
    warnings = api(owner).get(f"/api/v1/projects/{project}/plan/results/").json()["warnings"]
    assert "method_changes" in [notice["code"] for notice in warnings]
    variant = post(f"projects/{project}/plan/variant/", {})
    assert Project.objects.get(id=variant["id"]).assemblies.get().design.method is None


def test_what_a_request_gives_rules_over_what_an_id_brings(owner, post):
    data = DESIGNS["timber-planes"]
    saved, under_iso = save(owner, data), solved(data | {"standard": "iso6946"})
    building = building_data({"assembly": "it", "area": 100}, standard="iso6946")
    asked = {"building": building, "assemblies": [{"id": "it", "assembly": saved.id}], "climate": LONDON}
    assert post("calc/building/", asked)["surfaces"][0]["u_value"] == under_iso
    (item,) = post("calc/u-value/batch/", {"assemblies": [saved.id]})["results"]
    assert (item["u_value"], item["warnings"][-1]["code"]) == (under_iso, "other_standard")
    check = post("calc/code-check/", {"assembly": saved.id, "code": "passive-house", "method": "combined"})
    assert check["routes"][0]["lines"][0]["u_value"] == solved(data | {"method": "combined"})


def test_a_designs_special_case_goes_with_it(api, owner, post):
    knee = save(owner, {"exposure": "unheated", "layers": [{"resistance": 3.3}]}, special_case="attic_wall")
    code = "geg-2020-alteration"
    element = {"assembly": knee.id, "area": 10, "beyond": "unheated"}
    project = post("projects/", building_data(element, code={"code": code}))["id"]
    for check in (
        post("calc/code-check/", {"assembly": knee.id, "code": code}),
        results(api, owner, project)["code"],
    ):
        assert (check["verdict"], check["routes"][0]["lines"][0]["u_limit"]) == ("fails", 0.24)


# U is 0.070 in inch-pound. Zone 4 allows a frame wall 0.045 and a mass wall 0.098; zone 6 allows a mass wall 0.060.
MASONRY = {"layers": [{"resistance": 1 / (0.07 * 5.678263) - 0.17}]}
AS_MASS_WALL = {"code": "iecc-2021", "zone": "4", "mass_wall": "insulated_outside"}


def limit_in(check):
    return round(check["routes"][0]["lines"][0]["u_limit"] / 5.678263, 3)


def test_a_code_check_by_id_takes_what_it_leaves_out_from_the_design(owner, post):
    saved = save(owner, MASONRY, code=AS_MASS_WALL, climate=CHICAGO)

    def check(**given):
        return post("calc/code-check/", {"assembly": saved.id, **given})

    assert check()["verdict"] == code_study.check(Study(saved.design, owner)).verdict == "meets"
    assert limit_in(check()) == 0.098
    assert limit_in(check(mass_wall="no")) == 0.045
    assert limit_in(check(zone="6")) == 0.060
    assert check(climate=CHICAGO)["zone"] == "5"
    assert check(code="passive-house")["name"] == "Passive House"
    sited = save(owner, MASONRY, climate=CHICAGO)
    assert post("calc/code-check/", {"assembly": sited.id, "code": "iecc-2021"})["zone"] == "5"


def test_a_mass_wall_is_one_in_a_building_and_in_its_variants(api, owner, post):
    saved, code = save(owner, MASONRY, code=AS_MASS_WALL), {"code": "iecc-2021", "zone": "4"}
    project = project_with(post, saved, code=code)
    measure = {"kind": "insulate", "part": "Wall", "insulation": BOARD, "place": "outside", "chosen": True}
    api(owner).put(f"/api/v1/projects/{project}/plan/", {"measures": [measure]})
    variant = post(f"projects/{project}/plan/variant/", {})["id"]
    assert [limit_in(results(api, owner, id)["code"]) for id in (project, variant)] == [0.098, 0.098]

    def unsaved(**named):
        building = building_data({"assembly": "it", "area": 100}, code=code)
        assemblies = [{"id": "it", "assembly": saved.id, **named}]
        asked = {"building": building, "assemblies": assemblies, "climate": LONDON, "code": "iecc-2021"}
        return limit_in(post("calc/building/", asked)["code"])

    assert (unsaved(), unsaved(mass_wall="no")) == (0.098, 0.045)
    inside = {"assembly": saved.id, "area": 100, "mass_wall": "insulated_inside"}
    own = post("projects/", building_data(inside, code=code))["id"]
    assert limit_in(results(api, owner, own)["code"]) == 0.087


def test_a_project_of_the_first_release_is_told_that_its_standard_gives_way(client, api, owner, post):
    id = project_with(post, save(owner, TIMBER), standard="ashrae")

    def is_told():
        return "own_settings" in [notice["code"] for notice in results(api, owner, id)["warnings"]]

    assert not is_told()
    assert "goes before the building's, ASHRAE" in str(results(api, owner, id)["working"]).replace("\\", "")
    Project.objects.update(saved_under_one_standard=True)
    assert is_told()
    report = "".join(pages(api(owner).get(f"/api/v1/projects/{id}/report.pdf")))
    assert squeezed("can differ from an earlier report") in report
    client.force_login(owner)
    page = LivePage(client, Project.objects.get().get_absolute_url())
    assert "can differ from an earlier report" in page.html
    page.do("put", "volume", "300").do("save")
    assert not is_told()
    assert (Project.objects.get().building.volume, Project.objects.get().building.standard) == (300, "ashrae")


def test_a_projects_remedies_are_sought_only_for_its_code_tab(client, owner, post, monkeypatch):
    sought = []
    monkeypatch.setattr(lines, "insulation_advice", lambda *given: sought.append(given) or "Add a board.")
    project_with(post, save(owner, MASONRY))
    client.force_login(owner)
    page = LivePage(client, Project.objects.get().get_absolute_url())
    assert "Does not meet" in page.html
    assert not sought
    assert "Add a board." in page.do("view", "tab", "code").html


IN_ZONE_3 = {"climate": CHICAGO, "code": {"zone": "3"}}


def test_the_code_tab_and_the_pdf_say_which_method_judges_and_give_one_remedy(client, api, owner):
    saved = save(owner, DESIGNS["steel"], **IN_ZONE_3)
    client.force_login(owner)
    page = LivePage(client, saved.get_absolute_url()).do("view", "tab", "code")
    assert "Does not meet" in page.html
    assert "judged by “AISI S250”" in page.html
    assert len(re.findall(r"Add (about )?R |takes R ", page.html)) == 1
    path, layer = re.search(r'data-path="(layers\.\d)" value="([^"]+)">\s*Make layer', page.html).groups()
    assert "Does not meet" not in page.do("put", path, layer.replace("&quot;", '"')).html
    report = "".join(pages(api(owner).get(f"/api/v1/assemblies/{saved.id}/report.pdf")))
    assert squeezed("judged by “AISI S250”") in report


def test_the_cheapest_thickness_to_code_is_by_the_codes_method(owner):
    cost = {"layer": 0, "price": {"basis": "rate", "per_thickness": 5000, "fixed": 0}}
    study = Study(save(owner, DESIGNS["steel"], cost=cost, **IN_ZONE_3).design, owner)
    least = economic(study).thinnest_within_limit
    checks = [code_study.code_at_thickness(study, 0, size) for size in (least, least - 0.0002)]
    assert [(check.verdict, check.routes[0].lines[0].method) for check in checks] == [
        ("meets", "aisi_s250"),
        ("fails", "aisi_s250"),
    ]


def test_the_cheapest_thickness_to_code_does_not_rest_on_a_hopeful_method(owner):
    cost = {"layer": 0, "price": {"basis": "rate", "per_thickness": 5000, "fixed": 0}}
    floor = steel_wall(1.5) | {"kind": "floor", "method": "parallel_path"}
    study = Study(save(owner, floor, cost=cost, **IN_ZONE_3).design, owner)
    least = economic(study).thinnest_within_limit
    verdicts = [code_study.code_at_thickness(study, 0, size).verdict for size in (least, least - 0.001)]
    assert verdicts == ["meets", "incomplete"]


@pytest.mark.parametrize(
    ("wall", "beyond", "zone", "added"),
    [
        (DESIGNS["steel"], "outdoor", "3", (0.1, 2)),  # all three pass by the bare section
        (steel_wall(7, spacing="19.2 in"), "outdoor", "3", (2, 10)),
        ({"layers": [{"resistance": "R-11"}]}, "Cellar", "5", (3, 4)),  # R-15 passes by R, though not by U
    ],
)
def test_the_search_judges_as_the_check_does(api, owner, post, wall, beyond, zone, added):
    element = {"assembly": save(owner, wall).id, "area": 100, "beyond": beyond}
    cellar = {"type": "basement", "name": "Cellar", "perimeter": 40, "depth": 2.5}
    data = building_data(element, code={"code": "iecc-2021", "zone": zone}, foundations=[cellar])
    measures = [{"kind": "insulate", "part": "Wall", "insulation": {"resistance": f"R-{r}"}} for r in added]
    plan = {"measures": measures, "constraints": {"meets_code": True}}
    run = finish(
        post("runs/", {"kind": "search", "project": post("projects/", data)["id"], "plan": plan})["id"]
    )
    result = api(owner).get(f"/api/v1/runs/{run.id}/").json()["result"]
    assert (result["variants"], result["feasible"]) == (3, 1)
    variant = post(f"runs/{run.id}/variant/", {"variant": result["best"]["variant"]})
    assert results(api, owner, variant["id"])["code"]["verdict"] == "meets"
