import gc
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest

from materials.bulk import collector_paused, instance
from materials.models import Material


def test_an_instance_has_the_defaults_of_its_model_and_shares_none():
    first, second = (instance(Material, {"name": "A"}) for _ in range(2))
    usual = Material(name="A", id=first.id, updated=first.updated)
    assert vars(first) | {"_state": None} == vars(usual) | {"_state": None}
    assert first.id != second.id
    assert first.typical is not second.typical


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_the_collector_runs_again_after_overlapping_imports_that_fail(order):
    @collector_paused()
    def importing(started, finish):
        started.set()
        finish.wait(10)
        raise ValueError

    with ThreadPoolExecutor(2) as threads:
        imports = []
        for started, finish in ((Event(), Event()), (Event(), Event())):
            imports.append((finish, threads.submit(importing, started, finish)))
            assert started.wait(10)
        paused = not gc.isenabled()
        for finish, outcome in (imports[index] for index in order):
            finish.set()
            assert isinstance(outcome.exception(), ValueError)
    assert paused
    assert gc.isenabled()
