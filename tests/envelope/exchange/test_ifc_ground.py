"""Slabs that an IFC file calls internal floors."""

import pytest

from envelope.exchange.readers.formats import read_file
from tests.envelope.exchange.made_up import ifc

STOREYS = """#10=IFCSLAB('10',$,$,$,$,$,$,$,.FLOOR.);#11=IFCRELASSOCIATESMATERIAL('11',$,$,$,(#10),#9);
    #12=IFCBUILDINGSTOREY('12',$,$,$,$,$,$,$,$,0.);#13=IFCRELCONTAINEDINSPATIALSTRUCTURE('13',$,$,$,(#10),#12);
    #20=IFCSLAB('20',$,$,$,$,$,$,$,.FLOOR.);
    #22=IFCBUILDINGSTOREY('22',$,$,$,$,$,$,$,$,{}.);#23=IFCRELCONTAINEDINSPATIALSTRUCTURE('23',$,$,$,(#20),#22);"""


@pytest.mark.parametrize(
    ("name", "other_storey", "exposure", "codes"),
    [
        ("Floor:127mm Slab on Grade", 3000, "ground", ["ground_assumed"]),
        ("Floor:Generic 300", 3000, "indoor", ["lowest_floor_indoor"]),
        ("Ground floor", -3000, "indoor", []),
    ],
)
def test_a_floor_with_nothing_below_is_not_silently_between_rooms(name, other_storey, exposure, codes):
    content = ifc([("Concrete", 200)], STOREYS.format(other_storey)).replace(b"Build-up", name.encode())
    (floor,) = read_file(content).constructions.values()
    assert (floor.exposure, [warning.code for warning in floor.warnings]) == (exposure, codes)
