"""Random assemblies, other ways of entering the same one, and a comparison of what comes out."""

import math

from hypothesis import strategies as st
from msgspec import Struct

from calc.engine.core.calculators import calculators
from calc.engine.core.errors import InputError
from calc.engine.core.reading import read
from calc.engine.core.units.quantity import unit_system
from calc.engine.core.writing import write

ROUND_OFF = 1e-6  # the iterations settle to 1e-7 K
MESH = 0.01  # two sections, each within 0.5 %


def material(name, conductivity, density, mu, **values):
    library = {"conductivity": conductivity, "density": density, "specific_heat": 1000, "mu": mu, **values}
    return {"material": name, "library": {"id": name, "name": name, **library}}


def curve(*points):
    return {"points": [{"temperature": t, "conductivity": k} for t, k in points]}


BRICK, CONCRETE = (
    material("Brick", 0.77, 1700, 16, mu_wet=10),
    material("Concrete", 2.3, 2300, 130, mu_wet=80),
)
BLOCK, PLASTER = material("Block", 0.11, 450, 8), material("Plasterboard", 0.21, 700, 10, mu_wet=4)
OSB = material("OSB", 0.13, 650, 50, mu_wet=30, category="wood board")
WOOL = material("Wool", 0.036, 30, 1, conductivity_range=[0.034, 0.04])
XPS, BITUMEN = material("XPS", 0.035, 35, 150, mu_wet=80), material("Bitumen", 0.23, 1100, 50_000)
FOAM = material("Foam", 0.024, 32, 60, conductivity_curve=curve((-5, 0.028), (10, 0.023), (25, 0.025)))
BATT = {
    "name": "Batt",
    "thickness": 0.0889,
    "resistance": 2.29,
    "sd": 0.12,
    "density": 12,
    "specific_heat": 840,
}
STEEL = material("Steel", 50, 7800, 1e6)
TIMBER = material("Timber", 0.13, 500, 50, mu_wet=20, category="timber")
STUDS = TIMBER | {"width": 0.038, "spacing": 0.4}
CHANNEL = STEEL | {
    "profile": "c",
    "width": 0.041,
    "spacing": 0.4064,
    "metal_thickness": 0.0011,
    "lip": 0.0127,
}
RIBS = STEEL | {"width": 0.004, "spacing": 0.6}
MORTAR = material("Mortar", 0.88, 1750, 20) | {"fraction": 0.066}
TIES = {"count": 4, "area": 2e-5, "conductivity": 17}
RAIN = {"rainfall_mm_per_day": 2}


def sized(stuff, least, most, *features):
    """A layer from `least` to `most` mm thick, plain or with one of `features`."""
    thickness = st.integers(least, most).map(lambda mm: {"thickness": mm / 1000})
    return st.builds(lambda a, b: stuff | a | b, thickness, st.sampled_from([{}, *features]))


def maybe(*layers):
    return st.sampled_from([None, *layers])


CORRECTED = (
    {"air_gaps": "circulating"},
    {"fasteners": TIES, "air_gaps": "through"},
    {"fasteners": TIES | {"length": 0.03}},
    {"fasteners": {"count": 3, "chi": 0.004}},
)
BOARDS = st.one_of([sized(stuff, 40, 200, *CORRECTED) for stuff in (WOOL, XPS, FOAM)])
CAVITY = maybe(*({"thickness": 0.04, "air": {"ventilation": v}} for v in ("none", "slight", "well")))
SHEET, LINING = maybe({"sd": 0.1}, {"sd": 20}), sized(PLASTER, 10, 25)
BY_FRACTION = {"framing": TIMBER | {"fraction": 0.15}}
BATTENS = sized(WOOL, 25, 60, BY_FRACTION, {"framing": STUDS | {"crossed": True}}, {"framing": STUDS})


def built(kind, *layers):
    return st.tuples(*layers).map(lambda drawn: {"kind": kind, "layers": [a for a in drawn if a]})


def framed(*framings):
    fills = sized(WOOL, 80, 200) | st.just(BATT)
    return st.builds(lambda fill, framing: fill | {"framing": framing}, fills, st.sampled_from(framings))


MASONRY = built(
    "wall",
    sized(BRICK, 90, 220),
    CAVITY,
    BOARDS,
    sized(BLOCK, 90, 200, {"framing": MORTAR}) | sized(CONCRETE, 90, 200),
    st.none() | BATTENS,
    LINING,
)
LINED_INSIDE = built("wall", sized(BRICK, 200, 400), BOARDS, SHEET, LINING)
TIMBER_FRAME = built(
    "wall",
    sized(OSB, 9, 22),
    framed(STUDS, STUDS | {"fraction": 0.2}, BY_FRACTION["framing"]),
    SHEET,
    st.none() | BATTENS,
    LINING,
)
METAL_FRAME = built(
    "wall", st.none() | sized(XPS, 20, 75), LINING, framed(CHANNEL, CHANNEL, RIBS), SHEET, LINING
)
INVERTED_ROOF = built(
    "roof",
    st.none() | sized(BRICK, 40, 60),
    BOARDS.map(lambda board: board | {"inverted_roof": RAIN}),
    sized(BITUMEN, 4, 10),
    sized(CONCRETE, 100, 250),
)
WARM_ROOF = built(
    "roof",
    sized(BITUMEN, 4, 10),
    sized(XPS, 60, 200, {"taper": {"rise": 0.1}}, {"taper": {"rise": 0.1}, "fasteners": TIES}),
    SHEET,
    sized(OSB, 18, 22) | sized(CONCRETE, 100, 250),
)
FLOORS = built("floor", BOARDS, sized(CONCRETE, 100, 200)) | built("floor", framed(STUDS), sized(OSB, 18, 22))
WALLS = MASONRY | LINED_INSIDE | TIMBER_FRAME | METAL_FRAME
ROOFS = INVERTED_ROOF | WARM_ROOF
ASSEMBLIES = WALLS | ROOFS | FLOORS
FAMILIES = {
    "masonry": MASONRY,
    "lined inside": LINED_INSIDE,
    "timber frame": TIMBER_FRAME,
    "metal frame": METAL_FRAME,
    "inverted roof": INVERTED_ROOF,
    "warm roof": WARM_ROOF,
    "floor": FLOORS,
}
STANDARDS = st.sampled_from(["iso6946", "ashrae", "bre108"])

SWITCHED_OFF = st.sampled_from(
    [
        {},
        {"sd": 100},
        {"thickness": 0.05, "air": {"ventilation": "well", "emittances": [0.05, 0.05]}},
        {"air": {"space": "loft_felt"}},
        STEEL | {"thickness": 0.001},
        CONCRETE | {"thickness": 2, "framing": CHANNEL},
        XPS | {"thickness": 0.3, "inverted_roof": RAIN, "taper": {"rise": 0.2}},
        WOOL | {"thickness": 0.3, "fasteners": TIES, "air_gaps": "circulating", "framing": STUDS},
    ]
).map(lambda layer: layer | {"enabled": False})


def parts_of(layer, share):
    """Cut a layer in two. Left whole are an air space, since a sheet across it makes two, and a membrane."""
    if "air" in layer or "thickness" not in layer:
        return [layer]
    outer, inner = (
        layer | {name: layer[name] * part for name in ("thickness", "resistance", "sd") if name in layer}
        for part in (share, 1 - share)
    )
    inner.pop("taper", None)  # there is one wedge, on top
    if length := layer.get("fasteners", {}).get("length"):  # the recess is on the outer side
        inner["fasteners"] = layer["fasteners"] | {"length": min(length, inner["thickness"])}
        left = length - inner["thickness"]
        outer["fasteners"] = layer["fasteners"] | {"length": left} if left > 1e-4 else None
    return [outer, inner]


@st.composite
def split(draw, assembly):
    """The same assembly with every layer in two."""
    shares = st.sampled_from([0.5, 0.25, 0.7])
    return assembly | {
        "layers": [part for layer in assembly["layers"] for part in parts_of(layer, draw(shares))]
    }


@st.composite
def with_layers_off(draw, assembly):
    """The same assembly with a layer that is switched off before and after each of its own."""
    layers = [draw(SWITCHED_OFF)]
    for layer in assembly["layers"]:
        layers += [layer, draw(SWITCHED_OFF)]
    return assembly | {"layers": layers}


@st.composite
def reentered(draw, assembly):
    return draw(with_layers_off(draw(split(assembly))) | split(assembly) | with_layers_off(assembly))


def outcome(calculation, request, system="si"):
    """Return a calculation's result as plain data in SI, or the codes of its refusal.

    In inch-pound, the request is first written out in those units and read back.
    """
    declared, function = calculation if isinstance(calculation, tuple) else _declared(calculation)
    document = read(declared, request)
    with unit_system(system):
        if system == "ip":
            document = read(declared, write(document, "ip"))
        try:
            result = function(document)
        except InputError as error:
            return {"refused": sorted({problem.code for problem in error.problems})}
    return write(result) if isinstance(result, Struct) else result


def _declared(path):
    return calculators()[path].input, calculators()[path].function


_WORDS_THAT_COUNT = {"verdict", "method", "cause", "kind", "refused", "standard", "subject"}


def figures(data, without, path=""):
    """Flatten a result to its numbers, verdicts and warning codes. Prose names layers and units, and is left out."""
    name = path.rpartition(".")[2]
    if name == "warnings":
        return {path: " ".join(sorted({warning["code"] for warning in data}))}
    if name == "methods_out_of_range":
        return {path: " ".join(sorted(data))}
    if name == "refused":
        return {path: " ".join(data)}
    if isinstance(data, dict | list | tuple):
        items = data.items() if isinstance(data, dict) else enumerate(data)
        kept = ((key, item) for key, item in items if key != "working" and key not in without)
        return {k: v for key, item in kept for k, v in figures(item, without, f"{path}.{key}").items()}
    return {} if isinstance(data, str) and name not in _WORDS_THAT_COUNT else {path: data}


def assert_same(first, second, without=(), rel=ROUND_OFF, floor=1e-9):
    """`floor` is the difference that is allowed however small the figure."""
    expected, found = figures(first, without), figures(second, without)

    def agrees(path):
        values = expected.get(path, "absent"), found.get(path, "absent")
        if all(isinstance(value, int | float) for value in values):
            return math.isclose(*values, rel_tol=rel, abs_tol=floor)
        return values[0] == values[1]

    differing = {path: (expected.get(path), found.get(path)) for path in expected | found if not agrees(path)}
    assert not differing, str(differing)


def has_metal_or_mortar(*assemblies):
    """These are solved in sections, whose mesh follows the layers."""
    framings = [layer.get("framing") or {} for assembly in assemblies for layer in assembly["layers"]]
    return any(framing.get("material") in ("Steel", "Mortar") for framing in framings)
