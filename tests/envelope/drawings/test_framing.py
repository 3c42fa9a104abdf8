"""The section shows framing in line only where it is calculated so."""

from xml.etree import ElementTree

from envelope.drawings.assembly import section_drawing
from tests.calc.engine.steady.support import CHANNEL, TIMBER, solid
from tests.support import assembly


def shapes(wall, layer, **attributes):
    picture = ElementTree.fromstring(section_drawing(wall))
    group = next(part for part in picture.iter() if part.get("data-layer") == str(layer))
    return [part for part in group.iter() if attributes.items() <= part.attrib.items()]


def test_independent_studs_are_staggered():
    def places(alignment):
        wall = assembly(*[solid(90, 0.04, framing=TIMBER | {"alignment": alignment})] * 2)
        return [
            {part.get("points").split(",")[0] for part in shapes(wall, n, **{"stroke-width": "0.6"})}
            for n in (0, 1)
        ]

    (outer, inner), (first, second) = places("auto"), places("independent")
    assert outer == inner == first
    assert second
    assert not first & second


def test_a_channel_through_two_layers_is_drawn_as_through_one():
    def outlines(*thicknesses):
        wall = assembly(*(solid(mm, 0.04, framing=CHANNEL) for mm in thicknesses))
        found = [shapes(wall, n, **{"stroke-width": "2.2"}) for n in range(len(thicknesses))]
        return [part.get("points") for parts in found for part in parts]

    assert outlines(50, 100) == outlines(150) != []
