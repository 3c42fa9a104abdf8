"""Time and memory of an import, on a model the size of a large house's and on one ten times that."""

import multiprocessing
import os
import resource
import statistics
from collections.abc import Callable
from pathlib import Path
from typing import Any

from benchmarks.harness import report, set_up_django, sized

MEGABYTES = sized(2.6, 0.3)  # the largest real file that the readers are tested on
Corners = list[tuple[float, float, float]]


def room(n: int) -> dict[str, Corners]:
    """Return the faces of the nth room in a row, anticlockwise from outside."""
    a, b = 5.0 * n, 5.0 * n + 5
    return {
        "south": [(a, 0, 3), (a, 0, 0), (b, 0, 0), (b, 0, 3)],
        "north": [(b, 8, 3), (b, 8, 0), (a, 8, 0), (a, 8, 3)],
        "roof": [(a, 8, 3), (a, 0, 3), (b, 0, 3), (b, 8, 3)],
        "floor": [(a, 0, 0), (a, 8, 0), (b, 8, 0), (b, 0, 0)],
    }


def idf(rooms: int) -> str:
    parts = ["Material, M, Rough, 0.2, 0.1, 500, 1000;", *(f"Construction, C{n}, M;" for n in range(20))]
    for n in range(rooms):
        for name, corners in room(n).items():
            kind, beyond = {"roof": ("Roof", "Outdoors"), "floor": ("Floor", "Ground")}.get(
                name, ("Wall", "Outdoors")
            )
            fields = [f"{name} {n}", kind, f"C{n % 20}", f"Z{n}", "", beyond, *[""] * 5, *sum(corners, ())]
            parts.append(
                "BuildingSurface:Detailed"
                + "".join(f",  !- the name of a field\n    {f}" for f in fields)
                + ";"
            )
    return "\n".join(parts)


def gbxml(rooms: int) -> str:
    parts = ['<gbXML lengthUnit="Meters"><Campus>']
    for n in range(rooms):
        for name, corners in room(n).items():
            kind = {"roof": "Roof", "floor": "SlabOnGrade"}.get(name, "ExteriorWall")
            points = "".join(
                f"<CartesianPoint>{'<Coordinate>%s</Coordinate>' * 3 % c}</CartesianPoint>" for c in corners
            )
            parts.append(
                f'<Surface id="{name}-{n}" surfaceType="{kind}" constructionIdRef="c{n % 20}">'
                f'<AdjacentSpaceId spaceIdRef="s{n}"/>'
                f"<PlanarGeometry><PolyLoop>{points}</PolyLoop></PlanarGeometry></Surface>"
            )
    parts += [
        "</Campus>",
        *(f'<Construction id="c{n}"><LayerId layerIdRef="l"/></Construction>' for n in range(20)),
    ]
    material = '<Material id="m"><R-value unit="SquareMeterKPerW">2</R-value></Material>'
    return "\n".join([*parts, '<Layer id="l"><MaterialId materialIdRef="m"/></Layer>', material, "</gbXML>"])


def ifc(walls: int) -> str:
    parts = [
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');",
        "FILE_SCHEMA(('IFC4'));ENDSEC;DATA;#1=IFCPROJECT('1',$,$,$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT((#3));",
        "#3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#4=IFCMATERIAL('Brick',$,$);",
        "#5=IFCMATERIALLAYER(#4,0.2,$,$,$,$,$);#6=IFCMATERIALLAYERSET((#5),'Wall',$);",
    ]
    for n in range(100, 100 * walls + 100, 100):
        parts.append(f"#{n}=IFCWALL('{n:022}',$,$,$,$,$,$,$,$);")
        parts.append(f"#{n + 1}=IFCRELASSOCIATESMATERIAL('{n + 1:022}',$,$,$,(#{n}),#6);")
        parts += [
            f"#{n + i}=IFCCARTESIANPOINT(({n}.,{i}.,0.));" for i in range(2, 100)
        ]  # most of a real file
    return "\n".join([*parts, "ENDSEC;END-ISO-10303-21;"])


def preview(path: Path) -> tuple[float, float]:
    """Return the processor time [s] of a preview, and by how much it raises the peak resident memory [MB]."""
    from django.contrib.auth import get_user_model
    from django.core.files.uploadedfile import UploadedFile

    from envelope.exchange.importing import preview_of
    from envelope.exchange.uploads import read_upload

    user = get_user_model().objects.get_or_create(username="benchmark")[0]
    before = resource.getrusage(resource.RUSAGE_SELF)
    with path.open("rb") as file:
        preview_of(read_upload(UploadedFile(file, "model", size=path.stat().st_size), user), user)
    after = resource.getrusage(resource.RUSAGE_SELF)
    return sum(after[:2]) - sum(before[:2]), (after.ru_maxrss - before.ru_maxrss) / 1000


def write(path: Path, make: Callable[[int], str], count: int) -> None:
    path.write_text(make(count), encoding="utf-8")


def apart(function: Callable[..., Any], *args: Any) -> Any:
    """Call `function` in a child process, so that the memory it frees cannot serve the next call."""
    from django.db import connections

    connections.close_all()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        return pool.apply(function, args)


def main() -> None:
    set_up_django()
    path = Path(os.environ["ENVELOPE_HOME"]) / "model"
    for title, make in {"IDF": idf, "gbXML": gbxml, "IFC": ifc}.items():
        write(path, make, 1)
        preview(path)  # loads the modules
        count, figures = round(MEGABYTES * 1e6 * 200 / len(make(200))), []
        for times in (1, 10):
            apart(write, path, make, times * count)
            seconds, memory = map(
                statistics.median, zip(*(apart(preview, path) for _ in range(sized(3, 1))), strict=True)
            )
            megabytes = path.stat().st_size / 1e6
            report(f"Preview of {megabytes:.1f} MB of {title}", seconds, "s")
            report("  Rise in peak memory", memory, "MB")
            figures.append((seconds / megabytes, memory / megabytes))
        for what, small, large in zip(("Time", "Memory"), *figures, strict=True):
            if small:  # a small model may not raise the peak at all
                report(f"  {what} for each byte, larger over smaller", large / small, "×", at_most=1.5)


if __name__ == "__main__":
    main()
