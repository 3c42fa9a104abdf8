"""The HTTP server of one web process: waitress, with bounds on what slow clients can hold."""

import logging
import select
import socket
import sys
from contextlib import suppress
from operator import attrgetter
from time import monotonic
from typing import Any

from django.core.wsgi import get_wsgi_application
from waitress import wasyncore
from waitress.adjustments import Adjustments
from waitress.server import TcpWSGIServer

from calc.engine.core import limits
from calc.engine.core.messages import sentence
from envelope.operation.connections import IN_MEMORY, STALL_SECONDS, Connection, streaming_in_turns
from envelope.web.outages import limit_database_waits
from envelope.web.waiting import Threads

GRACE_SECONDS = 15  # for the requests under way at a stop
# Above this the connection is cut, which a browser cannot explain. Below it the page can.
_LARGEST_BODY = 2 * max(limits.MODEL_BYTES, limits.UPLOAD_BYTES)
_HELD_BYTES = limits.limit("BUFFER_MB", 5 * _LARGEST_BODY // 2_000_000) * 1_000_000
_CONNECTIONS = 900
_TICK = 0.1  # seconds
_LAGGING = 1  # seconds behind, from which a connection gives way to a new one
logger = logging.getLogger(__name__)


def bind(host: str, port: int) -> socket.socket:
    """Claim the port without listening yet, so that no request waits on a site that is not ready."""
    listener = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET)
    # SO_REUSEADDR allows a quick restart, but on Windows it would let two servers share the port.
    listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
    listener.bind((host, port))
    return listener


def connection_limit(threads: int) -> int:
    """Return how many connections this process can have, after raising its limit on open files if it may."""
    if sys.platform == "win32":
        return 500  # Python's select() takes 512 sockets there
    import resource

    wanted = 8192 if hasattr(select, "poll") else 1024  # select() takes no higher number
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft != resource.RLIM_INFINITY and soft < wanted:
        with suppress(OSError, ValueError):
            raised = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
            resource.setrlimit(resource.RLIMIT_NOFILE, (raised, hard))
        wanted = resource.getrlimit(resource.RLIMIT_NOFILE)[0]
    spare = wanted - 32 - 8 * threads  # the rest are for databases, Redis, child processes and the like
    return min(max(spare // 2, threads), _CONNECTIONS)  # each has its socket, and perhaps a file


class Server(TcpWSGIServer):
    channel_class = Connection

    def __init__(self, application: Any, listener: socket.socket, threads: int) -> None:
        self.paused: set[Connection] = set()
        self._stopping = False
        self._next_check = self._next_warning = 0.0
        adjustments = Adjustments(
            ident="Envelope",
            connection_limit=connection_limit(threads),
            clear_untrusted_proxy_headers=False,  # ENVELOPE_PROXIES decides what is believed
            max_request_body_size=_LARGEST_BODY,
            recv_bytes=65_536,  # an upload moves this far at each turn of the loop, which busy threads slow
            outbuf_high_watermark=IN_MEMORY,  # a buffer that has been sent is let go at this size
        )
        address = (listener.family, listener.type, listener.proto, listener.getsockname())
        super().__init__(
            streaming_in_turns(application),
            _sock=listener,
            dispatcher=Threads(threads),
            adj=adjustments,
            sockinfo=address,
            bind_socket=False,
        )

    def set_reuse_addr(self) -> None:
        """`bind` has seen to this."""

    def readable(self) -> bool:
        return bool(self.accepting) and not self._full

    @property
    def _full(self) -> bool:
        return bool(len(self.active_channels) >= self.adj.connection_limit)

    def pause(self, connection: Connection) -> None:
        """Give `connection` its next turn on a thread once its client has read all that was sent."""
        self.paused.add(connection)
        self.pull_trigger()

    def stop(self) -> None:
        """Make `run` return. A signal handler may call this."""
        self._stopping = True

    def run(self) -> None:
        with suppress(SystemExit, KeyboardInterrupt):
            while self._map and not self._stopping:
                self.step()
        self.finish()

    def step(self) -> None:
        """Do what the sockets are ready for, waiting a moment at most."""
        wasyncore.loop(_TICK, use_poll=True, map=self._map, count=1)
        for connection in list(self.paused):
            if not connection.total_outbufs_len:
                self.paused.remove(connection)
                self.add_task(connection)
        if self._full:
            self._make_room_for_a_connection()
        if monotonic() >= self._next_check:
            self._next_check = monotonic() + _TICK
            self._close_stalled()
            self._make_room_in_buffers()

    def finish(self) -> None:
        """Take no more requests, and answer those that are under way."""
        wasyncore.dispatcher.close(self)
        end = monotonic() + GRACE_SECONDS
        while self.active_channels and monotonic() < end:
            self.step()
            for connection in self._awaiting_clients():
                if connection.idle or connection.is_behind(_LAGGING):
                    connection.handle_close()
        self.task_dispatcher.shutdown(timeout=1)

    def _awaiting_clients(self) -> list[Connection]:
        """Return the connections on which it is the client's move, the furthest behind first."""
        waiting = [connection for connection in self.active_channels.values() if connection.awaits_client]
        return sorted(waiting, key=attrgetter("deadline"))

    def _close_stalled(self) -> None:
        for connection in self._awaiting_clients():
            if connection.is_behind(STALL_SECONDS):
                connection.handle_close()

    def _make_room_for_a_connection(self) -> None:
        waiting = self._awaiting_clients()
        lagging = [connection for connection in waiting if connection.seconds_behind > _LAGGING]
        if lagging:
            # An idle one loses nothing by it.
            self._drop(
                max(lagging, key=attrgetter("idle")),
                sentence(
                    "The slowest clients are being cut off, at the limit of {most} connections.",
                    most=self.adj.connection_limit,
                ),
            )

    def _make_room_in_buffers(self) -> None:
        held = {connection: connection.held_bytes for connection in self.active_channels.values()}
        total = sum(held.values())
        for connection in self._awaiting_clients():
            if total <= _HELD_BYTES:
                break
            if 0 < held[connection] < total:  # one alone may be of any size
                total -= held[connection]
                self._drop(
                    connection,
                    sentence(
                        "The slowest clients are being cut off, at the limit of {megabytes} MB of unfinished "
                        "uploads and downloads.",
                        megabytes=_HELD_BYTES // 1_000_000,
                    ),
                )

    def _drop(self, connection: Connection, warning: str) -> None:
        if not connection.idle and monotonic() >= self._next_warning:
            self._next_warning = monotonic() + 60
            logger.warning(warning)
        connection.handle_close()


def server_on(listener: socket.socket, threads: int) -> Any:
    limit_database_waits()
    return Server(get_wsgi_application(), listener, threads)
