"""Telling the workers. Nothing here has to succeed, because the sweeper sends again whatever is lost."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from queue import Empty
from time import time_ns
from typing import Any
from uuid import uuid4

from celery import current_app
from kombu import Connection
from kombu.transport import virtual
from kombu.utils.json import dumps, loads

TASK = "calc.work_on"
logger = logging.getLogger(__name__)


@contextmanager
def _connection() -> Iterator[Connection]:
    with current_app.connection_for_write() as connection:
        yield connection.ensure_connection(max_retries=0)  # a request must not wait for Redis to come back


def send(chunk_ids: Iterable[int]) -> None:
    try:
        with _connection() as connection:
            for chunk_id in chunk_ids:
                current_app.send_task(TASK, (chunk_id,), connection=connection, retry=False)
    except Exception as error:  # each transport has errors of its own
        logger.warning("The broker cannot be reached, so runs will wait for it: %s", error)


def queue_length() -> int:
    with _connection() as connection:
        queue = current_app.conf.task_default_queue
        return connection.default_channel.queue_declare(queue, durable=True).message_count


class _FileChannel(virtual.Channel):
    """A file for each message, which gets its name once it is whole and belongs to whoever deletes it.

    Kombu's own transport locks files, which on Windows needs pywin32 and can strand a message.
    """

    @property
    def _folder(self) -> Path:
        return Path(self.connection.client.transport_options["data_folder_in"])

    def _messages(self, queue: str) -> list[Path]:
        return sorted(self._folder.glob(f"*.{queue}.msg"))

    def _put(self, queue: str, message: Any, **_: Any) -> None:
        draft = self._folder / f"{time_ns()}_{uuid4().hex}.{queue}.draft"
        try:
            draft.write_text(dumps(message), encoding="utf-8")
            draft.rename(draft.with_suffix(".msg"))
        finally:
            draft.unlink(missing_ok=True)

    def _get(self, queue: str, timeout: float | None = None) -> Any:
        for file in self._messages(queue):
            with suppress(OSError, ValueError):  # another worker was first, or a power cut has spoilt it
                content = file.read_bytes()
                file.unlink()
                return loads(content)
        raise Empty

    def _size(self, queue: str) -> int:
        return len(self._messages(queue))

    def _purge(self, queue: str) -> int:
        files = self._messages(queue)
        for file in files:
            file.unlink(missing_ok=True)
        return len(files)


class FileTransport(virtual.Transport):
    """The broker where there is no Redis."""

    Channel = _FileChannel
    driver_type = driver_name = "files"
