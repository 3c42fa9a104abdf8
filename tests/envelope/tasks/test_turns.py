import threading

import pytest

from envelope.tasks import turns
from envelope.tasks.turns import Turns
from envelope.web.rate_limits import RateLimitError
from tests.services import eventually


@pytest.fixture(autouse=True)
def _short_ticks(monkeypatch):
    monkeypatch.setattr(turns, "_TICK", 0.01)


def give_up():
    raise TimeoutError


def test_people_are_served_in_rotation():
    line, served, threads = Turns(at_once=1, most_each=9), [], []

    def queue_up(person, waits):
        with line.turn(person, waits.set):
            served.append(person)

    with line.turn("greedy"):
        for person in ["greedy"] * 3 + ["ann", "ann", "bob"]:
            waits = threading.Event()
            threads.append(threading.Thread(target=queue_up, args=[person, waits]))
            threads[-1].start()
            assert waits.wait(30)
    eventually(lambda: not any(thread.is_alive() for thread in threads))
    assert served == ["ann", "bob", "greedy", "ann", "greedy", "greedy"]


def test_one_person_takes_one_place_and_all_take_no_more_than_there_are():
    line = Turns(at_once=2, most_each=9)
    with line.turn("ann"):
        with pytest.raises(TimeoutError), line.turn("ann", give_up):
            pass
        with line.turn("bob", give_up), pytest.raises(TimeoutError), line.turn("eve", give_up):
            pass


def test_only_the_person_with_too_many_is_refused():
    line = Turns(at_once=2, most_each=1)
    with line.turn("ann"):
        with pytest.raises(RateLimitError, match="limit is 1"), line.turn("ann"):
            pass
        with line.turn("bob", give_up):
            pass
