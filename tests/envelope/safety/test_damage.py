"""A damaged weather file, table or exported project is read or clearly refused. Building models have their own test."""

import io
import re
import zipfile

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from tests.envelope.exchange.files import text_of
from tests.epw import epw_text
from tests.office import DEPTH, undone, upload

JUNK = [
    b"",
    b"0",
    b"-1",
    b"1e9",
    b"1e400",
    b"nan",
    b"null",
    b"[]",
    b"\xe9",
    b",",
    b'"',
    b"\n",
    b"<",
    b"\0",
    b"9" * 5000,
]
TABLE = [
    ["Name", "Conductivity [W/(m·K)]", "Density (lb/ft3)", "Thickness [mm]", "Source"],
    ["Cork", 0.04, 7.5, 25, "Data sheet"],
    ["Oak", "0.16-0.18", 45, "3/4 in", "Handbook"],
]


@st.composite
def damaged(draw, content):
    """Swap words for junk, among the first, where a file says what it holds. Sometimes cut it short too."""
    words = re.split(rb"([\w.-]+)", content, maxsplit=600)
    places = st.sampled_from(range(1, len(words), 2))
    for place, junk in draw(st.dictionaries(places, st.sampled_from(JUNK), min_size=1, max_size=3)).items():
        words[place] = junk
    return b"".join(words)[: draw(st.sampled_from([None, None, None, len(content) // 2]))]


@st.composite
def damaged_workbook(draw):
    book, file = Workbook(), io.BytesIO()
    for row in TABLE:
        book.active.append(row)
    book.save(whole := io.BytesIO())
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(file, "w") as target:
        victim = draw(st.sampled_from([name for name in source.namelist() if "docProps" not in name]))
        for name in source.namelist():
            target.writestr(name, draw(damaged(source.read(name))) if name == victim else source.read(name))
    return file.getvalue()


FILES = {
    "weather.epw": ("climates/", lambda: damaged(epw_text().encode())),
    "table.csv": (
        "materials/import/",
        lambda: damaged("\n".join(",".join(map(str, r)) for r in TABLE).encode()),
    ),
    "table.xlsx": ("materials/import/", damaged_workbook),
    "house.envelope.json": ("imports/", lambda: damaged(text_of("project-v1.envelope.json").encode())),
}


@pytest.mark.parametrize("name", FILES)
def test_damage_never_gives_a_server_error(api, office, name):
    path, files = FILES[name]
    client = api(office.users["owner"])

    @settings(max_examples=8 * DEPTH, suppress_health_check=list(HealthCheck))
    @given(files())
    def check(content):
        with undone():
            reply = client.post(f"/api/v1/{path}", {"file": upload(name, content)}, "multipart")
            if "token" in reply.json():
                reply = client.post("/api/v1/imports/accept/", {"token": reply.json()["token"]})
        assert reply.status_code in (201, 400, 413)
        assert reply.status_code == 201 or all(error["message"] for error in reply.json()["errors"])

    check()
