"""Brings the database up to this release."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module

from django.apps import apps
from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import DatabaseError, Error, connection
from filelock import FileLock

from calc.engine.core.discovery import exists
from calc.engine.core.messages import sentence


@contextmanager
def installing() -> Iterator[None]:
    """Connect, and hold off other commands that would change the schema at the same time."""
    with FileLock(settings.HOME / "install.lock"):
        try:
            connection.ensure_connection()
        except DatabaseError as error:
            raise CommandError(sentence("Cannot open the database: {error}", error=error)) from None
        with _alone_among_machines():
            yield


@contextmanager
def _alone_among_machines() -> Iterator[None]:
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(hashtext('installing'))")
    try:
        yield
    finally:
        with suppress(Error), connection.cursor() as cursor:  # a lost connection has lost the lock too
            cursor.execute("SELECT pg_advisory_unlock(hashtext('installing'))")


def migrate() -> None:
    call_command("migrate", interactive=False, verbosity=0)


def load_bundled() -> None:
    """Call `load()` in each app's `bundled` module, lowest layer first."""
    for app in reversed(list(apps.get_app_configs())):
        if exists(f"{app.name}.bundled"):
            import_module(f"{app.name}.bundled").load()
