"""What differs on Windows, imitated. None of this shows that Envelope runs there."""

import ast
import re
import socket
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from django.core.management import CommandError, call_command
from kombu import Connection

from calc import broker
from envelope.operation import server
from tests.bundled import put_bundled
from tests.installation import OnTestDatabase, http, posix_only
from tests.services import eventually
from tests.support import ROOT

PACKAGES = ("calc", "envelope", "frontend", "materials")
# Loaded by every process of the site. Libraries have their own branches for Windows, so only our imports are refused.
LIKE_WINDOWS = f"""
import builtins, select, sys
real_import = builtins.__import__

def importing(name, globals=None, *rest, **named):
    ours = (globals or {{}}).get("__name__", "").partition(".")[0] in {PACKAGES}
    if ours and name.partition(".")[0] in ("fcntl", "grp", "gunicorn", "pwd", "termios"):
        raise ModuleNotFoundError(name)
    return real_import(name, globals, *rest, **named)

builtins.__import__ = importing
sys.modules["kombu.transport.filesystem"] = None  # which needs pywin32
import os
del select.poll, os.fork, os.killpg, os.setsid
"""
NOT_UTF_8 = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "PYTHONIOENCODING": "cp1252"}
POSIX_ONLY = re.compile(
    r"\bos\.(fork|killpg|setsid|getuid|geteuid|nice|fchmod|uname)\b|signal\.SIG(KILL|HUP|ALRM|USR|QUIT)"
    r"|preexec_fn|start_new_session|NamedTemporaryFile|%-[dmHI]|\bmimetypes\b|['\"]/(tmp|dev|proc)\b"
)


class WithoutLinuxBranches(ast.NodeTransformer):
    def visit_If(self, node):
        if ast.unparse(node.test) == "sys.platform == 'linux'":
            node.body = [ast.Pass()]
        return self.generic_visit(node)


@pytest.fixture(scope="module")
def trees():
    paths = [path for package in PACKAGES for path in (ROOT / package).rglob("*.py")]
    return {path: WithoutLinuxBranches().visit(ast.parse(path.read_bytes())) for path in paths}


def test_no_source_uses_what_windows_lacks_or_does_otherwise(trees):
    found = [(path.name, POSIX_ONLY.search(ast.unparse(tree))) for path, tree in trees.items()]
    assert [(name, match[0]) for name, match in found if match] == []


def leaves_out_the_encoding(call):
    name = getattr(call.func, "attr", getattr(call.func, "id", ""))
    words = [each.value for each in call.args if isinstance(each, ast.Constant)]
    named = "encoding" in [keyword.arg for keyword in call.keywords] or "utf-8" in words
    return name in ("read_text", "write_text") and isinstance(call.func, ast.Attribute) and not named


def test_no_text_file_is_left_to_the_systems_code_page(trees):
    calls = [(path, node) for path in trees for node in ast.walk(trees[path]) if isinstance(node, ast.Call)]
    assert [(path.name, call.lineno) for path, call in calls if leaves_out_the_encoding(call)] == []


@posix_only
@pytest.mark.any_database
@pytest.mark.django_db(transaction=True)
def test_without_fork_poll_pywin32_or_utf_8_the_site_does_a_run_and_a_report(tmp_path):
    put_bundled()
    (tmp_path / "sitecustomize.py").write_text(LIKE_WINDOWS)
    site = OnTestDatabase(tmp_path / "Łukasz's data", ENVELOPE_MAX_WORKERS="1", **NOT_UTF_8)
    site.environment["PYTHONPATH"] += f":{tmp_path}"
    client = http(site.run("token", "ada").split()[-1])
    with site.serving() as web:
        api = f"{web.url}/api/v1"
        layer = {"name": "Стена", "thickness": 0.1, "conductivity": 1, "density": 900, "specific_heat": 900}
        wall = client.post(f"{api}/assemblies/", json={"layers": [layer]}).json()["id"]
        request = {"kind": "hourly", "assembly": wall, "climate": "chicago-il-united-states"}
        run = client.post(f"{api}/runs/", json=request).json()["id"]
        assert client.get(f"{api}/assemblies/{wall}/report.pdf").content.startswith(b"%PDF")
        assert client.get(web.url).ok
        eventually(lambda: client.get(f"{api}/runs/{run}/").json()["state"] == "done")
        assert "Traceback" not in web.output()


def test_the_port_is_claimed_for_one_server_alone(monkeypatch):
    options = []

    class Socket(socket.socket):
        def setsockopt(self, level, option, value):
            options.append(option)

    monkeypatch.setattr(socket, "SO_EXCLUSIVEADDRUSE", -5, raising=False)
    monkeypatch.setattr(socket, "socket", Socket)
    web = server.Server(None, server.bind("127.0.0.1", 0), threads=1)
    web.finish()
    assert -5 in options
    assert socket.SO_REUSEADDR not in options


def test_connections_stay_within_what_select_takes(monkeypatch):
    monkeypatch.setattr(server, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setitem(sys.modules, "resource", None)
    assert server.connection_limit(8) + 2 <= 512  # with the listener and the socket that wakes the loop


def test_several_processes_are_refused_with_the_reason(monkeypatch):
    monkeypatch.setattr("envelope.management.commands.serve.sys", SimpleNamespace(platform="win32"))
    with pytest.raises(CommandError, match="On Windows there can be only one web process"):
        call_command("serve", processes=2)


def test_a_message_that_another_process_has_open_is_left_for_later(tmp_path, monkeypatch):
    def refuse(path, missing_ok=False):
        raise PermissionError

    options = {"data_folder_in": tmp_path}
    with Connection(transport=broker.FileTransport, transport_options=options) as connection:
        queue = connection.SimpleQueue("envelope")
        queue.put(7)
        with monkeypatch.context() as windows:
            windows.setattr(Path, "unlink", refuse)
            with pytest.raises(queue.Empty):
                queue.get_nowait()
        assert queue.get_nowait().payload == 7
        assert list(tmp_path.iterdir()) == []
