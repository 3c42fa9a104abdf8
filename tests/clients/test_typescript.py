"""The types that openapi-typescript generates from the served schema, and a use of them that must compile."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.openapi import schema

HERE = Path(__file__).with_name("typescript")
TOOLS = HERE / "node_modules" / ".bin"


def test_the_types_take_right_requests_and_refuse_wrong_ones(tmp_path):
    if not (TOOLS / "tsc").exists() or not shutil.which("node"):
        pytest.skip(
            "Node.js or openapi-typescript is absent; `make .venv/has-typescript` installs the latter"
        )

    def run(tool, arguments):
        subprocess.run([TOOLS / tool, *arguments.split()], cwd=tmp_path, check=True, timeout=600)

    (tmp_path / "schema.json").write_text(json.dumps(schema()))
    shutil.copy(HERE / "use.ts", tmp_path)
    run("openapi-typescript", "schema.json --default-non-nullable=false --output envelope.ts")
    run("tsc", "--strict --noEmit --target es2022 --moduleResolution bundler --module es2022 use.ts")
