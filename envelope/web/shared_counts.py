"""Counts that the web processes of one machine share where there is no Redis.

Django's file and database caches read a count and then write it, so processes would lose one another's
additions. The file is apart from the database, so that counting never waits for a save.
"""

import sqlite3
from functools import cached_property
from pathlib import Path
from time import time
from typing import Any

from django.core.cache.backends.base import BaseCache

from envelope.data_folder import private_database

_SET_UP = """
PRAGMA journal_mode=WAL;
PRAGMA synchronous=NORMAL;
CREATE TABLE IF NOT EXISTS counts (key TEXT PRIMARY KEY, value INTEGER, expires REAL) WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS expiry ON counts (expires);
"""


class FileCounts(BaseCache):
    """As much of a cache as counting needs. Django makes one for each thread."""

    def __init__(self, location: Path, params: dict[str, Any]) -> None:
        super().__init__(params)
        self._path = location

    @cached_property
    def _database(self) -> sqlite3.Connection:
        database = sqlite3.connect(private_database(self._path), timeout=1, isolation_level=None)
        database.executescript(_SET_UP)
        return database

    def add(self, key: Any, value: Any, timeout: Any = None, version: int | None = None) -> bool:
        row = (key, value, time() + timeout)
        added = self._database.execute("INSERT OR IGNORE INTO counts VALUES (?, ?, ?)", row).rowcount > 0
        if added:
            self._database.execute("DELETE FROM counts WHERE expires < ?", [time()])
        return added

    def incr(self, key: Any, delta: int = 1, version: int | None = None) -> int:
        """The result may hold a later addition too: not every SQLite that Django accepts has RETURNING."""
        self._database.execute("UPDATE counts SET value = value + ? WHERE key = ?", [delta, key])
        rows = self._database.execute("SELECT value FROM counts WHERE key = ?", [key]).fetchall()
        return int(rows[0][0]) if rows else delta
