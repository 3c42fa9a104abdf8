import csv
import io
import zipfile
from datetime import date

import pytest
from openpyxl import Workbook, load_workbook

from calc.engine.core import limits
from calc.engine.core.units.quantity import unit_system
from materials import curation
from materials.entry import MaterialEntry
from materials.models import Change, Material
from materials.tables.exporting import download
from materials.tables.importing import TableImport
from tests.support import codes, refusal

HEAD = "Name,Conductivity [W/(m·K)],Density [kg/m³]\n"


@pytest.fixture
def plan(owner):
    def planned(table, user=owner, **options):
        return TableImport(table.encode() if isinstance(table, str) else table, "maker.csv", user, **options)

    return planned


def workbook(*sheets):
    book = Workbook()
    for rows in sheets:
        page = book.create_sheet()
        for row in rows:
            page.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


PLAIN = "Name,Conductivity (W/mK),Density (kg/m³)\nBéton,1.125,1800\nWool,0.035,-\n"
SAVED_AS = {
    "utf-8 with a mark": PLAIN.encode("utf-8-sig"),
    "utf-16 with tabs": PLAIN.replace(",", "\t").encode("utf-16"),
    "cp1252 with old line ends": PLAIN.replace("\n", "\r").encode("cp1252"),
    "decimal commas": "sep=;\nBaustoff;λ [W/(m·K)];Rohdichte in kg/m³\nBéton;1,125;1.800\nWool;0,035;–\n",
    "grouped thousands": 'name, k W/m.K, rho kg/m3\nBéton, 1.125, "1,800"\nWool, 0.035, n/a',
    "titles and gaps": "A, 26\n\nMATERIAL,K (W/MK),DENSITY KG/M3\nHeavy,,\nBéton,1.125,1800\n,,\n\nWool,0.035\nTotal,1,1",
    "units in cells": "product,k,ρ\nBéton,1125 mW/mK,1800 Kg/m3\nWool,0.035 W/(m K),\n",
    "a row of units": "Name,Design conductivity at 10 °C,Density\n,W/(m·K),(kg/m³)\nBéton,1.125,1800\nWool,0.035,\n",
    "underscores": "density_kg_m3,conductivity_W_mK,name\n1800,1.125,Béton\n,0.035,Wool\n",
    "a workbook": workbook(
        [["Notes"]],
        [
            ["Range"],
            [],
            [None, "Name", "Conductivity λ (W/mK)", "Density, kg/m3"],
            [None, "Béton", 1.125, 1800],
            [None, "Wool", "0,035"],
        ],
    ),
}


@pytest.mark.parametrize("table", SAVED_AS.values(), ids=SAVED_AS)
def test_a_table_reads_the_same_however_it_was_saved(plan, table):
    found = [(o.material.name, o.material.conductivity, o.material.density) for o in plan(table).outcomes]
    assert found == [("Béton", pytest.approx(1.125), pytest.approx(1800)), ("Wool", 0.035, None)]


@pytest.mark.parametrize(
    ("headings", "cells", "field", "expected"),
    [
        ("k (Btu·in/h·ft²·°F)", "0.25", "conductivity", 0.0360570),
        ("k [Btu/(h ft F)]", "0.25", "conductivity", 0.4326837),
        ("R per inch", "4", "conductivity", 0.0360570),
        ("R (m K/W)", "25", "conductivity", 0.04),
        ("k W/mK", "0.030 – 0.040", "conductivity_range", [0.03, 0.04]),
        ("k", "0.030-0.040 W/mK", "conductivity", 0.035),
        ("k W/mK", "3.5E-02", "conductivity", 0.035),
        ("R-value", "R-19", "resistance", 3.346093),
        ("Resistance (RSI)", "2.5", "resistance", 2.5),
        ("C (W/m2K)", "4", "resistance", 0.25),
        ("c (kJ/kg K)", "1.03", "specific_heat", 1030),
        ("RSI,Thickness (in)", "2,3-1/2", "thickness", 0.0889),
        ("Permeance [perm]", "1", "sd", 3.481137),
        ("μ", "5-10", "mu_wet", 5),
        ("μ", "5/10", "mu", 10),
        ("μ (dry),μ (wet)", "50,20", "mu_wet", 20),
        ("R-value (per inch)", "4", "conductivity", 0.0360570),
        ("R-value/inch", "4", "conductivity", 0.0360570),
        ("RSI,Service temperature (°C)", "2,20-200", "max_temperature", 200),
        ("RSI,Service temperature", "2,-50 to +200 °C", "max_temperature", 200),
        ("R m2K/W,d mm", "2-2.5,100", "conductivity_range", [0.04, 0.05]),
        ("Permeance [perm]", "Vapour-tight", "sd", 1e5),
        ("mu", "∞", "mu", 1e9),
        ("k W/mK,R m2K/W,d mm", "0.035,2.85,100", "conductivity", 0.035),
    ],
)
def test_headings_and_cells(plan, headings, cells, field, expected):
    (outcome,) = plan(f"Name,{headings}\nA,{cells}").outcomes
    assert getattr(outcome.material, field) == pytest.approx(expected, rel=1e-5)


def test_the_temperature_in_a_heading_is_kept_in_the_notes(plan):
    (outcome,) = plan("Name,k at 200 °C (W/mK)\nA,0.06").outcomes
    assert outcome.material.notes == "The conductivity is that at 200 °C."


@pytest.mark.parametrize(
    ("table", "field", "code", "words"),
    [
        ("Name,k\n\nA,0.25", "rows.3.conductivity", "ambiguous", "Row 3, column “k”: “0.25” has no unit"),
        ("Name,R-value\nA,13", "rows.2.resistance", "ambiguous", "has no unit"),
        ("Name;k W/mK\nA;1,250", "rows.2.conductivity", "ambiguous", "1250 or 1.250"),
        (
            "Name,Conductivity (W/m2K)\nA,1",
            "rows.2.conductivity",
            "unknown_unit",
            "not a unit of conductivity",
        ),
        ("Name,RSI,d mm\nA,1,50/100", "rows.2.thickness", "ambiguous", "a fraction or two values"),
        ("Name,k W/mK,λ W/mK\nA,1,x", "rows.2.conductivity", "not_a_number", "“λ W/mK”"),
        ("Name,k W/mK\nA,0,035", "rows.2", "too_many", "more cells"),
        ("Name,k W/mK\nA,-1", "rows.2.conductivity", "out_of_range", "at least"),
        ("Name,k W/mK\nA,", "rows.2.conductivity", "required", "Give a conductivity"),
        (HEAD + ",0.03,20", "rows.2.name", "required", "column “Name”"),
        (HEAD + "A,0.03,20\na,0.04,20", "rows.3.name", "conflict", "Row 2"),
        (HEAD + 'A,1,900\n"B,0.03,20\nC,0.04,20\nD",1,900', "rows.3.name", "invalid_text", "quotation mark"),
        (HEAD + '"B,0.03,20\nC,0.04,20\n', "rows.2.name", "invalid_text", "quotation mark"),
        ("Name,k W/mK,R m2K/W,d mm\nA,0.035,19,140", "rows.2.resistance", "conflict", "disagrees"),
        (
            workbook([["Name", "k W/mK"], ["A", date(2026, 4, 9)]]),
            "rows.2.conductivity",
            "not_a_number",
            "the date",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and "rows" in value else "",
)
def test_a_refusal_names_the_row_the_column_and_the_cause(plan, table, field, code, words):
    (problem,) = plan(table).problems
    assert (problem.field, problem.code) == (field, code)
    assert words in problem.message


@pytest.mark.parametrize(
    "table",
    ["Name,k W/mK\n{0},1", "Name,k W/mK\nA,{0}", "Name,Conductivity ({0})\nA,1", "Name,k\nA,0.{1}"],
    ids=["name", "value", "heading", "number"],
)
def test_a_refusal_does_not_echo_a_long_cell(plan, table):
    (outcome,) = plan(table.format("x" * 5000, "1" * 90)).outcomes
    (problem,) = outcome.problems
    assert len(outcome.name) <= 200
    assert "x" * 61 not in problem.message
    assert "1" * 61 not in problem.message


def zipped(content):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", content)
    return file.getvalue()


def test_files_that_are_no_table_or_too_large(plan, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_ROWS", 2)
    for table, code in (
        ("a,b\n1,2", "no_header"),
        (HEAD, "too_few"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\r", "not_text"),
        (b"\xd0\xcf\x11\xe0", "not_a_table"),
        (zipped("nothing"), "not_a_table"),
        (zipped(" " * (limits.UPLOAD_BYTES + 1)), "too_large"),
        (HEAD + "A,1,1\n" * 3, "too_large"),
    ):
        assert refusal(plan, table).code == code


def test_whatever_is_passed_over_or_guessed_is_reported(plan):
    table = "Name,k W/mK,Price,Category\nWools,,,\nLaine é,0.43,9,Insulations\nB,1,9,Sonderposten"
    planned = plan(table.encode("cp1252"))
    assert codes(planned) == {"encoding_guessed", "columns_left_out", "rows_left_out", "words_left_out"}
    assert "per inch and per foot" in planned.outcomes[0].warnings[0].message
    assert plan("Name,k W/mK\nВата,1".encode("cp1251"), encoding="cp1251").outcomes[0].name == "Вата"


def test_a_dash_is_unknown_in_a_column_of_words_too(plan):
    planned = plan("Name,RSI,Source,Category,Asbestos\nA,2,–,-,Y")
    material = planned.outcomes[0].material
    assert (material.source, material.asbestos, planned.warnings) == ("maker.csv", True, [])


def test_an_import_is_all_or_nothing(plan):
    assert refusal(plan(HEAD + "A,0.03,20\nB,x,20").apply).field == "rows.3.conductivity"
    assert not Material.objects.exists()


def test_a_row_changes_only_its_own_columns_and_is_recorded(plan, library, curator):
    table = 'Name,k W/mK\nosb,0.14\nSteel,50\nNew board,0.2\n"Common brick, 80 lb/ft³",0.5'
    planned = plan(table, curator, into="draft")
    assert [outcome.action for outcome in planned.outcomes] == ["change", "keep", "add", "change"]
    planned.apply()
    osb = Material.objects.get(id="osb")
    assert (osb.conductivity, osb.density, osb.state) == (0.14, 650, "published")
    assert osb.source.endswith("Updated from maker.csv.")
    assert Material.objects.get(id="common-brick-80-lb-ft3").conductivity_range is None
    assert Material.objects.values_list("state", "source").get(id="new-board") == ("draft", "maker.csv")
    change = Change.objects.get(material=osb)
    assert (change.user, change.route, change.differences["conductivity"]) == (
        curator,
        "import of maker.csv",
        [0.13, 0.14],
    )


@pytest.mark.parametrize(
    ("heading", "cell", "word"),
    [
        ("Name", "Slab", "slab"),
        ("Aliases", "Slab", "slab"),
        ("Category", "board", "board"),
        ("Asbestos", "yes", "asbestos"),
    ],
)
def test_the_words_that_find_a_material_follow_a_changed_row(plan, heading, cell, word):
    plan(HEAD + "A,0.03,20").apply()
    row = {"id": Material.objects.get().id, "Name": "A", "k W/mK": "0.03", heading: cell}
    plan(f"{','.join(row)}\n{','.join(row.values())}").apply()
    assert word in Material.objects.get().search_text.split()


def test_a_column_is_stored_though_only_one_row_fills_or_changes_it(plan):
    stored = Material.objects.order_by("name").values_list("conductivity", "density")
    plan(HEAD + "A,0.03,\nB,0.03,20").apply()
    assert list(stored.all()) == [(0.03, None), (0.03, 20)]
    plan(HEAD + "A,0.04,\nB,0.03,").apply()
    assert list(stored.all()) == [(0.04, None), (0.03, None)]


def test_a_remark_on_a_range_is_added_to_the_notes_once(plan):
    plan("Name,RSI,Notes\nA,2,Keep dry.").apply()
    for _ in range(2):
        plan("Name,Density kg/m3\nA,20-30").apply()
    assert Material.objects.get().notes == "Keep dry. Density is the middle of the range 20-30 kg/m³."


def test_a_private_import_never_touches_the_library_or_another_user(plan, library, owner, stranger):
    plan(HEAD + "Mine,0.03,20", stranger).apply()
    theirs = Material.objects.get(owner=stranger)
    plan(f"id,{HEAD}osb,OSB,0.2,650\n{theirs.id},Mine,0.05,20").apply()
    assert Material.objects.owned_by(owner).count() == 2
    assert [Material.objects.get(id=id).conductivity for id in ("osb", theirs.id)] == [0.13, 0.03]


def test_an_edit_between_plan_and_apply_is_a_conflict(plan):
    plan(HEAD + "A,0.03,20").apply()
    planned = plan(HEAD + "B,0.03,20\nA,0.04,20")
    plan(HEAD + "A,0.05,20").apply()
    assert refusal(planned.apply).code == "edit_conflict"
    assert Material.objects.get().conductivity == 0.05


@pytest.mark.parametrize(("kind", "system"), [("csv", "si"), ("xlsx", "ip")])
def test_the_whole_library_imports_back_unchanged(plan, library, curator, kind, system):
    with unit_system(system):
        table = download(Material.objects.all(), kind).content
    planned = plan(table, curator, into="published")
    assert (planned.counts, planned.warnings) == ({"keep": Material.objects.count()}, [])


NAMES = ["=1+1", "+A1", "-2", "@SUM(A1)", "'=1", " \t=cmd", "#N/A", 'a "b";\r\nc', "پشم سنگ", "a;=1;'@b\n-c"]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_exported_text_is_never_a_formula_and_comes_back_the_same(plan, owner, stranger, kind):
    entries = [
        MaterialEntry(name=name, source=name, conductivity=1.125, max_temperature=-5) for name in NAMES
    ]
    curation.add([curation.new_material(entry, stranger) for entry in entries], stranger, "test")
    table = download(Material.objects.all(), kind).content
    if kind == "csv":
        cells = {cell for row in csv.reader(io.StringIO(table.decode())) for cell in row}
        assert [cell for cell in cells if cell.startswith(("=", "+", "-", "@", "\t"))] == ["-5.0"]
        semicolons = {cell for row in csv.reader(io.StringIO(table.decode()), delimiter=";") for cell in row}
        assert not [cell for cell in semicolons if cell.startswith(("=", "+", "-", "@", "\t"))]
    else:
        assert {cell.data_type for row in load_workbook(io.BytesIO(table)).active for cell in row} == {
            "s",
            "n",
        }
    assert [outcome.material.entry for outcome in plan(table).outcomes] == [
        m.entry for m in Material.objects.all()
    ]


def test_a_character_that_xml_forbids_does_not_spoil_a_workbook(plan):
    plan(HEAD + "\uffff=A,0.03,20").apply()
    cell = load_workbook(io.BytesIO(download(Material.objects.all(), "xlsx").content)).active["A2"]
    assert (cell.value, cell.data_type) == ("=A", "s")
