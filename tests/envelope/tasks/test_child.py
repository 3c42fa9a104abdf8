import io
import os

import pytest

from calc.engine.core.errors import InputError
from calc.engine.core.units.quantity import unit_system
from envelope.tasks import child
from envelope.tasks.child import call_in_child
from envelope.web.errors import status_of
from envelope.web.outages import DISK_FULL, outage_behind
from tests.envelope.tasks import steps


def test_a_child_gets_the_file_and_the_units():
    contents = os.urandom(3_000_000)  # more than a pipe holds
    with unit_system("ip"):
        pid, system, got = call_in_child(steps.describe, io.BytesIO(contents))
    assert pid != os.getpid()
    assert (system, got) == ("ip", contents)


def test_a_refusal_comes_back_whole():
    with pytest.raises(InputError, match=r"a: Give a\. b: Mend b\."):
        call_in_child(steps.refuse)


def test_a_fault_comes_back_with_its_cause_and_its_place():
    with pytest.raises(RuntimeError) as caught:
        call_in_child(steps.meet_a_full_disk)
    assert outage_behind(caught.value) == DISK_FULL
    assert "meet_a_full_disk" in caught.value.__notes__[0]


@pytest.mark.parametrize("step", [steps.die, steps.run_out_of_memory])
def test_a_lost_child_is_explained(step):
    with pytest.raises(InputError, match="lack of memory") as caught:
        call_in_child(step)
    assert status_of(caught.value) == 503


def test_a_child_is_gone_once_its_watcher_gives_up():
    def watch(step):
        if step.share:
            raise LookupError(int(step.title))

    with pytest.raises(LookupError) as caught:
        call_in_child(steps.linger, watch=watch)
    with pytest.raises(ProcessLookupError):
        os.kill(caught.value.args[0], 0)


def test_a_child_has_a_time_limit(monkeypatch):
    monkeypatch.setattr(child, "MOST_SECONDS", 1)
    with pytest.raises(InputError, match="limit of 1 s"):
        call_in_child(steps.linger)
