"""The Django project, and what users keep."""

import sys
from pathlib import Path

# `python -m envelope` looks in the current folder first, which is right only if Envelope itself came from there.
if (
    sys.argv[:1] == ["-m"]
    and "envelope" in sys.orig_argv
    and Path(sys.path[0]) == Path.cwd() != Path(__file__).parents[1]
):
    del sys.path[0]

import calc.former_names  # noqa: F401
from envelope.celery import app as celery_app

__all__ = ["celery_app"]
