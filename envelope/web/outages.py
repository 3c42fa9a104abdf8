"""Failures that lie with the disk or the database, and pass once those are seen to."""

import errno
import os
import shutil
import sqlite3
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import psycopg
from django.conf import settings
from django.db.backends.signals import connection_created

from calc.engine.core.errors import Problem

BODY_ERROR = "envelope.body_error"  # the key in `request.META` of what kept the server from storing the body
_LEAST_FREE_BYTES = 10_000_000
_LOCK_TIMEOUT = "30s"  # as long as SQLite waits


class Outage(NamedTuple):
    status: int
    problem: Problem
    retry_seconds: int


DISK_FULL = Outage(
    507,
    Problem(
        "", "disk_full", "The server's disk is full, so this was not done. Ask its operator to make room."
    ),
    60,
)
DATABASE_FULL = Outage(
    507,
    Problem(
        "", "disk_full", "The database's disk is full, so this was not done. Ask the operator to make room."
    ),
    60,
)
DATABASE_BUSY = Outage(
    503, Problem("", "database_busy", "The database is busy, so this was not done. Try again in a moment."), 5
)
DATABASE_AWAY = Outage(
    503,
    Problem(
        "",
        "database_unavailable",
        "The database does not answer. Try again; if it persists, tell the operator.",
    ),
    15,
)
_POSTGRESQL = {  # by SQLSTATE, or by its class
    "53100": DATABASE_FULL,
    "53": DATABASE_BUSY,  # out of connections or memory
    "40": DATABASE_BUSY,  # a deadlock
    "55P03": DATABASE_BUSY,  # lock_timeout
    "57014": DATABASE_BUSY,  # statement_timeout
    "57": DATABASE_AWAY,  # shut down
    "08": DATABASE_AWAY,
    "": DATABASE_AWAY,  # it could not be reached
}


def limit_database_waits() -> None:
    """Call in a web process once it has migrated. A request that waits for PostgreSQL holds a thread."""
    os.environ.setdefault("PGCONNECT_TIMEOUT", "10")
    connection_created.connect(_limit_lock_waits)


def _limit_lock_waits(connection: Any, **_: Any) -> None:
    """An operator's own limit stands. This is no option of the connection, which a pooler could refuse."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT set_config('lock_timeout', %s, false) WHERE current_setting('lock_timeout') = '0'",
                [_LOCK_TIMEOUT],
            )


def outage_behind(error: BaseException | None) -> Outage | None:
    """Return the outage that `error` comes of, however it was wrapped, or None if it is another fault."""
    while error is not None:
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
            return DISK_FULL
        if isinstance(error, psycopg.OperationalError):
            state = error.sqlstate or ""
            return _POSTGRESQL.get(state) or _POSTGRESQL.get(state[:2])
        if isinstance(error, sqlite3.OperationalError) and (outage := _of_sqlite(error)):
            return outage
        error = error.__cause__ or error.__context__
    return None


def _of_sqlite(error: sqlite3.OperationalError) -> Outage | None:
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF  # the higher bits give details
    if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
        return DATABASE_BUSY
    if code in (sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN):  # as when its side files cannot be made
        return DISK_FULL if disk_is_full() else DATABASE_AWAY
    return DISK_FULL if code == sqlite3.SQLITE_FULL else None


def disk_is_full() -> bool:
    """Look at each disk of this machine that Envelope writes to."""
    database = settings.DATABASES["default"]
    try:
        folders = [settings.HOME, Path(tempfile.gettempdir())]
    except FileNotFoundError:  # Python could write to none of the usual folders
        return True
    if database["ENGINE"].endswith("sqlite3"):
        folders.append(Path(str(database["NAME"])).parent)
    return any(shutil.disk_usage(each).free < _LEAST_FREE_BYTES for each in folders if each.exists())
