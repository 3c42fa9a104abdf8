"""Importing 10,000 rows through the API, and searching among 50,000 materials."""

import random
import time
from functools import partial

from benchmarks.harness import median, report, set_up_django, sized

ROWS = sized(10_000, 100)
SEARCHES = (
    "m",
    "rockwool",
    "rokwool",
    "mineral wool 035",
    "insulation",
    "brick 1800",
    "maker3 777",
    "zzzzzz",
)


def main() -> None:
    set_up_django()
    from django.core.files.uploadedfile import SimpleUploadedFile
    from rest_framework.test import APIClient

    from envelope.accounts.models import User
    from materials import bundled
    from materials.models import Material
    from materials.search import search

    bundled.load()
    client = APIClient()
    client.force_authenticate(User.objects.create_user("curator", is_staff=True))
    client.get("/api/v1/materials/")  # the first request loads the site
    patterns = [entry for entry in bundled.entries().values() if entry.conductivity and entry.density]
    chance = random.Random(1)

    def imported(maker: int, specific_heat: int) -> float:
        chance.seed(maker)
        lines = ["Name,Category,Conductivity (W/mK),Density (kg/m3),Specific heat (J/kgK),Mu"]
        for number, e in enumerate(chance.choices(patterns, k=ROWS)):
            lines.append(
                f'"{e.name} maker{maker} {number}",{e.category},{e.conductivity:.3g},{e.density:.0f},{specific_heat},5'
            )
        table = SimpleUploadedFile("table.csv", "\n".join(lines).encode())
        start = time.perf_counter()
        reply = client.post("/api/v1/materials/import/", {"file": table, "into": "published"})
        assert reply.status_code == 201, reply.content[:300]
        return time.perf_counter() - start

    report(
        f"{ROWS:,} new rows imported, slowest of five tables",
        max(imported(n, 1000) for n in range(5)),
        "s",
        at_most=5,
    )
    report(f"{ROWS:,} changed rows imported", imported(0, 1050), "s", at_most=5)
    among = f"among {Material.objects.count():,}, slowest of {len(SEARCHES)} texts"
    start = time.perf_counter()
    search(None, "wool")
    report("The first search after a change to the library", time.perf_counter() - start, "s")
    picker = max(median(partial(search, None, text)) for text in SEARCHES)
    report(f"The editor's search {among}", 1000 * picker, "ms", at_most=30)
    api = max(median(partial(client.get, "/api/v1/materials/", {"search": text})) for text in SEARCHES)
    report(f"The API's search {among}", 1000 * api, "ms", at_most=30)


if __name__ == "__main__":
    main()
