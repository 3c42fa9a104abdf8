"""A code check's remedies are applied as they are worded, to an assembly alone and in a building."""

import random
import re

import pytest

from calc.engine.codes.assembly_check import CodeCheckInput, code_check
from calc.engine.core.reading import read
from calc.engine.core.units.quantity import unit_system
from tests.calc.engine.building.support import CODES, analyse
from tests.calc.engine.steady.support import followed
from tests.calc.engine.steady.varied import varied

SLAB = {"type": "slab", "name": "Slab", "perimeter": 40}


def alone(assembly, code, standard):
    request = {"assembly": assembly, "code": CODES[code], "zone": "7", "standard": standard}
    return code_check(read(CodeCheckInput, request)).routes[0].lines


def in_a_building(assembly, code, standard):
    beyond = {"ground": "Slab", "unheated": "unheated"}.get(assembly.get("exposure"), "outdoor")
    element = {"assembly": "it", "area": 100, "kind": assembly.get("kind", "wall"), "beyond": beyond}
    fields = {"foundations": [SLAB], "code": {"zone": "7"}, "standard": standard}
    return analyse(element, assemblies={"it": assembly}, against=CODES[code], **fields).code.routes[0].lines


@pytest.mark.parametrize(("code", "system"), [("part-l-2021-new", "si"), ("iecc-2021", "ip")])
def test_a_remedy_meets_the_code(code, system):
    tried = 0
    for seed in range(36):
        layers, index, settings = varied(random.Random(seed))
        standard = settings.pop("standard")
        layers[index] = layers[index] | ({} if "resistance" in layers[index] else {"thickness": 0.04})
        for check in (alone, in_a_building):
            with unit_system(system):
                lines = check({"layers": layers, **settings}, code, standard)
            for place, line in enumerate(lines):
                if line.passes is False and line.u_value:
                    cured = {"layers": followed(layers, line.remedy, 0.035), **settings}
                    assert check(cured, code, standard)[place].passes, (seed, line.remedy)
                    tried += 1
    assert tried > 36


@pytest.mark.parametrize("system", ["si", "ip"])
def test_the_slab_edge_that_is_advised_meets_the_code(system):
    def lines(**edge):
        floor = {"kind": "floor", "area": 100, "u_value": 1, "beyond": "Slab"}
        slab = SLAB | {"edge_insulation": [edge | {"thickness": 0.05}]}
        check = analyse(floor, foundations=[slab], against=CODES["iecc-2021"], code={"zone": "5"}).code
        return [line for line in check.routes[0].lines if line.subject.startswith("slab_edge")]

    with unit_system(system):
        resistance, extent = (
            re.search(r"least (?:R )?(.+)\.", line.remedy)[1] for line in lines(resistance=1, extent=0.3)
        )
    assert [line.passes for line in lines(resistance=resistance, extent=extent)] == [True, True]
