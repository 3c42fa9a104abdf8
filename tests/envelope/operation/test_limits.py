"""Each limit, at its default, against a real server that cannot have more than a gigabyte."""

import io
import zipfile

import msgspec
import pytest

from calc.engine.building.calculators import EXAMPLE_BUILDING
from calc.engine.steady.calculators import EXAMPLE_WALL
from tests.calc.engine.steady.support import CHANNEL, stud_wall
from tests.installation import OnTestDatabase, http

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="the cap on memory needs Linux")
MEMORY = 10**9
PLAIN = {"layers": [{"thickness": 0.1, "conductivity": 0.04}]}


def chequers(count):
    squares = [{"x": n / 100, "y": n / 100, "width": 0.005, "height": 0.005} for n in range(count)]
    return {
        "rectangles": [
            place | {"conductivity": 1} for place in [{"x": 0, "y": 0, "width": 10, "height": 10}, *squares]
        ],
        "boundaries": [{"side": "top", "temperature": 0}, {"side": "bottom", "temperature": 20}],
    }


def building(elements):
    return EXAMPLE_BUILDING["building"] | {"elements": [{"u_value": 0.2, "area": 1}] * elements}


def zipped(size):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(size))
    return file.getvalue()


def refusal_of(reply):
    assert reply.status_code in (400, 413), reply.text[:300]
    return reply.json()["errors"][0]["message"].replace(",", "")


REQUESTS = {
    "60": ("calc/u-value/", lambda: {"assembly": {"layers": PLAIN["layers"] * 61}}),
    "20000": ("calc/u-value/batch/", lambda: {"assemblies": [PLAIN] * 20_001}),
    "500": ("calc/u-value/batch/", lambda: {"assemblies": [{"layers": stud_wall(CHANNEL)}] * 501}),
    "10000": ("calc/response-factors/", lambda: {"assembly": EXAMPLE_WALL, "count": 10_001}),
    "250000": ("calc/section/", lambda: chequers(999)),
    "2000": ("projects/", lambda: building(2001)),
    "20 MB": ("calc/u-value/", lambda: {"assembly": " " * 20_000_000}),
    "2000000": ("calc/u-value/batch/", lambda: {"assemblies": [{}] * 4_900_000}),
}
UPLOADS = {
    "rows": ("materials/import/", "50000 rows", lambda: b"Name,Conductivity\n" + b"Cork,0.04\n" * 50_001),
    "table": ("materials/import/", "20 MB", lambda: bytes(20_000_001)),
    "unzipped table": ("materials/import/", "20 MB", lambda: zipped(20_000_001)),
    "weather": ("climates/", "20 MB", lambda: bytes(20_000_001)),
    "model": ("imports/", "200 MB", lambda: bytes(200_000_001)),
}


def check_requests(url, client):
    for limit, (path, body) in REQUESTS.items():
        reply = client.post(
            url + path, msgspec.json.encode(body()), headers={"Content-Type": "application/json"}
        )
        assert f" {limit} " in refusal_of(reply).replace(".", " ")


def check_files(url, client):
    for name, (path, limit, content) in UPLOADS.items():
        assert limit in refusal_of(client.post(url + path, files={"file": ("file", content())})), name


def check_search(url, client):
    project = client.post(f"{url}projects/example/").json()["id"]
    measure = {"kind": "insulate", "insulation": {"thickness": 0.05, "conductivity": 0.04}, "price": 8}
    thicknesses = [n / 100 for n in range(6, 16)]
    names = ("South wall", "West wall", "North wall", "East wall", "Wall to garage")
    measures = [measure | {"part": name, "also_try": thicknesses} for name in names]
    plan = client.get(f"{url}projects/{project}/plan/").json() | {"measures": measures}
    del plan["revision"]
    reply = client.post(f"{url}runs/", json={"kind": "search", "project": project, "plan": plan})
    assert "100000 variants" in refusal_of(reply)


def check_visitors_batch(url):
    assert len(http().post(url, json={"assemblies": [PLAIN] * 10_000}).json()["results"]) == 10_000
    assert "limit is 10000" in refusal_of(http().post(url, json={"assemblies": [PLAIN] * 10_001}))


@pytest.mark.any_database
@pytest.mark.django_db(transaction=True)
def test_work_past_a_limit_is_refused_with_the_limit(tmp_path):
    """One test, so that one server is started however the tests are shared out."""
    site = OnTestDatabase(tmp_path / "home")
    client = http(site.run("token", "office").split()[-1])
    with site.serving("serve", "--no-worker") as server:
        resource.prlimit(server.pid, resource.RLIMIT_DATA, (MEMORY, MEMORY))
        url = f"{server.url}/api/v1/"
        check_requests(url, client)
        check_files(url, client)
        check_search(url, client)
        check_visitors_batch(f"{url}calc/u-value/batch/")
