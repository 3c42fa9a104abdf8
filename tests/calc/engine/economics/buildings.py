"""A small house, and measures to take on it."""

from calc.engine.core.reading import read
from calc.engine.economics.search import SearchInput

# Outside first. The vapour-tight render makes it condense unless it is insulated outside.
WALL = {
    "name": "Solid wall",
    "layers": [
        {"name": "Render", "thickness": 0.02, "conductivity": 0.8, "mu": 200},
        {"name": "Brick", "thickness": 0.22, "conductivity": 0.7, "mu": 10},
    ],
}
ROOF = {
    "name": "Joisted ceiling",
    "kind": "ceiling",
    "layers": [
        {
            "thickness": 0.1,
            "conductivity": 0.04,
            "mu": 1,
            "framing": {"conductivity": 0.13, "fraction": 0.1, "mu": 50},
        },
        {"sd": 20},
        {"thickness": 0.0125, "conductivity": 0.25, "mu": 10},
    ],
}
HOUSE = {
    "building": {
        "floor_area": 80,
        "volume": 200,
        "elements": [
            {
                "name": "South",
                "assembly": "brick",
                "area": 30,
                "azimuth": 180,
                "openings": [{"type": "Sash", "area": 8}],
            },
            {"name": "North", "assembly": "brick", "area": 65, "openings": [{"type": "Sash", "area": 4}]},
            {"kind": "ceiling", "assembly": "joists", "area": 80, "beyond": "Loft"},
            {"kind": "floor", "u_value": 2.0, "area": 80, "beyond": "Slab"},
        ],
        "opening_types": [
            {"name": "Sash", "rating": {"method": "declared", "u_value": 4.8}, "solar_factor": 0.6}
        ],
        "spaces": [
            {
                "name": "Loft",
                "surfaces": [{"area": 100, "u_value": 2.5}],
                "volume": 90,
                "air_changes_per_hour": 2,
            }
        ],
        "foundations": [{"name": "Slab", "type": "slab", "perimeter": 36}],
        "leakage": {"method": "blower_door", "ach50": 9},
        "ventilation": {"air_changes_per_hour": 0.3},
    },
    "assemblies": [{"id": "brick", "assembly": WALL}, {"id": "joists", "assembly": ROOF}],
    "climate": {
        "latitude": 52,
        "heating_design_temperature": -10,
        "temperature": [0, 1, 5, 9, 14, 17, 19, 18, 14, 9, 5, 1],
        "relative_humidity": [0.8] * 12,
        "irradiation_kwh_per_m2": [20, 35, 70, 115, 155, 160, 160, 135, 90, 50, 22, 15],
    },
    "code": {"name": "Test", "limits": [{"subject": "wall", "value": 0.3, "confirmed": True}]},
}
DESERT = {"temperature": [13, 15, 18, 23, 28, 33, 35, 34, 31, 25, 18, 13], "heating_design_temperature": 4}
CHILLER = {"kind": "heat_pump", "price": 0.2}
WOOL = {"thickness": 0.06, "conductivity": 0.035, "mu": 1}
OUTSIDE = {
    "kind": "insulate",
    "part": "wall",
    "insulation": WOOL,
    "also_try": [0.14],
    "price": 60,
    "per_thickness": 150,
}
INSIDE = OUTSIDE | {"part": "Solid wall", "place": "inside", "price": 25}
LOFT = {
    "kind": "resize",
    "part": "joists",
    "thickness": 0.3,
    "also_try": [0.2],
    "price": 3,
    "per_thickness": 70,
}
WINDOWS = {
    "kind": "reglaze",
    "part": "Sash",
    "rating": {"method": "declared", "u_value": 1.2},
    "solar_factor": 0.4,
    "price": 450,
    "service_life": 20,
}
SEALING = {"kind": "tighten", "ach50": 3, "cost": 900, "credit": 100}


def planned(*measures, house=HOUSE, **plan):
    return read(
        SearchInput,
        house | {"plan": {"heating": {"price": 0.09, "efficiency": 0.9}, "measures": measures, **plan}},
    )
