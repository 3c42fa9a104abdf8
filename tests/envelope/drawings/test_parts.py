import re
from xml.etree import ElementTree

import pytest

from calc.engine.core.units import TEMPERATURE
from calc.engine.core.units.quantity import unit_system
from calc.engine.steady.u_value import UValueInput, u_value
from envelope.drawings.assembly import SectionFrame, section_drawing
from envelope.drawings.chart import Axis
from envelope.drawings.methods import methods_drawing
from envelope.drawings.svg import PALETTE, spread, standalone
from tests.support import ROOT, assembly


def test_the_section_is_to_scale_with_the_outside_of_a_floor_below():
    layers = ({"thickness": 0.05, "conductivity": 1}, {"thickness": 0.15, "conductivity": 0.04})
    assert SectionFrame(assembly(*layers), 0, 1000, 100, 200).faces == pytest.approx([0, 50, 200])
    assert SectionFrame(assembly(*layers, kind="floor"), 0, 1000, 100, 200).faces == pytest.approx(
        [200, 150, 0]
    )


def test_a_drawing_is_well_formed_whatever_its_names():
    name = '<b>&"دیوار" fill="var(--x)"'
    svg = standalone(section_drawing(assembly({"name": name, "thickness": 0.1, "conductivity": 0.04})))
    assert name in ElementTree.fromstring(svg).itertext()


def test_ticks_are_round_in_the_unit_shown():
    with unit_system("ip"):
        place, ticks = Axis("", TEMPERATURE, values=[0, 20]).scale(0, 40)
        assert [text for _, text in ticks] == ["30", "40", "50", "60", "70"]
        assert place(0) == pytest.approx(2)


def test_crowded_labels_part_about_their_middle():
    assert spread([0, 50, 52, 100], 10) == [0, 46, 56, 100]


def test_files_and_pages_have_the_same_light_colours():
    sheet = (ROOT / "frontend/static/frontend/base.css").read_text()
    assert PALETTE.items() <= dict(re.findall(r"--([\w-]+): light-dark\((#\w+)", sheet)).items()


def test_methods_that_agree_are_drawn_together():
    stud = {"conductivity": 0.041, "width": 0.04, "spacing": 0.4}
    result = u_value(UValueInput(assembly({"thickness": 0.1, "conductivity": 0.04, "framing": stud})))
    places = [float(x) for x in re.findall(r'cx="([\d.]+)"', methods_drawing(result))]
    assert max(places) - min(places) < 20
