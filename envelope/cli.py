"""The `envelope` command."""

import gc
import io
import os
import sys
from importlib import import_module

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line

from envelope.version import VERSION


def main() -> None:
    if sys.argv[1:] in (["version"], ["--version"]):  # Django would give its own
        print(VERSION)
        return
    if isinstance(sys.stdout, io.TextIOWrapper):  # a Windows code page cannot write every name
        sys.stdout.reconfigure(errors="backslashreplace")
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "envelope.settings")
    # What loads now lives for good. Not looking for garbage in it spares a sixth of a short command.
    gc.disable()
    try:
        django.setup()
        import_module("calc.workers")  # it has settings of its own
    except (ImproperlyConfigured, OSError, ValueError) as error:  # a bad setting, which Django would hide
        sys.exit(f"{error.__cause__ or error}")
    gc.freeze()
    gc.enable()
    execute_from_command_line(sys.argv)
