import pytest

from calc.engine.building.document import Building
from calc.engine.core.calculators import calculators
from calc.engine.core.errors import InputError
from calc.engine.core.reading import read
from calc.engine.equipment.pipe import PipeInput, pipe
from envelope.assemblies.design import Design
from envelope.assemblies.saving import create_assembly
from envelope.projects import saving
from envelope.reports import equipment, project_assemblies
from envelope.reports import project as project_module
from tests.bundled import put_bundled
from tests.calc.engine.equipment.support import PLAIN
from tests.envelope.projects.support import building_data, wall
from tests.envelope.reports.files import pages, rows, squeezed, words, workbook


@pytest.fixture
def get(api, owner):
    return lambda project, file: api(owner).get(f"/api/v1/projects/{project.id}/{file}")


def project_of(owner, *elements, **fields):
    return saving.create_project(owner, read(Building, building_data(*elements, **fields)))


def test_the_first_page_has_the_job_the_figures_and_every_warning(get, owner):
    details = {"client": "Acme", "address": "1 High Street", "job_number": "J7", "prepared_by": "Office"}
    project = project_of(owner, {"assembly": wall(owner).id, "area": 100}, details=details)
    first = pages(get(project, "report.pdf"))[0]
    result = get(project, "results/").json()
    warnings = [warning["message"] for warning in result["warnings"]]
    assert warnings
    for expected in (*details.values(), "Revision 1", "Heat loss coefficient 20.0 W/K", *warnings):
        assert squeezed(expected) in first


def test_the_tables_follow_the_units(get, house):
    heat = rows(workbook(get(house, "report.xlsx?units=ip"))["Where the heat goes"])
    assert heat["Walls"][0] == pytest.approx(18 * 1.895634)
    assert heat["South"][0] == pytest.approx(90 / 0.3048**2)


def test_a_member_gets_the_sheets_of_the_owners_assemblies(api, owner, stranger, house):
    saving.share_project(house, owner, stranger.username, "view")
    assert "A1 Wall" in workbook(api(stranger).get(f"/api/v1/projects/{house.id}/report.xlsx")).sheetnames


def test_a_sheet_has_the_u_value_that_the_building_uses(get, owner):
    saved = create_assembly(
        owner, read(Design, {"name": "W", "standard": "ashrae", "layers": [{"resistance": 1}]})
    )
    outer, sheltered = (
        {"assembly": saved.id, "area": 50},
        {"assembly": saved.id, "area": 5, "beyond": "unheated"},
    )
    book = workbook(get(project_of(owner, sheltered, outer, outer), "report.xlsx"))
    index = rows(book["Assemblies"])
    # The design's own films, which ASHRAE prints to two figures.
    assert index["A1 W"][2:4] == pytest.approx([100, 1 / (0.03 + 1 + 0.12)], rel=0.005)
    assert index["A2 W"][2:4] == pytest.approx([5, 1 / (0.12 + 1 + 0.12)], rel=0.005)
    assert [rows(book[name])["U-value"][0] for name in ("A1 W", "A2 W")] == ["0.87", "0.81"]


def test_sheets_past_the_limit_are_only_indexed_and_it_says_so(get, owner, monkeypatch):
    monkeypatch.setattr(project_assemblies, "MOST_SHEETS", 1)
    elements = [
        {"assembly": wall(owner, name=name).id, "area": area} for name, area in (("Small", 1), ("Large", 9))
    ]
    book = workbook(get(project_of(owner, *elements), "report.xlsx"))
    assert [name for name in book.sheetnames if name[1].isdigit()] == ["A1 Large"]
    assert "A2 Small" in rows(book["Assemblies"])
    assert "Only the 1 with the largest areas" in words(book)


def test_measures_appear_once_they_are_saved(api, get, owner, house):
    assert "Measures" not in workbook(get(house, "report.xlsx")).sheetnames
    url = f"/api/v1/projects/{house.id}/plan/"
    plan = api(owner).get(url).json()
    plan["measures"][0]["chosen"] = True
    api(owner).put(url, plan)
    result, sheet = get(house, "plan/results/").json(), workbook(get(house, "report.xlsx"))["Measures"]
    best = result["ranking"][0]
    assert rows(sheet)[f"{best['measures'][0] + 1} {best['title']}"][5] == pytest.approx(
        best["appraisal"]["npv"]
    )
    assert "Still at the example value" in words([sheet])
    assert "Net present value" in rows(sheet)
    assert "Cost of saved energy, per kWh" in rows(sheet)


def test_a_building_that_no_longer_calculates_says_why(get, house, monkeypatch):
    def refuse(request):
        raise InputError("elements.0.assembly", "invalid", "The wall is at fault.")

    monkeypatch.setattr(project_module, "result_of", refuse)
    text = "".join(pages(get(house, "report.pdf")))
    assert squeezed("The building could not be calculated. The wall is at fault.") in text
    assert "A1Wall" in text


def test_every_kind_of_kept_calculation_prints_with_its_warnings(get, owner, house):
    put_bundled()
    for path, calculator in calculators().items():
        saving.keep_calculation(
            house, owner, path, path, saving.read_calculation(path, calculator.example, owner)
        )
    book = workbook(get(house, "report.xlsx"))
    sheets = [sheet for sheet in book if sheet.title[0] == "C" and sheet.title[1].isdigit()]
    for kept, sheet in zip(house.calculations.all(), sheets, strict=True):
        assert "Input" in rows(sheet)
        assert all(notice.message in words([sheet]) for notice in kept.calculate().warnings)


def test_a_kept_pipe_prints_its_loss_and_its_size(get, owner, house):
    main = {
        "outer_diameter": 0.1,
        "temperature": 120,
        "insulation": [{"thickness": 0.05, "conductivity": 0.04}],
        "ambient": {"temperature": 20, "film_coefficient": 10},
        "sizing": {"goal": "touch", "surface_temperature": 50},
    }
    kept = saving.keep_calculation(house, owner, "pipe", "Main", saving.read_calculation("pipe", main, owner))
    text = "".join(pages(get(house, "report.pdf")))
    # 100 K / (ln 2 / (2π × 0.04) + 1 / (π × 0.2 × 10))
    for expected in (
        "C1 Main",
        "Heat loss 34.3 W/m",
        kept.calculate().sizing.summary,
        "Layer 1, by thickness",
    ):
        assert squeezed(expected) in text


@pytest.mark.parametrize(
    ("limit", "wind", "tone"), [(60, 0, "good"), (30, 0, "bad"), (30, 10, "caution"), (10, 0, "bad")]
)
def test_a_pipe_is_green_only_if_it_passes_as_entered(limit, wind, tone):
    given = PLAIN | {
        "ambient": {"temperature": 20, "emittance": 0.1, "wind_speed": wind},
        "sizing": {"goal": "touch", "surface_temperature": limit},
    }
    request = read(PipeInput, given)
    assert next(equipment.pipe(request, pipe(request), "pipe")).tone == tone
