"""Fails any test in which the product calculates inside a transaction of its own."""

import sys
import threading
import traceback
from functools import cache
from pathlib import Path

import pytest
from django.db.transaction import Atomic

from calc.engine.core.calculators import calculators
from calc.engine.core.jobs import jobs
from calc.engine.steady.stack import stack_of

TESTS = str(Path(__file__).parent)


@cache
def solvers():
    """Every analysis of an assembly starts from its stack, and any other is a calculator or a job."""
    steps = [step for job in jobs().values() for step in (job.prepare, job.compute, job.combine) if step]
    functions = [stack_of, *steps, *(calculator.function for calculator in calculators().values())]
    return {getattr(function, "__wrapped__", function).__code__ for function in functions}


class Watch(threading.local):
    depth = 0


@pytest.fixture(autouse=True)
def no_calculation_in_a_transaction():
    found, watch, watched = [], Watch(), solvers()
    enter, leave = Atomic.__enter__, Atomic.__exit__

    def on_call(frame, event, _):
        if event == "call" and frame.f_code in watched and not found:
            found.append("".join(traceback.format_stack(frame, limit=15)))

    def entered(atomic):
        enter(atomic)
        of_a_test = atomic._from_testcase or sys._getframe(1).f_code.co_filename.startswith(TESTS)
        if watch.depth or not of_a_test:
            watch.depth += 1
            sys.setprofile(on_call)

    def left(atomic, *error):
        if watch.depth:
            watch.depth -= 1
            if not watch.depth:
                sys.setprofile(None)
        return leave(atomic, *error)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Atomic, "__enter__", entered)
        patch.setattr(Atomic, "__exit__", left)
        yield found
    assert not found, f"A calculation ran inside a transaction:\n{found[0]}"
