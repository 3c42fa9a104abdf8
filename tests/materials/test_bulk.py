import gc

import pytest
from django.db import IntegrityError, transaction

from calc.engine.core.errors import InputError
from materials import bulk, bundled, curation
from materials.entry import MaterialEntry
from materials.models import Material
from materials.tables.importing import TableImport


def test_a_new_material_has_the_defaults_of_its_model_and_shares_none(owner):
    entry = MaterialEntry(name="A", source="Test", conductivity=0.04)
    first, second = (curation.new_material(entry, owner) for _ in range(2))
    assert (first.bundled_digest, first.typical) == ("", [])
    assert first.id != second.id
    assert first.typical is not second.typical


def test_the_collector_runs_after_an_import_that_fails(owner):
    with pytest.raises(InputError):
        TableImport(b"Name,Conductivity [W/mK]\nWool,much", "table.csv", owner).apply()
    assert gc.isenabled()


def test_rows_are_stored_as_the_orm_stores_them(db):
    rows = [Material(id=id).take(entry) for id, entry in bundled.entries().items()]
    Material.objects.bulk_create(rows)
    expected = list(Material.objects.values())
    without_curve = Material.objects.filter(conductivity_curve__isnull=True).count()
    Material.objects.all().delete()
    bulk.insert(rows)
    assert list(Material.objects.values()) == expected
    assert Material.objects.filter(conductivity_curve__isnull=True).count() == without_curve


def test_a_stored_row_is_replaced_only_when_that_is_asked_for(db):
    bulk.insert([Material(id="a", name="First")])
    with pytest.raises(IntegrityError), transaction.atomic():
        bulk.insert([Material(id="a", name="Second")])
    bulk.insert([Material(id="a", name="Third")], update_conflicts=True)
    assert Material.objects.get().name == "Third"
