"""Small helpers that tests of every package share."""

import os
from pathlib import Path

import pytest

from calc.engine.core.errors import InputError
from calc.engine.core.reading import read
from calc.engine.model.assembly import Assembly

ROOT = Path(__file__).parent.parent
SAMPLES = Path(os.environ.get("ENVELOPE_SAMPLES", ROOT.parent / "shared" / "samples"))


def sample(name):
    """Return the path of a real file from another program. These are not ours to distribute."""
    if not (SAMPLES / name).exists():
        pytest.skip(f"sample file {name} is absent; set ENVELOPE_SAMPLES to the folder that holds it")
    return SAMPLES / name


def assembly(*layers, **fields):
    return read(Assembly, {"layers": list(layers), **fields})


def refusal(function, *args, **kwargs):
    """Return the first problem of the InputError that the call must raise."""
    with pytest.raises(InputError) as caught:
        function(*args, **kwargs)
    return caught.value.problems[0]


def fahrenheit(celsius):
    return 1.8 * celsius + 32


def codes(result):
    return {notice.code for notice in result.warnings}


class LivePage:
    """A live page without a browser: `page.do("enter", "layers.0.thickness", "140")`, then read `page.html`."""

    def __init__(self, client, url):
        self.client, self.url = client, url
        first = client.get(url)
        assert first.status_code == 200
        self.html = first.content.decode()
        self.draft, self.view = first.context["state"]["draft"], first.context["state"]["view"]

    def do(self, action, path="", value=""):
        body = {
            "draft": self.draft,
            "view": self.view,
            "changes": [{"action": action, "path": path, "value": value}],
        }
        reply = self.client.post(self.url, body, content_type="application/json")
        assert reply.status_code == 200
        vars(self).update(reply.json())
        return self
