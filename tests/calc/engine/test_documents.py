from typing import Literal

import pytest

from calc.engine.core.errors import InputError
from calc.engine.core.reading import read
from calc.engine.core.units.quantity import unit_system
from calc.engine.core.writing import write
from calc.engine.files.text import decode
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import AirState
from calc.engine.model.material import Curve, LibraryValues, with_library
from calc.engine.steady.calculators import EXAMPLE_WALL
from calc.engine.steady.u_value import UValueInput
from tests.support import assembly, refusal

WOOL = {"thickness": 0.1, "conductivity": 0.04}
LIBRARY = {"wool": LibraryValues("wool", "Wool", conductivity=0.04, mu=1, density=30)}
CHANNEL = {"conductivity": 50, "width": 0.04, "spacing": 0.4, "profile": "c"}


@pytest.mark.parametrize(
    ("layer", "field", "code"),
    [
        ({}, "conductivity", "required"),
        ({"thickness": 0.1, "sd": 2}, "conductivity", "required"),
        ({"conductivity": 0.04}, "thickness", "required"),
        (WOOL | {"thickness": 0}, "thickness", "out_of_range"),
        (WOOL | {"thickness": 10**400}, "thickness", "out_of_range"),
        (WOOL | {"conductivity": float("nan")}, "conductivity", "out_of_range"),
        (WOOL | {"resistance": 2}, "resistance", "conflict"),
        (WOOL | {"mu": 1, "sd": 2}, "sd", "conflict"),
        (WOOL | {"air": {}}, "air", "conflict"),
        (WOOL | {"name": "a\0b"}, "name", "invalid_text"),
        (WOOL | {"enabled": 1}, "enabled", "invalid_type"),
        ({"air": {}}, "thickness", "required"),
        ({"thickness": 0.05, "air": {"emittances": [0.9]}}, "air.emittances", "wrong_count"),
        ({"thickness": 0.05, "air": {"emittances": [0.9, 0]}}, "air.emittances.1", "out_of_range"),
        (WOOL | {"framing": {"fraction": 0.1}}, "framing.conductivity", "required"),
        (WOOL | {"framing": {"conductivity": 0.13, "width": 0.04}}, "framing.spacing", "required"),
        (
            WOOL | {"framing": {"conductivity": 0.13, "width": 0.4, "spacing": 0.04}},
            "framing.spacing",
            "out_of_range",
        ),
        (WOOL | {"framing": CHANNEL}, "framing.metal_thickness", "required"),
        (
            WOOL | {"framing": CHANNEL | {"metal_thickness": 0.001, "lip": 0.06}},
            "framing.lip",
            "out_of_range",
        ),
        ({"resistance": 2, "framing": {"conductivity": 0.13, "fraction": 0.1}}, "thickness", "required"),
        ({"sd": 2, "framing": {"resistance": 1, "fraction": 0.1}}, "framing", "conflict"),
        (WOOL | {"fasteners": {"count": 4}}, "fasteners.area", "required"),
    ],
)
def test_a_bad_layer_is_refused_at_its_field(layer, field, code):
    problem = refusal(assembly, WOOL, layer)
    assert (problem.field, problem.code) == (f"layers.1.{field}", code)


def test_a_slip_of_unit_gets_the_likely_one():
    assert "“140 mm”" in refusal(assembly, WOOL | {"thickness": 140}).message
    assert "“55 %”" in refusal(read, AirState, {"temperature": 20, "relative_humidity": 55}).message


def test_a_range_is_worded_in_the_users_units():
    with unit_system("ip"):
        assert "393.7\u00a0in" in refusal(assembly, WOOL | {"thickness": "500 in"}).message


def test_the_number_of_layers_is_limited():
    assert "60" in refusal(assembly, *[WOOL] * 61).message
    assert refusal(assembly).code == "too_few"
    assert refusal(assembly, WOOL | {"enabled": False}).code == "too_few"


def test_an_id_stands_for_a_stored_document():
    lookups = {"assembly": {"mine": assembly(WOOL)}.get}
    assert read(UValueInput, {"assembly": "mine"}, lookups).assembly == assembly(WOOL)
    assert refusal(read, UValueInput, {"assembly": "theirs"}, lookups).code == "not_found"


def test_a_written_document_reads_back_in_either_system():
    wall = read(Assembly, EXAMPLE_WALL)
    assert read(Assembly, write(wall)) == wall
    again = read(Assembly, write(wall, "ip"))
    assert [layer.depth for layer in again.layers] == pytest.approx([layer.depth for layer in wall.layers])
    assert again.layers[4].sd == pytest.approx(50)


def test_own_values_override_the_material():
    wall = with_library(assembly({"material": "wool", "resistance": 2, "sd": 3}), LIBRARY)
    assert [wall.layers[0].value(name) for name in ("conductivity", "mu", "density")] == [None, None, 30]


def test_library_values_are_kept_until_refreshed():
    wall = with_library(assembly({"material": "wool", "thickness": 0.1}), LIBRARY)
    revised = {"wool": LibraryValues("wool", "Wool", conductivity=0.05)}
    assert with_library(wall, revised) == wall
    assert with_library(wall, {}, refresh=True) == wall
    assert with_library(wall, revised, refresh=True).layers[0].value("conductivity") == 0.05


def test_checks_that_need_the_material_run_once_it_is_known():
    assert refusal(with_library, assembly({"material": "wool"}), LIBRARY).field == "layers.0.thickness"
    assert refusal(with_library, assembly({"material": "silk"}), LIBRARY).code == "unknown_material"


def test_a_true_curve_is_integrated_and_a_mean_curve_is_read_at_the_mean():
    points = [{"temperature": t, "conductivity": k} for t, k in ((0, 1), (100, 1), (200, 3))]
    assert read(Curve, {"points": points, "basis": "true"}).mean(0, 200) == pytest.approx(1.5)
    assert read(Curve, {"points": points}).mean(0, 200) == pytest.approx(1)
    assert refusal(read, Curve, {"points": points[::-1]}).code == "not_ascending"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_text_is_read_in_any_usual_encoding(encoding):
    assert decode("Liège;0,04\r\n".encode(encoding))[0] == "Liège;0,04\n"


def test_a_binary_file_is_not_text():
    assert refusal(decode, b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").code == "not_text"


def test_a_whole_float_is_the_same_choice_as_its_integer():
    assert type(read(Literal[1, 2], 2.0)) is int
    for other in (2.5, True, "2", [2]):
        with pytest.raises(InputError, match="Choose one of: 1, 2"):
            read(Literal[1, 2], other)
