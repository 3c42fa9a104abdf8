"""Corrects the codes that 0.1.0 stored. A field changes only if it is still as it was bundled."""

from typing import Any

from django.db import migrations

IECC, IP = "iecc-2021", " Btu/(h·ft²·°F)"
TEXTS = {
    "scope": (
        "Homes of up to three storeys. States and cities amend it. Basement walls are compared with their soil, "
        "which is lenient: check their R-value too.",
        "Homes of up to three storeys. States and cities amend it. A basement wall passes by its U-value without "
        "the soil, or by the R-value of its insulation. Marine zones have no limit on the solar factor.",
    ),
    "source": (
        "International Energy Conservation Code 2021, R402. Confirmed limits were seen in secondary sources, "
        "chiefly NREL's ENERGY STAR 3.2 reference home.",
        "International Energy Conservation Code 2021, R402. Confirmed limits were seen in secondary sources, "
        "chiefly NREL's ENERGY STAR 3.2 reference home and, for R-values, PNNL's Building America Solution Center. "
        "Judging steel studs by AISI S250 is Envelope's rule: the code's own wording has not been seen.",
    ),
}
# By zones: the U of a basement wall, that of a crawl space wall, and the insulation that meets either.
FOUNDATION_WALLS = {
    "0 1 2": ("0.360", "0.477", "R-0"),
    "3": ("0.091", "0.136", "R-5 ci | R-13"),
    "4": ("0.059", "0.065", "R-10 ci | R-13"),
    "4C 5 6 7 8": ("0.050", "0.055", "R-15 ci | R-19 | R-13 + R-5 ci"),
}
SPECIAL_CASES = {
    "part-l-2021-renovation": {"filled_cavity_wall": "0.55"},
    "geg-2020-alteration": {
        "attic_wall": "0.24",
        "membrane_roof": "0.20",
        "floor_rebuilt_from_above": "0.50",
        "sliding_door": "1.6",
        "glass_roof": "2.0",
    },
    "geg-2020-alteration-cool": {"attic_wall": "0.35", "sliding_door": "1.9", "glass_roof": "2.7"},
}


def correct(apps: Any, schema_editor: Any) -> None:
    for code in apps.get_model("projects", "StoredCode").objects.all():
        for subject, value in SPECIAL_CASES.get(code.id, {}).items():
            averaged = subject == "filled_cavity_wall"
            code.limits.create(subject=subject, value=value, averaged=averaged, confirmed=True)
        if code.id == IECC:
            _correct_iecc(code)


def _correct_iecc(code: Any) -> None:
    for field, (bundled, corrected) in TEXTS.items():
        if getattr(code, field) == bundled:
            setattr(code, field, corrected)
    code.steel_stud_methods = "aisi_s250 effective_r"
    code.save()
    limits = code.limits
    for zones, (basement, crawl, insulation) in FOUNDATION_WALLS.items():
        rows = limits.filter(subject="basement_wall", zones=zones)
        rows.update(with_soil=False)
        # The bundled R-values would undercut a figure of the curator's own.
        rows.filter(value=basement + IP, averaged=False).update(insulation=insulation)
        if zones != "0 1 2":
            rows.filter(value=basement + IP).update(confirmed=True)
        limits.create(subject="crawl_wall", zones=zones, value=crawl + IP, insulation=insulation)
    _confirm_beyond_zone_0(limits.filter(subject="basement_wall", zones="0 1 2", value="0.360" + IP))
    _confirm_beyond_zone_0(limits.filter(subject="solar_factor", zones="0 1 2 3", value="0.25"))
    limits.filter(subject="solar_factor", zones="4 4C 5", value="0.40", confirmed=False).update(zones="4 5")
    limits.filter(subject="ach50", zones="0 1 2", value="5").update(confirmed=True)
    limits.create(subject="traded_skylight", zones="4 4C 5 6 7 8", value="0.75" + IP)


def _confirm_beyond_zone_0(rows: Any) -> None:
    for row in rows.filter(confirmed=False):
        others, row.zones = row.zones.removeprefix("0 "), "0"
        row.save()
        row.pk, row.zones, row.confirmed = None, others, True
        row.save()


class Migration(migrations.Migration):
    dependencies = [("projects", "0002_code_rules")]

    operations = [migrations.RunPython(correct, migrations.RunPython.noop)]
