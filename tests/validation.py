"""Checks against published figures. `python -m tests.validation` runs them and writes docs/validation.md."""

import os
import sys
from collections import defaultdict

import numpy as np
import pytest

from tests.support import ROOT

_TOPICS = {
    "steady": "Steady heat flow",
    "section": "Two-dimensional sections",
    "climate": "Climates and moisture",
    "moisture": "Climates and moisture",
    "transient": "Response factors and thermal mass",
    "components": "The whole building",
    "building": "The whole building",
    "economics": "Economics",
    "laboratory": "Materials",
    "equipment": "Pipes and equipment",
}
_INTRODUCTION = """# Validation

Published figures beside Envelope's. Each row is a test that fails outside its tolerance, and
`python -m tests.validation` writes this page from them. Where a case has several values, the row shows the one that
comes closest to failing. The [methods](../README.md#documentation) name each source in full, and say where a printed
figure is wrong and so is not used. These cases check the arithmetic against the literature, not against measured buildings.
The wide tolerances for ASHRAE Standard 140 are Envelope's own claim: it
[does not pass](methods/building.md#how-far-to-trust-the-yearly-heating) that standard.
"""
rows = defaultdict(dict)


def agrees(case, unit, published, computed, *, abs=0.0, rel=0.0):
    """Assert that `computed` is within the larger tolerance of `published`, and keep the row for the table.

    Both are numbers, or arrays of one shape. `case` names the source and the figure, for a reader.
    """
    expected, found = np.ravel(published).astype(float), np.ravel(computed).astype(float)
    assert found.tolist() == pytest.approx(expected.tolist(), abs=abs, rel=rel), case
    worst = np.argmax(np.abs(found - expected) / np.maximum(rel * np.abs(expected), abs or 1e-300))
    allowed = max(abs, rel * np.abs(expected[worst]))
    decimals = max(0, 1 - int(np.floor(np.log10(allowed))))
    tolerance = " or ".join(filter(None, (abs and f"{abs:g}", rel and f"{100 * rel:g} %")))
    count = f" ({expected.size} values)" if expected.size > 1 else ""
    folders = os.environ["PYTEST_CURRENT_TEST"].split("/")
    topic = next(title for folder, title in _TOPICS.items() if folder in folders)
    cells = (case + count, unit, f"{expected[worst]:.10g}", f"{found[worst]:.{decimals}f}", tolerance)
    rows[topic][case] = f"| {' | '.join(cells)} |"


def write_table():
    if failure := pytest.main(["-q", str(ROOT / "tests" / "calc" / "engine")]):
        sys.exit(failure)
    heading = "| Case | Unit | Published | Envelope | Tolerance |\n|---|---|--:|--:|--:|"
    tables = [
        f"\n## {topic}\n\n{heading}\n" + "\n".join(rows[topic].values()) + "\n"
        for topic in dict.fromkeys(_TOPICS.values())
        if rows[topic]
    ]
    (ROOT / "docs" / "validation.md").write_text(_INTRODUCTION + "".join(tables), encoding="utf-8")


if __name__ == "__main__":
    from tests import validation  # the copy that the tests import, and fill

    validation.write_table()
