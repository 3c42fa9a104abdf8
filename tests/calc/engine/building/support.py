from calc.engine.building.analysis import analyse_building
from calc.engine.building.model import BuildingInput
from calc.engine.codes.energy_code import EnergyCode, code_rows, limit_from_text, methods_from_text
from calc.engine.core.reading import read

IP_U = 5.678263
IP_R = 1 / IP_U
MILD = {"heating_design_temperature": -10, "temperature": [0, 1, 5, 9, 14, 17, 19, 18, 14, 9, 4, 1]}
CODES = {
    code["id"]: EnergyCode(
        name=code["name"],
        total_ua=code["total_ua"],
        limits=tuple(limit_from_text(**row) for row in rows),
        steel_stud_methods=methods_from_text(code["steel_stud_methods"]),
    )
    for code, rows in code_rows()
}


def ip(u_value):
    return f"{u_value} Btu/(h*ft2*F)"


def declared(name, u_value, **fields):
    return {"name": name, "rating": {"method": "declared", "u_value": u_value}, **fields}


def request(*elements, climate=MILD, assemblies=None, against=None, **fields):
    """An airtight building of 100 m² and 250 m³, unless `fields` say otherwise."""
    building = {
        "floor_area": 100,
        "volume": 250,
        "leakage": {"air_changes_per_hour": 0},
        "elements": elements,
    }
    named = [{"id": name, "assembly": assembly} for name, assembly in (assemblies or {}).items()]
    return read(
        BuildingInput,
        {"building": building | fields, "climate": climate, "assemblies": named, "code": against},
    )


def analyse(*elements, **fields):
    return analyse_building(request(*elements, **fields))


def steel_wall(outside, **framing):
    """R-19 between 2×6 steel studs at 24 in, with a board of inch-pound R `outside` on them."""
    studs = {
        "conductivity": 50,
        "profile": "c",
        "width": "1.625 in",
        "spacing": "24 in",
        "metal_thickness": "43 mil",
    }
    mass = {"density": 30, "specific_heat": 1000, "mu": 1}
    board = mass | {"thickness": "0.5 in", "conductivity": 0.16, "density": 800}
    return {
        "layers": [
            mass | {"name": "Foam", "thickness": f"{outside / 5} in", "resistance": f"R-{outside}"},
            board,
            mass | {"name": "Batts", "thickness": "6 in", "resistance": "R-19", "framing": studs | framing},
            board,
        ]
    }
