"""The `envelope` command."""

import gc
import os
import sys

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line

from envelope.version import VERSION


def main() -> None:
    if sys.argv[1:] in (["version"], ["--version"]):  # Django would give its own
        print(VERSION)
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "envelope.settings")
    try:
        settings.INSTALLED_APPS  # noqa: B018 - else Django reports a bad setting as an unknown command
    except (ImproperlyConfigured, OSError, ValueError) as error:
        sys.exit(f"{error}")
    # What loads now lives for good, so looking for garbage in it only slows the start and the exit.
    gc.disable()
    django.setup()
    gc.freeze()
    gc.enable()
    execute_from_command_line(sys.argv)
