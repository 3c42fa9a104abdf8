"""Tables as other people save them: other digits, no units, formulas, hidden sheets, archives."""

import io
import threading
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from openpyxl import Workbook

from calc.engine.core import limits
from calc.engine.core.errors import InputError
from materials.models import Material
from materials.tables.exporting import download
from materials.tables.importing import TableImport
from materials.tables.sheets import read_sheet
from tests.support import codes, refusal

HEAD = ["Name", "k W/mK", "Density kg/m3"]
NO_UNITS = "name,lambda,mu,rho,d\nBrick,0.77,10,1700,4\n"


@pytest.fixture
def plan(owner):
    def planned(table, **options):
        return TableImport(table.encode() if isinstance(table, str) else table, "maker.csv", owner, **options)

    return planned


def values(planned, *fields):
    assert planned.problems == []
    return [getattr(outcome.material, field) for outcome in planned.outcomes for field in fields]


def workbook(*sheets, hidden=()):
    book = Workbook()
    for number, rows in enumerate(sheets):
        page = book.create_sheet(f"Page {number}")
        page.sheet_state = "hidden" if number in hidden else "visible"
        for row in rows:
            page.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def edited(book, old, new):
    """Return a workbook as a program that openpyxl cannot imitate would have saved it."""
    with zipfile.ZipFile(io.BytesIO(book)) as source, zipfile.ZipFile(file := io.BytesIO(), "w") as target:
        parts = {
            name: source.read(name).replace(b"<v />", b"<v></v>").replace(b"<v/>", b"<v></v>")
            for name in source.namelist()
        }
        assert any(old in part for part in parts.values())
        for name, part in parts.items():
            target.writestr(name, part.replace(old, new))
    return file.getvalue()


@pytest.mark.parametrize(
    ("table", "fields", "expected"),
    [
        (
            "نام,λ (W/m.K),ρ (kg/m3)\nآجر,۱/۴,۱۸۰۰\nبتن,۱/۸,۲۳۰۰",
            "conductivity density",
            [1.4, 1800, 1.8, 2300],
        ),
        ("Name,Thermal resistance [(m2 K)/W]\nAir gap,0.18", "resistance", [0.18]),
        (
            "Material;Conductividad térmica (W/mK);Densidad (kg/m3);Calor específico (J/kgK)\nLadrillo;0,85;2300;1000",
            "conductivity density specific_heat",
            [0.85, 2300, 1000],
        ),
        (
            "Bezeichnung;λ-Wert [W/mK];μ-Wert;Rohdichte [kg/m³];spez. Wärmekapazität [J/(kgK)]\nPutz;0,87;15;1800;1000",
            "conductivity mu density specific_heat",
            [0.87, 15, 1800, 1000],
        ),
        ("نام,ضریب هدایت حرارتی (W/m.K),چگالی (kg/m3)\nآجر,۱٫۰,۱۸۰۰", "conductivity density", [1, 1800]),
        ("نام,k W/mK\nپشم,۰/۰۳-۰/۰۴\nآجر,۱ تا ۱/۲\nبتن,\u200f۱-۱/۴", "conductivity", [0.035, 1.1, 1.2]),
        ("نام,k W/mK,μ,ρ kg/m3\nپشم,۰٫۰۴,۱/۵,۱٬۸۰۰", "mu density", [1.5, 1800]),
        ("Nome;λ W/mK;Densità kg/mc\nLana;0,04;20÷30", "density", [25]),
        ("Name;k W/mK;sd;T max °C\nFolie;0,2;1.500;1.200", "sd max_temperature", [1500, 1200]),
        ("Name,k W/mK,ρ kg/m3\nAir,0.025,1.200", "density", [1.2]),
        (workbook([HEAD, ["Brick", 0.77, "1,700"]]), "density", [1700]),
        ("Name,k [W/(m·K)],ρ [kg/m³]\n벽돌,0.77,1700".encode("cp949"), "density", [1700]),
        (workbook([HEAD, ["Air", "0,025", 1.225]]), "conductivity density", [0.025, 1.225]),
        (
            "نام,ضريب هدايت (W/mK),چگالي (kg/m3)\nپشم,0.04,30".encode("cp1256"),
            "conductivity density",
            [0.04, 30],
        ),
        ("Name;Wärmeleitfähigkeit W/mK\rPutz;0,87".encode("mac-roman"), "conductivity", [0.87]),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_tables_in_other_languages_and_digits(plan, table, fields, expected):
    assert values(plan(table), *fields.split()) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ("1/4;1800", "type 1.4"),
        ("1;1.800", "1800 or 1.8"),
        ("04-Sep;20", "is a date"),
        ("1;01.05.2026", "is a date"),
    ],
)
def test_a_cell_that_could_be_another_number_is_refused(plan, cells, words):
    (problem,) = plan(f"{';'.join(HEAD)}\nA;{cells}").problems
    assert words in problem.message


@pytest.mark.parametrize(
    ("choice", "expected"),
    [
        ("si", [0.77, 10, 1700, 4]),
        ("si_mm", [0.77, 10, 1700, 0.004]),
        ("ip", [0.77 * 0.1442279, 10, 170 * 16.01846, 0.1016]),  # ASHRAE 1981 Fundamentals, ch. 23, Table 18
    ],
)
def test_the_user_says_which_units_bare_numbers_are_in(plan, choice, expected):
    planned = plan(NO_UNITS.replace("1700", "170") if choice == "ip" else NO_UNITS, bare_units=choice)
    assert values(planned, "conductivity", "mu", "density", "thickness") == pytest.approx(expected, rel=1e-6)
    assert codes(planned) == {"units_assumed"}


def test_unknown_words_between_a_name_and_its_unit_make_a_guess_that_is_reported(plan):
    guessed = plan("Name,Conductividad en obra (W/mK)\nA,0.04")
    assert (values(guessed, "conductivity"), codes(guessed)) == ([0.04], {"column_guessed"})
    outranked = plan("Name,Conductivity when soaked (W/mK),λ (W/mK)\nA,0.09,0.04")
    assert (values(outranked, "conductivity"), codes(outranked)) == ([0.04], {"columns_left_out"})


def test_a_unit_in_the_table_outranks_the_choice(plan):
    planned = plan("Name,k (W/mK),density\nA,0.04,30 kg/m3", bare_units="ip")
    assert values(planned, "conductivity", "density") == [0.04, 30]


def test_a_bare_permeance_is_never_taken_for_sd(plan):
    table = "Name,Permeance\nFilm,60"
    assert "has no unit" in plan(table, bare_units="si").problems[0].message
    assert values(plan(table, bare_units="ip"), "sd") == pytest.approx([2e-10 / (60 * 5.74525e-11)])


def test_the_api_takes_the_units_of_bare_numbers(api, owner):
    def post(**choice):
        file = SimpleUploadedFile("t.csv", NO_UNITS.encode())
        return api(owner).post("/api/v1/materials/import/", {"file": file, **choice}, "multipart")

    assert "bare_units" in post().json()["errors"][0]["message"]
    assert post(bare_units="metric").json()["errors"][0]["field"] == "bare_units"
    assert post(bare_units="si_mm").status_code == 201
    assert Material.objects.values_list("conductivity", "mu", "density").get() == (0.77, 10, 1700)


FORMULA = workbook([HEAD, ["Wool", 0.035, "=20+20"]])
UNSAVED = b'<c r="C2"><f>20+20</f><v></v>'


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        (UNSAVED, "cell C2 has no saved value"),
        (b'<c r="C2" t="str"><f>20+20</f>', "cell C2 has no saved value"),
        (b'<c r="C2"><f>20+20</f><v>0</v>', "cell C2 has no saved value"),
        (b'<c r="C2" t="e"><f>1/0</f><v>#DIV/0!</v>', "cell C2 gives #DIV/0!"),
    ],
)
def test_a_formula_with_no_value_is_named_and_clears_nothing(plan, cell, words):
    plan(workbook([HEAD, ["Wool", 0.035, 30]])).apply()
    problem = refusal(plan(edited(FORMULA, UNSAVED, cell)).apply)
    assert problem.field == "rows.2.density"
    assert words in problem.message
    assert Material.objects.get().density == 30


@pytest.mark.parametrize(
    ("cell", "density"),
    [(b'<c r="C2"><f>20+20</f><v>40</v>', 40), (b'<c r="C2" t="str"><f>""</f><v></v>', None)],
)
def test_a_formula_gives_its_saved_value(plan, cell, density):
    assert values(plan(edited(FORMULA, UNSAVED, cell)), "density") == [density]


def test_formulas_outside_the_table_do_not_matter(plan):
    book = workbook([[*HEAD, "Price"], ["Wool", 0.035, 30, "=1+1"], ["Total", None, "=SUM(C2)"]])
    assert values(plan(book), "density") == [30]


def test_a_hidden_sheet_is_not_read(plan):
    old, new = [HEAD, ["Old", 1, 900]], [HEAD, ["New", 1, 900]]
    assert values(plan(workbook(old, new, hidden=[0])), "name") == ["New"]
    assert "hidden sheet “Page 0”" in refusal(plan, workbook(old, [["Notes"]], hidden=[0])).message


@pytest.mark.parametrize(
    ("name", "table"),
    [("a.csv", b"Name,k W/mK\nA,1"), ("a.xlsx", workbook([HEAD, ["A", 1]]))],
    ids=["csv", "xlsx"],
)
def test_a_zipped_table(plan, name, table):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr(name, table)
        archive.writestr("readme.txt", "Our range")
    assert values(plan(file.getvalue()), "conductivity") == [1]


def test_an_export_whose_sheet_unzips_past_the_limit_of_a_file_is_read(plan):
    plan(f"Name,k W/mK,Notes,Source\nA,1,{'n' * 3900},{'s' * 3900}").apply()
    rows = limits.UPLOAD_BYTES // 7800 + 1
    assert len(read_sheet(download([Material.objects.get()] * rows, "xlsx").content).lines) == rows


@pytest.mark.any_database
@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize("into", ["private", "published"])
def test_two_imports_at_once_add_a_name_once(curator, into):
    table = "Name,k W/mK\n" + "".join(f"Board {n},0.2\n" for n in range(300))
    plans = [TableImport(text.encode(), "maker.csv", curator, into) for text in (table, table.upper())]
    start, outcomes = threading.Barrier(2), []

    def apply(plan):
        start.wait()
        try:
            plan.apply()
            outcomes.append("stored")
        except InputError as error:
            outcomes.append(error.problems[0].code)
        finally:
            connection.close()

    threads = [threading.Thread(target=apply, args=[plan]) for plan in plans]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert sorted(outcomes) == ["edit_conflict", "stored"]
    assert Material.objects.count() == 300


def test_a_table_keeps_halves_and_quarters_as_fractions(plan):
    assert values(plan("Name,R (m2K/W)\nGap,1/2"), "resistance") == [0.5]


def test_a_slash_is_a_decimal_mark_under_persian_headings(plan):
    table = "نام,λ (W/mK),ضخامت (cm)\nسنگ,2/5,1/2\nپشم,0/04,5"
    assert values(plan(table), "conductivity", "thickness") == pytest.approx([2.5, 0.012, 0.04, 0.05])
    assert values(plan("نام,μ\nآجر,5/10\nپشم,1/5"), "mu") == [10, 1.5]
    assert "two values" in plan("نام,ضخامت (mm)\nپشم,50/100").problems[0].message


def test_no_name_is_guessed_beside_an_id(plan):
    assert refusal(plan, "id,Maker,k W/mK\nwool,Acme,0.04").code == "no_header"


@pytest.mark.parametrize("heading", ["Schicht", "Artikel", ""])
def test_names_under_an_unknown_heading_are_read_with_a_warning(plan, heading):
    planned = plan(f"Nr.;{heading};d;λ\n;;m;W/(m·K)\n1;Beton;0,2;2,0")
    assert values(planned, "name", "thickness", "conductivity") == ["Beton", 0.2, 2.0]
    assert "was read as the name" in planned.warnings[0].message


def test_a_sheet_with_a_heading_for_names_outranks_one_without(plan):
    book = workbook([["Wall", "Thickness mm"], ["North", 300]], [HEAD, ["Wool", 0.035, 30]])
    assert values(plan(book), "name") == ["Wool"]


@pytest.mark.parametrize(
    ("word", "category"),
    [
        ("Dämmstoffe", "insulation"),
        ("DAEMMSTOFF", "insulation"),
        ("Bétons", "concrete"),
        ("Hormigones", "concrete"),
        ("Laterizi", "masonry"),
        ("Intonaci", "plaster and render"),
        ("عايق‌ها", "insulation"),
        ("عایق رطوبتی", "membrane"),
        ("Sonderposten", "other"),
    ],
)
def test_categories_in_other_languages(plan, word, category):
    assert values(plan(f"Name,Kategorie,k W/mK\nA,{word},0.5"), "category") == [category]


def merged(rows, *ranges):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    for cells in ranges:
        book.active.merge_cells(cells)
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_a_merged_cell_counts_in_each_of_its_rows(plan):
    rows = [HEAD, ["Slab", 0.035, 30], ["Roll", 0.04, 30], ["Loose", 0.045]]
    plan(workbook(rows)).apply()
    again = plan(merged(rows, "C2:C3"))
    assert values(again, "density") == [30, 30, None]
    assert again.counts == {"keep": 3}


def test_merged_titles_headings_and_tall_rows_add_no_material(plan):
    rows = [
        ["Range"],
        ["Name", "d", "λ"],
        [None, None, "W/mK"],
        ["Slab", "50 mm", 0.035],
        [],
        ["Roll", "1 cm", 0.04],
    ]
    book = merged(rows, "A1:C1", "A2:A3", "B2:B3", "A4:A5", "B4:B5", "C4:C5")
    assert values(plan(book), "name", "thickness") == ["Slab", 0.05, "Roll", 0.01]


@pytest.mark.parametrize(
    "heading",
    [
        "Coef. de résistance à la diffusion de vapeur",
        "Coeficiente de resistencia al vapor",
        "Vapour resistance coefficient",
    ],
)
def test_a_coefficient_of_resistance_to_vapour_is_mu(plan, heading):
    planned = plan(f"Nome;Densita' (kg/m3);{heading}\nA;900;10")
    assert values(planned, "density", "mu") == [900, 10]
    assert planned.warnings == []
