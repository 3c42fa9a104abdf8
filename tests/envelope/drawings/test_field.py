import re
from xml.etree import ElementTree

import pytest

from calc.engine.core.reading import read
from calc.engine.core.units.quantity import unit_system
from calc.engine.model.conditions import AirState, Conditions
from calc.engine.section.calculators import EXAMPLE_JUNCTION
from calc.engine.section.framed import FramedSectionInput, framed_section
from calc.engine.section.junction import JunctionInput, junction
from envelope.drawings.field import framed_drawing, junction_drawing
from envelope.drawings.methods import methods_drawing
from tests.calc.engine.steady.support import CHANNEL, TIMBER, solve, stud_wall
from tests.support import assembly


def texts(svg):
    return [node.text for node in ElementTree.fromstring(svg).iter() if node.text]


def drawn(framing, inside=20, outside=0):
    conditions = Conditions(AirState(inside), AirState(outside))
    return framed_drawing(
        framed_section(FramedSectionInput(assembly(*stud_wall(framing)), conditions=conditions))
    )


def test_isotherms_are_round_in_the_units_shown():
    assert texts(drawn(CHANNEL)).count("10") == 2  # on its line, and in the key
    with unit_system("ip"):
        assert texts(drawn(CHANNEL)).count("55") == 2


@pytest.mark.parametrize(("inside", "outside"), [(20, 20), (24, 32), (1500, -200)])
def test_any_temperatures_can_be_drawn(inside, outside):
    svg = drawn(TIMBER, inside, outside)
    assert "nan" not in svg
    assert 'fill-rule="evenodd"' in svg


def test_a_sliver_is_stretched_and_says_so():
    assert "not to scale" in drawn(TIMBER | {"spacing": 10})
    assert "not to scale" not in drawn(TIMBER)


def test_each_layer_can_be_pointed_at():
    assert re.findall(r'data-layer="(\d)"', drawn(TIMBER)) == ["0", "1", "2"]


def test_a_junction_names_its_parts():
    assert "Thermal break" in texts(junction_drawing(junction(read(JunctionInput, EXAMPLE_JUNCTION))))


def test_the_methods_are_listed_from_the_lowest_u():
    found = texts(methods_drawing(solve(*stud_wall(CHANNEL))))
    assert found.index("Parallel path") < found.index("2-D section") < found.index("Isothermal planes")
    assert found[found.index("2-D section") + 1] == "0.554"
