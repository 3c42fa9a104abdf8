"""docs/validation.md cannot go stale. Each test holds its own rows; these hold the rest."""

import subprocess
import sys
from dataclasses import replace

import pytest

from tests.support import ROOT
from tests.validation import PAGE, Row, is_current, rows_on_page

ROW = Row("A wall", "independent", "W/(m²·K)", "0.21", "0.2072", "0.005", "agrees")


def test_every_row_is_made_by_a_test_that_exists():
    tests = set(rows_on_page())
    files = {test.partition("::")[0] for test in tests}
    command = [sys.executable, "-m", "pytest", "--collect-only", "-q", "-p", "no:cacheprovider", *files]
    listing = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert tests
    assert tests - set(listing.stdout.splitlines()) == set()


def test_no_row_is_written_by_hand():
    text = PAGE.read_text(encoding="utf-8")
    tables = [block for block in text.split("\n\n") if block.startswith("| Case | Basis |")]
    lines = [line for table in tables for line in table.splitlines()[2:]]
    assert len(lines) == sum(map(len, rows_on_page().values()))


@pytest.mark.parametrize(
    ("made", "current"),
    [
        ([[ROW]], True),
        ([[replace(ROW, envelope="0.2073")]], True),  # round-off
        ([[replace(ROW, reference="0.35", envelope="0.3528"), ROW]], True),  # two values tie for the worst
        ([[replace(ROW, envelope="0.2074")]], False),
        ([[replace(ROW, tolerance="0.01")]], False),
        ([[replace(ROW, basis="fitted")]], False),
        ([], False),
        ([[ROW], [ROW]], False),
    ],
)
def test_a_row_is_stale_unless_only_round_off_has_changed(made, current):
    assert is_current([ROW], made) == current
