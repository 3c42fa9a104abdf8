"""What an upgrade does to the codes and the U-values that 0.1.0 stored."""

import sqlite3
from contextlib import closing

import pytest

from calc.engine.codes.energy_code import code_rows
from envelope.assemblies import bundled
from envelope.assemblies.models import SavedAssembly
from tests.envelope.projects.support import wall
from tests.installation import Installation
from tests.support import ROOT

COLUMNS = ("subject", "zones", "value", "averaged", "with_soil", "confirmed", "insulation")
EDITS = """
UPDATE projects_storedlimit SET value = '0.2' WHERE subject = 'basement_wall' AND zones = '4';
UPDATE projects_storedlimit SET value = '4' WHERE subject = 'ach50' AND zones = '0 1 2';
DELETE FROM projects_storedlimit WHERE subject = 'basement_wall' AND zones = '3';
UPDATE projects_storedcode SET scope = 'As our county amends it.' WHERE id = 'iecc-2021';
"""


def upgraded(tmp_path, edits=""):
    site = Installation(tmp_path / "home")
    site.home.mkdir()
    database = sqlite3.connect(site.home / "envelope.sqlite3")
    database.executescript((ROOT / "tests/releases/0.1.0/envelope.sql").read_text(encoding="utf-8") + edits)
    site.run("migrate")
    return closing(database)


def limits(database, code):
    return set(
        database.execute(f"SELECT {', '.join(COLUMNS)} FROM projects_storedlimit WHERE code_id = ?", [code])
    )


def test_untouched_codes_become_those_of_a_new_installation(tmp_path):
    with upgraded(tmp_path) as database:
        for code, rows in code_rows():
            stored = database.execute(
                f"SELECT {', '.join(code)} FROM projects_storedcode WHERE id = ?", [code["id"]]
            )
            assert stored.fetchone() == tuple(code.values())
            assert limits(database, code["id"]) == {tuple(row[name] for name in COLUMNS) for row in rows}
        assert set(database.execute("SELECT engine_edition FROM assemblies_savedassembly")) == {(0,)}
        assert set(database.execute("SELECT saved_under_one_standard FROM projects_project")) == {(1,)}


def test_a_curators_edits_survive_the_corrections(tmp_path):
    with upgraded(tmp_path, EDITS) as database:
        found = limits(database, "iecc-2021")
        code = database.execute(
            "SELECT scope, steel_stud_methods FROM projects_storedcode WHERE id = 'iecc-2021'"
        )
        assert code.fetchone() == ("As our county amends it.", "aisi_s250 effective_r")
    assert ("basement_wall", "4", "0.2", False, False, False, "") in found
    assert ("ach50", "0 1 2", "4", False, False, False, "") in found
    assert ("basement_wall", "3") not in {row[:2] for row in found}


def test_a_stale_u_value_is_worked_out_again_once_and_its_revision_keeps_the_record(owner):
    saved = wall(owner)
    SavedAssembly.objects.update(u_value=0.1, engine_edition=0)
    saved.revisions.update(u_value=0.1)
    bundled.load()
    fresh = SavedAssembly.objects.get()
    assert fresh.u_value == pytest.approx(0.2)
    assert (fresh.updated, fresh.revision, saved.revisions.get().u_value) == (saved.updated, 1, 0.1)
    SavedAssembly.objects.update(u_value=0.3)
    bundled.load()
    assert SavedAssembly.objects.get().u_value == 0.3
