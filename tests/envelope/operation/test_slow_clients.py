"""The server with one thread, on loopback, against clients that stall. The application is a stand-in."""

import errno
import io
import socket
import tempfile
import threading
import time
from contextlib import ExitStack, suppress

import pytest
from django.core.wsgi import get_wsgi_application
from django.db import connections as databases
from django.http import StreamingHttpResponse

from envelope.operation import connections, server
from envelope.web.waiting import stepping_aside
from tests.installation import http
from tests.services import eventually

BLOCKS, BLOCK = 400, 100_000  # 40 MB: more than the sockets and waitress's own buffer take
UPLOAD = b"POST /echo HTTP/1.1\r\nContent-Length: 90000000\r\n\r\n"
STALLS = {
    "idle": b"",
    "headers": b"GET /small HTTP/1.1\r\nAccept: ",
    "upload": UPLOAD + b"x",
    "stream": b"GET /stream HTTP/1.1\r\n\r\n",
    "large reply": b"GET /large HTTP/1.1\r\n\r\n",
    "file": b"GET /file HTTP/1.1\r\n\r\n",
    "requests sent together": b"GET /large HTTP/1.1\r\n\r\n" * 3,
}


def block(number):
    return bytes([number % 256]) * BLOCK


class Application:
    def __init__(self):
        self.paths, self.blocks_made, self.streams_closed = [], 0, 0
        self.release = threading.Event()

    def blocks(self):
        try:
            for number in range(BLOCKS):
                self.blocks_made += 1
                yield block(number)
        finally:
            self.streams_closed += 1

    def __call__(self, environ, start_response):
        path = environ["PATH_INFO"]
        self.paths.append(path)
        start_response("200 OK", [])
        if path == "/stream":
            return StreamingHttpResponse(self.blocks())
        if path == "/file":
            return environ["wsgi.file_wrapper"](io.BytesIO(bytes(BLOCKS * BLOCK)))
        if path == "/wait":
            with stepping_aside():
                self.release.wait(60)
        return [bytes(BLOCKS * BLOCK) if path == "/large" else environ["wsgi.input"].read() or b"ok"]


class Site(ExitStack):
    def start(self, application=None):
        self.application = application or Application()
        self.server = server.Server(self.application, server.bind("127.0.0.1", 0), threads=1)
        self.url = f"http://127.0.0.1:{self.server.effective_port}"
        self.thread = threading.Thread(target=self.server.run)
        self.thread.start()
        self.callback(self.thread.join)
        self.callback(self.server.stop)

    def connect(self, sent=b""):
        client = self.enter_context(socket.socket())
        client.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 65_536)
        client.settimeout(30)
        client.connect(("127.0.0.1", int(self.server.effective_port)))
        client.sendall(sent)
        return client

    def get(self, path="/small", **options):
        return http().get(self.url + path, timeout=30, headers={"Connection": "close"}, **options)

    def await_connections(self, count):
        eventually(lambda: len(self.server.active_channels) == count, 30)


@pytest.fixture
def site(db):  # the end of a Django response looks at the database's connections
    with Site() as site:
        yield site


@pytest.fixture
def patience(monkeypatch):
    for module in (connections, server):
        monkeypatch.setattr(module, "STALL_SECONDS", 1)


@pytest.mark.parametrize("stall", STALLS)
def test_a_stalled_client_holds_no_thread(site, stall):
    site.start()
    for _ in range(2):
        site.connect(STALLS[stall])
    site.await_connections(2)
    assert [site.get().text for _ in range(3)] == ["ok"] * 3
    assert site.application.paths.count("/large") <= 2  # the next reply is not made until the last is read


@pytest.mark.parametrize("stall", STALLS)
def test_a_stalled_client_is_cut_off_in_time(site, patience, stall):
    site.start()
    site.connect(STALLS[stall])
    site.await_connections(1)
    site.await_connections(0)
    eventually(lambda: site.application.streams_closed == (stall == "stream"), 30)


@pytest.mark.parametrize("stall", ["headers", "upload"])
def test_a_trickle_does_not_keep_a_connection(site, patience, stall):
    site.start()
    client = site.connect(STALLS[stall])

    def trickle():
        for _ in range(300):
            client.sendall(b"x")
            time.sleep(0.1)

    with pytest.raises(ConnectionError):
        trickle()


def test_a_slow_line_that_keeps_moving_is_heard_to_the_end(site, monkeypatch):
    now = [0.0]
    for module in (connections, server):
        monkeypatch.setattr(module, "monotonic", lambda: now[0])
    site.start()
    client = site.connect(b"POST /echo HTTP/1.1\r\nContent-Length: 600000\r\n\r\n")
    site.await_connections(1)
    [connection] = site.server.active_channels.values()
    for _ in range(5):  # five minutes at 2 kB a second
        now[0] += 60
        client.sendall(bytes(120_000))
        eventually(lambda: connection.seconds_behind < 1, 30)
    assert client.recv(12) == b"HTTP/1.1 200"


def test_a_slow_reader_is_not_cut_off_while_the_systems_buffer_drains(site, monkeypatch):
    now = [0.0]
    for module in (connections, server):
        monkeypatch.setattr(module, "monotonic", lambda: now[0])
    site.start()
    reply = site.connect(STALLS["large reply"]).makefile("rb")
    reply.peek()
    [connection] = site.server.active_channels.values()
    for _ in range(6):  # ten minutes at 3 kB a second
        reply.read(300_000)
        time.sleep(0.3)
        now[0] += 100
        time.sleep(0.3)
    assert connection.connected


@pytest.mark.parametrize("path", ["/small", "/large", "/file", "/stream"])
def test_head_gets_the_headers_alone(site, path):
    site.start()
    client = site.connect(f"HEAD {path} HTTP/1.1\r\nConnection: close\r\n\r\n".encode())
    headers, _, body = client.makefile("rb").read().partition(b"\r\n\r\n")
    assert (headers[:12], len(body), site.application.blocks_made) == (b"HTTP/1.1 200", 0, 0)


def test_a_connection_can_be_used_again_after_head(site):
    site.start(get_wsgi_application())
    request = "{} /sign-in/ HTTP/1.1\r\nHost: localhost\r\nConnection: {}\r\n\r\n"
    client = site.connect((request.format("HEAD", "keep-alive") + request.format("GET", "close")).encode())
    first, second, page = client.makefile("rb").read().split(b"\r\n\r\n", 2)
    assert first[:12] == second[:12] == b"HTTP/1.1 200"
    assert f"Content-Length: {len(page)}\r\n".encode() in first


def test_a_thread_that_ends_gives_back_its_database_connection(site):
    opened = []

    def application(environ, start_response):
        opened.append(databases["default"])
        opened[0].ensure_connection()
        start_response("200 OK", [])
        return [b"ok"]

    site.start(application)
    assert site.get().ok
    site.server.task_dispatcher.grow(-1)
    eventually(lambda: opened[0].connection is None, 10)


def test_a_paused_stream_is_not_made_ahead_and_goes_on_whole(site):
    site.start()
    reply = site.get("/stream", stream=True)
    eventually(lambda: any(connection.total_outbufs_len for connection in list(site.server.paused)), 30)
    assert site.get().ok
    assert site.application.blocks_made < BLOCKS
    assert reply.content == b"".join(map(block, range(BLOCKS)))
    eventually(lambda: site.application.streams_closed == 1, 30)


@pytest.mark.parametrize(("stall", "kept"), [("large reply", 1), ("stream", 2), ("upload", 2)])
def test_stalled_clients_hold_no_more_than_the_limit(site, monkeypatch, stall, kept):
    monkeypatch.setattr(server, "_HELD_BYTES", 50_000_000)
    site.start()
    for _ in range(4):
        with suppress(ConnectionError):
            site.connect(STALLS[stall]).sendall(bytes(20_000_000 if stall == "upload" else 0))
    assert site.get().ok
    site.await_connections(kept)


def test_idle_connections_give_way_to_new_ones(site, monkeypatch):
    monkeypatch.setattr(server, "connection_limit", lambda threads: 5)
    site.start()
    for _ in range(10):
        site.connect()
    assert site.get().ok
    assert len(site.server.active_channels) <= 5


def test_a_request_that_steps_aside_leaves_its_place_and_is_answered_at_a_stop(site):
    site.start()
    waiting = site.connect(b"GET /wait HTTP/1.1\r\n\r\n")
    eventually(lambda: site.application.paths, 30)
    assert site.get().ok
    site.server.stop()
    eventually(lambda: not site.server.accepting, 30)
    site.application.release.set()
    assert waiting.recv(12) == b"HTTP/1.1 200"


@pytest.fixture
def full_disk(monkeypatch):
    class Full(io.BytesIO):
        def write(self, data):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(tempfile, "TemporaryFile", lambda *_: Full())


def test_with_a_full_disk_a_large_reply_is_still_whole(site, full_disk):
    site.start()
    assert len(site.get("/large").content) == BLOCKS * BLOCK


def test_with_a_full_disk_an_upload_is_told_so(site, full_disk):
    site.start(get_wsgi_application())
    reply = http().post(f"{site.url}/api/v1/imports/", bytes(5_000_000), timeout=30)
    assert (reply.status_code, reply.json()["errors"][0]["code"]) == (507, "disk_full")
