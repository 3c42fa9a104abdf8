"""Seeded assemblies of many kinds, on which advice is tried."""

from tests.calc.engine.steady.support import CHANNEL, TIMBER, solid, stud_wall

RAIN = {"rainfall_mm_per_day": 3}
DECK = solid(5, 0.23), solid(200, 2.3), solid(13, 0.21)


def varied(rng):
    """Return the layers, the index of the insulation and the settings of one of many kinds of assembly."""
    depth, conductivity = rng.uniform(50, 180), rng.uniform(0.022, 0.04)
    extras = rng.choice(
        [
            {},
            {"air_gaps": "circulating"},
            {"fasteners": {"count": 6, "area": 2e-5, "conductivity": 50}},
            {"fasteners": {"count": 4, "chi": 0.004}},
            {"fasteners": {"count": 6, "area": 2e-5, "conductivity": 17, "length": 0.03}},
        ]
    )
    board, lining = solid(depth, conductivity, **extras), solid(12.5, 0.25)
    studs = solid(depth, 0.038, framing=TIMBER)
    cavity = {"thickness": 0.04, "air": {"ventilation": rng.choice(["none", "slight", "well"])}}
    loft = {"air": {"space": "loft_felt", "ventilation": rng.choice(["none", "well"])}}
    layers, index, fields = rng.choice(
        [
            ([solid(100, 0.77), cavity, board, solid(100, 0.5), lining], 2, {}),
            ([solid(20, 0.13), cavity, solid(12, 0.13), studs, lining], 3, {}),
            ([solid(10, 0.5), solid(15, conductivity), *stud_wall(CHANNEL)], 1, {}),
            ([board | {"inverted_roof": {"rainfall_mm_per_day": rng.uniform(0.5, 3)}}, *DECK], 0, {"kind": "roof"}),
            ([solid(5, 0.23), board | {"taper": {"rise": 0.1}}, *DECK[1:]], 1, {"kind": "roof"}),
            ([loft, studs, lining], 1, {"kind": "ceiling", "exposure": "unheated"}),
            ([board, solid(150, 2.0), solid(50, 1.2)], 0, {"kind": "floor", "exposure": "ground"}),
            ([{"thickness": 0.05, "resistance": 1.8}, solid(200, 1.0), {"resistance": 0.1}], 0, {}),
            ([solid(10, conductivity), solid(100, 0.035, framing=TIMBER | {"conductivity": 2.0})], 0, {}),
        ]
    )  # fmt: skip
    settings = {"workmanship": rng.choice([0, 0, 0.1]), "standard": rng.choice(["iso6946", "ashrae"])}
    return layers, index, fields | settings
