"""A project of 500 elements, each with a window, on 50 framed assemblies: through the API and on its page."""

import json
from typing import Any

from benchmarks.harness import median, report, set_up_django

ELEMENTS, ASSEMBLIES = 500, 50


def _project(client: Any, elements: int, assemblies: int) -> str:
    from calc.engine.steady.calculators import EXAMPLE_WALL

    def post(path: str, body: Any) -> str:
        return client.post(f"/api/v1/{path}/", body, content_type="application/json").json()["id"]

    ids = [post("assemblies", EXAMPLE_WALL | {"workmanship": n / 1000}) for n in range(assemblies)]
    walls = [
        {
            "name": f"Wall {n}",
            "assembly": ids[n % assemblies],
            "area": 20,
            "azimuth": n * 7 % 360,
            "openings": [{"type": "Window", "area": 3}],
        }
        for n in range(elements)
    ]
    building = {
        "site": {"climate": "chicago-il-united-states"},
        "floor_area": 20 * elements,
        "volume": 55 * elements,
        "elements": walls,
        "opening_types": [
            {"name": "Window", "rating": {"method": "declared", "u_value": 1.3}, "solar_factor": 0.4}
        ],
        "leakage": {"method": "lbl", "ach50": 3},
    }
    return post("projects", building)


def main() -> None:
    set_up_django()
    from django.contrib.auth import get_user_model
    from django.db import connection
    from django.test import Client
    from django.test.utils import CaptureQueriesContext

    from envelope.operation.installation import load_bundled

    load_bundled()
    client = Client()
    client.force_login(get_user_model().objects.create_user("benchmark"))
    small, large = _project(client, 5, 2), _project(client, ELEMENTS, ASSEMBLIES)

    def results(project: str = large) -> None:
        assert client.get(f"/api/v1/projects/{project}/results/").status_code == 200

    page = f"/projects/{large}/"
    state = json.loads(
        client.get(page).text.partition('id="live-state" type="application/json">')[2].partition("</")[0]
    )
    change = {"action": "enter", "path": "elements.3.area", "value": "25"}
    edit = json.dumps({"draft": state["draft"], "view": {"tab": "elements"}, "changes": [change]})

    def typing() -> None:
        assert "data-stale" not in client.post(page, edit, content_type="application/json").json()["html"]

    report("500 elements: results through the API", 1000 * median(results), "ms", at_most=200)
    report(
        "500 elements: an edit in the table of the project's page", 1000 * median(typing), "ms", at_most=200
    )
    counts = []
    for project in (small, large):
        with CaptureQueriesContext(connection) as queries:
            results(project)
        counts.append(len(queries))
    report("Queries for 5 elements", counts[0], "")
    report("Queries for 500 elements", counts[1], "", at_most=counts[0])


if __name__ == "__main__":
    main()
