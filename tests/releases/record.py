"""`python -m tests.releases.record` keeps what this release stores and serves, for later code to be tested on."""

import json
import os
import sqlite3
from pathlib import Path

import django
from django.core.management import call_command

from envelope.version import VERSION

HERE = Path(__file__).parent
# What is stored, as opposed to what is calculated afresh and may improve.
STORED = (
    "materials/{materials}/",
    "climates/{climates}/",
    "assemblies/{assemblies}/revisions/",
    "projects/{projects}/",
    "projects/{variant}/",
    "projects/{projects}/members/",
    "projects/{projects}/calculations/",
    "projects/{projects}/plan/",
    "runs/{runs}/",
    "runs/{hourly}/",
    "runs/{building_year}/",
)


def record(folder):
    from django.db import connection

    from envelope.climates.models import StoredClimate
    from materials.models import Material
    from tests.office import client_of, furnish

    call_command("migrate", verbosity=0)
    office = furnish()
    client = client_of(office.users["owner"])
    client.post("/api/v1/projects/example/")
    replies = {
        path: client.get(f"/api/v1/{path}").json() for path in (p.format(**office.ids) for p in STORED)
    }
    exported = client.get(f"/api/v1/projects/{office.ids['projects']}/export.json").content
    client.logout()

    # To keep it small. The next start loads them again.
    Material.objects.filter(owner=None, assemblies=None).delete()
    StoredClimate.objects.filter(owner=None).exclude(id="london-united-kingdom").delete()

    folder.mkdir(exist_ok=True)
    (folder / "project.envelope.json").write_bytes(exported)
    facts = {"ids": office.ids, "key": office.key, "replies": replies}
    (folder / "replies.json").write_text(json.dumps(facts) + "\n")
    with sqlite3.connect(connection.settings_dict["NAME"]) as database:
        (folder / "envelope.sql").write_text("\n".join(database.iterdump()) + "\n", encoding="utf-8")
    call_command("backup", HERE / "backups" / f"{folder.name}.zip")


if __name__ == "__main__":
    os.environ.update(
        DJANGO_SETTINGS_MODULE="tests.settings", DATABASE_URL="", REDIS_URL="", ENVELOPE_HOSTS="testserver"
    )
    django.setup()
    record(HERE / VERSION)
    call_command("spectacular", file=HERE / "openapi.yaml")
