"""An analysis is added by adding files. `Design` is put together at import, so this takes a copy of the product."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from envelope.assemblies import setting
from envelope.assemblies.design import Design
from tests.support import ROOT

TOY = Path(__file__).with_name("toy")


def test_an_analysis_made_of_new_files_has_its_setting_tab_headline_and_section(tmp_path):
    for package in ("calc", "envelope", "frontend", "materials"):
        shutil.copytree(ROOT / package, tmp_path / package)
    assert not [file for file in TOY.rglob("*.*") if (tmp_path / file.relative_to(TOY)).exists()]
    shutil.copytree(TOY, tmp_path, dirs_exist_ok=True)
    environment = {name: value for name, value in os.environ.items() if name != "DATABASE_URL"} | {
        "DJANGO_SETTINGS_MODULE": "tests.settings",
        "PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT)]),
    }
    used = subprocess.run(
        [sys.executable, "use.py"], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert used.stdout.splitlines()[-1:] == ["used"], used.stderr


def test_the_declared_settings_keep_the_order_of_the_schema():
    fields = Design.__struct_fields__
    released = ("climate", "target_u", "moisture", "thermal_mass", "cost", "code")
    assert fields[fields.index("climate") :][: len(released)] == released


def test_a_setting_cannot_take_the_name_of_another_field(monkeypatch):
    monkeypatch.setattr(setting, "design_settings", lambda: [setting.Setting("layers", int, 0, order=1)])
    with pytest.raises(TypeError, match="two fields named layers"):
        setting.with_settings(Design)
