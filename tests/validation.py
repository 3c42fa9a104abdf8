"""Checks against published figures, each of which is a row of docs/validation.md.

A row ends in a comment that names its test. When a test has passed, the rows that it made must be those that the page
gives it. `python -m tests.validation` runs these tests and rewrites the page's tables, and leaves its prose alone.
"""

import re
import sys
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pytest

from tests.support import ROOT

PAGE = ROOT / "docs" / "validation.md"
INDEPENDENT, FITTED, LOOKED_UP = "independent", "fitted", "looked up"
UNCITED = "No citable publication"

_HEADINGS = {  # by the folder of the test
    "steady": "Steady heat flow",
    "section": "Two-dimensional sections",
    "moisture": "Condensation and mould",
    "climate": "Climate and sun",
    "transient": "Response factors and thermal mass",
    "components": "Windows, ground, air and attics",
    "building": "The whole building",
    "economics": "Economics",
    "laboratory": "Materials",
    "equipment": "Pipes and equipment",
    "exchange": "Imported and exported models",
}
_TABLE_HEAD = (
    "| Case | Basis | Unit | Reference | Envelope | Tolerance | Result |\n|---|---|---|--:|--:|--:|---|\n"
)
_ROW = re.compile(r"^\| (.*) <!-- (tests/.*) --> \|$", re.MULTILINE)


@dataclass(frozen=True)
class Row:
    case: str
    basis: str
    unit: str
    reference: str
    envelope: str
    tolerance: str
    result: str

    def line(self, test):
        return f"| {' | '.join(vars(self).values())} <!-- {test} --> |\n"

    def matches(self, other):
        """Another processor may round Envelope's figure the other way, so its last digit can be one off."""
        last_digit = 10.0 ** -len(self.envelope.partition(".")[2])
        is_near = abs(float(self.envelope) - float(other.envelope)) < 1.5 * last_digit
        return is_near and replace(other, envelope=self.envelope) == self


_made = []  # for each check of the running test, the rows that may stand for it, the best first


def agrees(case, unit, published, computed, *, abs=0.0, rel=0.0, basis=INDEPENDENT):
    """Assert that `computed` is within the larger tolerance of `published`.

    Both are numbers, or arrays of one shape. `case` names the source and the figure, for a reader.
    """
    expected, found = _numbers(published), _numbers(computed)
    assert found.tolist() == pytest.approx(expected.tolist(), abs=abs, rel=rel), case
    allowed = np.maximum(abs, rel * np.abs(expected))
    tolerances = [f"{abs:g}"] if abs else []
    if rel:
        tolerances.append(f"{100 * rel:g} %")

    def row(index):
        decimals = max(0, 1 - int(np.floor(np.log10(allowed[index]))))
        figures = f"{expected[index]:.10g}", f"{found[index]:.{decimals}f}"
        return Row(_counted(case, expected), basis, unit, *figures, " or ".join(tolerances), "agrees")

    _made.append([row(index) for index in _worst(np.abs(found - expected) / allowed, tie=0.02)])


def against_range(case, unit, lowest, highest, computed, *, misses=False):
    """Assert that `computed` is within the source's own range or, for a known miss, that it is outside."""
    beyond = computed / np.clip(computed, lowest, highest) - 1
    assert (beyond != 0) == misses, f"{case}: {computed:g}, against {lowest} to {highest}"
    result = f"**misses** by {_per_cent(beyond)}" if misses else "agrees"
    _made.append(
        [Row(case, INDEPENDENT, unit, f"{lowest} to {highest}", f"{computed:.0f}", "the range", result)]
    )


def differs(case, unit, reference, computed):
    """Show the largest difference from a reference that sets no tolerance. The page holds it from changing."""
    expected, found = _numbers(reference), _numbers(computed)
    errors = found / expected - 1

    def row(index):
        figures = f"{expected[index]:.0f}", f"{found[index]:.0f}"
        result = f"**off** by {_per_cent(errors[index])}"
        return Row(_counted(case, expected), INDEPENDENT, unit, *figures, "none", result)

    _made.append([row(index) for index in _worst(np.abs(errors), tie=1e-6)])


def _numbers(values):
    return np.ravel(values).astype(float)


def _counted(case, values):
    return f"{case} ({values.size} values)" if values.size > 1 else case


def _per_cent(share):
    return f"{100 * share:+.0f} %".replace("-", "−")


def _worst(misfits, tie):
    """Return the index of the largest misfit, and then those that round-off could put in its place."""
    order = np.argsort(-misfits, kind="stable")
    return order[misfits[order] >= misfits.max() - tie]


def rows_on_page():
    """Return the page's rows, by the test that makes them."""
    rows = {}
    for cells, test in _ROW.findall(PAGE.read_text(encoding="utf-8")):
        rows.setdefault(test, []).append(Row(*cells.split(" | ")))
    return rows


def is_current(shown, made):
    if len(shown) != len(made):
        return False
    return all(any(map(row.matches, choices)) for row, choices in zip(shown, made, strict=True))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    _made.clear()
    yield
    shown = rows_on_page().get(item.nodeid, [])
    if not is_current(shown, _made) and not item.config.pluginmanager.has_plugin(_Rewriter.__name__):
        lines = [row.line("on the page") for row in shown] + [rows[0].line("found") for rows in _made]
        advice = "docs/validation.md is stale. If the change is meant, run `python -m tests.validation`.\n"
        pytest.fail(advice + "".join(lines), pytrace=False)


class _Rewriter:
    """Gathers the lines of each table. A skipped test keeps the rows that it has."""

    def __init__(self):
        self.__name__ = type(self).__name__  # pytest registers a plugin under this name
        self.shown = rows_on_page()
        self.tables = dict.fromkeys(_HEADINGS.values(), "")

    def pytest_runtest_logreport(self, report):
        if report.skipped:
            rows = self.shown.get(report.nodeid, [])
        else:
            rows = [choices[0] for choices in _made] if report.when == "call" else []
        for row in rows:
            self.tables[_HEADINGS[Path(report.fspath).parent.name]] += row.line(report.nodeid)


def rewrite_page():
    tests = sorted((ROOT / "tests").glob("*/**/test_*.py"))
    files = [str(path) for path in tests if "tests.validation" in path.read_text(encoding="utf-8")]
    rewriter = _Rewriter()
    if failure := pytest.main(["-q", *files], plugins=[rewriter]):
        sys.exit(failure)
    page = PAGE.read_text(encoding="utf-8")
    for heading, lines in rewriter.tables.items():
        start = page.index(_TABLE_HEAD, page.index(f"\n## {heading}\n")) + len(_TABLE_HEAD)
        end = page.index("\n\n", start - 1) + 1
        page = page[:start] + lines + page[end:]
    PAGE.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    from tests import validation  # the copy that the tests import, and fill

    validation.rewrite_page()
