"""What the tests have a child process do. It imports this module, so it holds nothing slow."""

import os
import sqlite3
import time

from calc.engine.core.errors import InputError, Problem
from calc.engine.core.units.quantity import current_system
from envelope.tasks.child import begin_step


def describe(contents):
    print("Libraries print things.")
    return os.getpid(), current_system(), contents


def linger():
    begin_step(0.5, str(os.getpid()))
    time.sleep(120)


def refuse():
    raise InputError.of([Problem("a", "required", "Give a."), Problem("b", "invalid", "Mend b.")])


def run_out_of_memory():
    return bytearray(2**60)


def die(contents=None):
    os._exit(9)


def meet_a_full_disk():
    try:
        connection = sqlite3.connect(":memory:")
        connection.executescript("PRAGMA max_page_count = 1; CREATE TABLE a (b)")
    except sqlite3.Error as error:
        raise RuntimeError("As Django wraps it.") from error
