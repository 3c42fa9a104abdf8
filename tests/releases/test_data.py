"""Each folder here holds the data folder and an exported project of one release, and `backups/` its backup.

Never edit one.
"""

import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.bundled import put_bundled
from tests.installation import Installation, http
from tests.office import SECRET, upload

RELEASES = sorted(dump.parent for dump in Path(__file__).parent.glob("*/envelope.sql"))
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def within(now, then):
    """Return `now` without the fields that were added since."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {name: within(now[name], then[name]) for name in then if name in now}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(within, now, then))
    return now


def test_its_data_folder_opens_whole(release, tmp_path):
    site = Installation(tmp_path / "home")
    site.home.mkdir()
    with closing(sqlite3.connect(site.home / "envelope.sqlite3")) as database:
        database.executescript((release / "envelope.sql").read_text(encoding="utf-8"))
    check_what_is_served(site, release)


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_its_backup_restores_whole(release, database, tmp_path, request):
    settings = {"DATABASE_URL": request.getfixturevalue("postgres_url")} if database == "postgresql" else {}
    site = Installation(tmp_path / "home", **settings)
    site.run("restore", release.parent / "backups" / f"{release.name}.zip")
    check_what_is_served(site, release)


def check_what_is_served(site, release):
    facts = json.loads((release / "replies.json").read_text())
    with site.serving("serve", "--no-worker") as server:

        def get(path):
            reply = http(facts["key"]).get(f"{server.url}/{path}")
            assert reply.status_code == 200, path
            return reply

        for path, then in facts["replies"].items():
            assert within(get(f"api/v1/{path}").json(), then) == then
        for project in get("api/v1/projects/").json()["results"]:
            results = get(f"api/v1/projects/{project['id']}/results/").json()
            assert results["heat_loss_coefficient"] > 0
            assert results["code"]["name"] == "England Part L, new dwelling"  # as London's default
        london = get("api/v1/climates/london-united-kingdom/").json()
        assert london["climate"]["country"] == "GB"
        assert SECRET in get(f"shared/{facts['ids']['shared']}/").text
        assert get("api/v1/climates/?search=Chicago").json()["count"] > 0


def without_ids(exported):
    """An import gives new ids, so number them in the order of their first use."""
    seen = {}
    pattern = rb'"([a-z0-9]{20}|london-united-kingdom)"'
    return json.loads(re.sub(pattern, lambda found: b"%d" % seen.setdefault(found[1], len(seen)), exported))


def test_its_exported_project_imports_whole(release, api, owner):
    put_bundled()
    exported = (release / "project.envelope.json").read_bytes()
    preview = (
        api(owner).post("/api/v1/imports/", {"file": upload("project.json", exported)}, "multipart").json()
    )
    id = api(owner).post("/api/v1/imports/accept/", {"token": preview["token"]}).json()["project"]["id"]
    site = api(owner).get(f"/api/v1/projects/{id}/").json()["site"]
    assert site["climate"] == "london-united-kingdom"  # found again, though the file gives it no country
    again = api(owner).get(f"/api/v1/projects/{id}/export.json").content
    then = without_ids(exported)
    assert within(without_ids(again), then) == then
