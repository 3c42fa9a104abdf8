import gc
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest

from materials.bulk import collector_paused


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
