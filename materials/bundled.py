"""The tables that come with Envelope, under `data/`.

A file's first line is the source of its rows. Besides the columns of any import, `like` names the materials
that a row borrows its missing values from, and `printed_…` columns hold the source's redundant figures.
"""

import hashlib
from functools import cache
from pathlib import Path
from typing import Any

import msgspec
from django.db import transaction

from calc.engine.core.errors import within
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.tables import read_table
from materials.entry import MaterialEntry
from materials.models import Material
from materials.tables.cells import read_cells
from materials.tables.columns import recognise

DATA = Path(__file__).parent / "data"
_BORROWED = {"density": ("density",), "heat": ("specific_heat",), "vapour": ("mu", "mu_wet", "sd")}
_CREDITS: dict[tuple[str, ...], str] = {
    ("density",): "Density borrowed from “{lender}”.",
    ("heat",): "Specific heat borrowed from “{lender}”.",
    ("vapour",): "Vapour resistance borrowed from “{lender}”.",
    ("density", "heat"): "Density and specific heat borrowed from “{lender}”.",
    ("density", "vapour"): "Density and vapour resistance borrowed from “{lender}”.",
    ("heat", "vapour"): "Specific heat and vapour resistance borrowed from “{lender}”.",
    ("density", "heat", "vapour"): "Density, specific heat and vapour resistance borrowed from “{lender}”.",
}


@cache
def entries() -> dict[str, MaterialEntry]:
    """Return every bundled material by its id."""
    rows = {id: row for path in sorted(DATA.glob("*.csv")) for id, row in _rows(path).items()}
    found = {}
    for id, (values, like) in rows.items():
        for lender in like:
            values = _borrowing(values, rows[lender][0])
        with within(id):
            found[id] = read(MaterialEntry, values)
    return found


def _rows(path: Path) -> dict[str, tuple[dict[str, Any], list[str]]]:
    table = read_table(path)
    source = path.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# ")
    columns = [column for heading in table[0] if (column := recognise(heading))]
    rows = {}
    for row in table:
        values = {"basis": "published", "source": source} | read_cells((c, row[c.heading]) for c in columns)
        id = values.pop("id")
        rows[id] = values, row.get("like", "").split()
    return rows


def _borrowing(values: dict[str, Any], lender: dict[str, Any]) -> dict[str, Any]:
    gaps = {
        kind: {field: lender[field] for field in fields if field in lender}
        for kind, fields in _BORROWED.items()
        if values.keys().isdisjoint(fields) and not lender.keys().isdisjoint(fields)
    }
    if not gaps:
        return values
    borrowed = {field: value for gap in gaps.values() for field, value in gap.items()}
    credit = sentence(_CREDITS[tuple(gaps)], lender=lender["name"])
    source = f"{values['source']} {credit}"
    return values | borrowed | {"source": source, "typical": [*values.get("typical", ()), *borrowed]}


def _digest(entry: MaterialEntry) -> str:
    # Only what is stated counts, so that a field added later does not look like a curator's change.
    stated = {name: value for name, value in msgspec.to_builtins(entry).items() if value}
    return hashlib.sha1(msgspec.json.encode(stated, order="sorted"), usedforsecurity=False).hexdigest()


@transaction.atomic
def load() -> None:
    """Add the bundled materials that are missing, and update those that no curator has changed."""
    stored = Material.objects.in_bulk(list(entries()))
    added = []
    for id, entry in entries().items():
        digest, material = _digest(entry), stored.get(id)
        if material is None:
            added.append(Material(id=id, bundled_digest=digest).take(entry))
        elif digest != material.bundled_digest == _digest(material.entry):
            material.bundled_digest = digest
            material.take(entry).save()
    Material.objects.bulk_create(added)
