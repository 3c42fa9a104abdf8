"""One client's connection. Threads only make replies: all the waiting for a client is done by the server's loop.

Waitress reads a whole request before a thread takes it, but makes that thread wait for a client that is slow
to read. Here the reply is paused instead, and takes its turn again once the client has caught up.
"""

import io
import tempfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from time import monotonic
from typing import Any

import msgspec
from django.http import StreamingHttpResponse
from waitress.buffers import OverflowableBuffer, ReadOnlyFileBasedBuffer
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.task import ErrorTask, WSGITask

from calc.engine.core import limits
from calc.engine.core.errors import Problem
from envelope.web.errors import Errors
from envelope.web.outages import BODY_ERROR
from envelope.web.refusals import TOO_LARGE

STALL_SECONDS = limits.limit("STALL_SECONDS", 120)
IN_MEMORY = 256_000  # bytes of a body or a reply; a larger one waits in a temporary file
_SLOWEST = 1000  # bytes a second
_STREAM_BYTES = 20_000_000  # stands for what a paused stream keeps in memory, such as the result of a run
_STREAM = "envelope.stream"

Application = Callable[[dict[str, Any], Any], Iterable[bytes]]


def streaming_in_turns(application: Application) -> Application:
    """Keep a streamed reply from waitress, so that `_Reply` can send it. Each block may be made on any thread."""

    def answer(environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        response = application(environ, start_response)
        if (
            environ["REQUEST_METHOD"] == "HEAD"
        ):  # Django and waitress each leave it to the other to drop the body
            if hasattr(response, "close"):
                response.close()
            return ()
        if isinstance(response, StreamingHttpResponse) and not response.has_header("Content-Length"):
            environ[_STREAM] = response
            return ()
        return response

    return answer


class _Unfinished(BaseException):
    """Ends a reply's turn. It is no `Exception`, which waitress would take for a fault."""


class _Reply(WSGITask):
    stream: Any = None

    def get_environment(self) -> dict[str, Any]:
        environ: dict[str, Any] = super().get_environment()
        if self.request.body_rcv is not None:
            environ[BODY_ERROR] = self.request.body_rcv.buf.error
        return environ

    def execute(self) -> None:
        if self.stream is None:
            super().execute()
            self.stream = self.environ.pop(_STREAM, None)
        if self.stream is None:
            return
        self.channel.unfinished = self
        self.set_close_on_finish()  # as waitress does after any reply of unknown length
        if (block := next(iter(self.stream), None)) is not None:
            self.write(block)
            raise _Unfinished

    def finish(self) -> None:
        if self.request.command == "HEAD":
            self.write(b"")  # the headers, without the mark that ends a body of unknown length
        else:
            super().finish()


class _Refusal(ErrorTask):
    """Gives the API's error shape to what the server refuses before Django sees it."""

    def execute(self) -> None:
        error = self.request.error
        problem = (
            TOO_LARGE if error.code == 413 else Problem("", "bad_request", f"{error.reason}: {error.body}")
        )
        body = msgspec.json.encode(Errors([problem]))
        self.status = f"{error.code} {error.reason}"
        self.response_headers.append(("Content-Type", "application/json"))
        self.set_close_on_finish()
        self.content_length = len(body)
        self.write(body)


class _Body(OverflowableBuffer):
    """Drops a body that the disk cannot take. The client must be heard to the end before it can be told."""

    error: OSError | None = None

    def append(self, data: bytes) -> None:
        if self.error:
            return
        try:
            super().append(data)
        except OSError as error:
            self.error = error
            with suppress(OSError):
                self.close()
            self.buf = None


class _Request(HTTPRequestParser):
    def parse_header(self, header: bytes) -> None:
        super().parse_header(header)
        if self.body_rcv is not None:
            self.body_rcv.buf = _Body(IN_MEMORY)

    @property
    def size(self) -> int:
        return 0 if self.body_rcv is None or self.body_rcv.buf.error else self.body_bytes_received


def _spooled(data: bytes) -> ReadOnlyFileBasedBuffer:
    file: Any = None
    try:
        file = tempfile.TemporaryFile()  # noqa: SIM115 (waitress closes it)
        file.write(data)
        file.seek(0)
    except OSError:  # with a full disk, people can still read
        if file:
            with suppress(OSError):
                file.close()
        file = io.BytesIO(data)
    buffer = ReadOnlyFileBasedBuffer(file)
    buffer.prepare()
    return buffer


class Connection(HTTPChannel):
    parser_class = _Request
    error_task_class = _Refusal

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        self.deadline = monotonic() + STALL_SECONDS
        self.unfinished: _Reply | None = None
        self._written = 0  # since the client last caught up
        super().__init__(*args, **kwargs)

    @property
    def awaits_client(self) -> bool:
        return not self.requests or self in self.server.paused

    @property
    def idle(self) -> bool:
        return not (self.request or self.requests or self.total_outbufs_len)

    @property
    def seconds_behind(self) -> float:
        """How long the client has kept us waiting, less what it has made up for by sending or reading."""
        return monotonic() + STALL_SECONDS - self.deadline

    @property
    def held_bytes(self) -> int:
        bodies = sum(request.size for request in [self.request, *self.requests] if request)
        unsent = self._written if self.total_outbufs_len else 0
        return bodies + unsent + (_STREAM_BYTES if self.unfinished else 0)

    def is_behind(self, seconds: float) -> bool:
        """Try sending before judging: the system tells of room only once a megabyte or so has been read."""
        if self.seconds_behind >= seconds and self.total_outbufs_len:
            self.handle_write()
        return self.seconds_behind >= seconds

    def _earn_time(self, moved_bytes: int) -> None:
        self.deadline = min(self.deadline + moved_bytes / _SLOWEST, monotonic() + STALL_SECONDS)

    def recv(self, size: int) -> bytes:
        data: bytes = super().recv(size)
        self._earn_time(len(data))
        return data

    def send(self, data: bytes, do_close: bool = True) -> int:
        sent: int = super().send(data, do_close)
        self._earn_time(sent)
        return sent

    def task_class(self, _: Any, request: _Request) -> _Reply:
        """Waitress asks for a new task at each turn, and gets the unfinished one if there is one."""
        return self.unfinished or _Reply(self, request)

    def service(self) -> None:
        # Requests that were sent together are answered one at a time, so that their replies do not pile up.
        if self.connected and self.total_outbufs_len:
            self.server.pause(self)
            return
        try:
            super().service()
        except _Unfinished:
            self.server.pause(self)
            return
        if self.unfinished and not self.requests:  # it has ended, or its client has gone
            self.unfinished.stream.close()
            self.unfinished = None

    def write_soon(self, data: Any) -> int:
        self.deadline = monotonic() + STALL_SECONDS
        self._written = len(data) + (self._written if self.total_outbufs_len else 0)
        if isinstance(data, bytes) and len(data) > IN_MEMORY:
            data = _spooled(data)
        written: int = super().write_soon(data)
        return written

    def _flush_outbufs_below_high_watermark(self) -> None:
        """This is where waitress would make the thread wait."""

    def handle_close(self) -> None:
        super().handle_close()
        if self.request:
            self.request.close()
