"""An office's work: one of everything that can be stored, made through the API."""

import os
from contextlib import contextmanager
from dataclasses import dataclass

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from rest_framework.test import APIClient

from calc.engine.climate.calculators import EXAMPLE_CLIMATE
from envelope.accounts.models import User
from envelope.operation.installation import load_bundled
from tests.calc.support import finish

DEPTH = int(os.environ.get("ENVELOPE_TEST_DEPTH", "1"))  # multiplies the number of generated cases
PASSWORD = "a long password"
SECRET = "Quince"  # in every name, so that a leak shows
# Something that each format would act on: a spreadsheet, a header, HTML and SVG, Typst, IDF.
NAME = f'=1+1 {SECRET}"><mark>&amp; #panic() $x$ ;Zone,! é/../'


@dataclass
class Office:
    users: dict  # owner, editor, viewer, stranger
    ids: dict  # by the word that stands before them in an address
    key: str  # the owner's API token


def client_of(user):
    client = APIClient()
    client.default_format = "json"
    if user:
        client.force_login(user)
    return client


def furnish(name=NAME):
    load_bundled()
    roles = ("owner", "editor", "viewer", "stranger")
    users = {role: User.objects.create_user(role, f"{role}@example.com", PASSWORD) for role in roles}
    client = client_of(users["owner"])

    def send(path, body=None, method="post"):
        reply = getattr(client, method)(f"/api/v1/{path}", body)
        assert reply.status_code < 300, (path, reply.content)
        return reply.json() if reply.content else None

    def run(**request):
        id = send("runs/", request)["id"]
        assert finish(id).state == "done"
        return id

    values = {"conductivity": 0.04, "density": 30, "specific_heat": 1000, "mu": 2}
    material = send("materials/", {"name": name, "source": name, **values})["id"]
    design_day = {"heating_design_temperature": -10, "latitude": 50, "longitude": 0}
    climate = send("climates/", EXAMPLE_CLIMATE | design_day | {"name": name, "source": name})["id"]
    brick = {"name": name, "thickness": 0.1, **values, "conductivity": 0.8, "density": 1800}
    wall = {"name": name, "climate": climate, "layers": [brick, {"material": material, "thickness": 0.1}]}
    assembly = send("assemblies/", wall)["id"]
    send(f"assemblies/{assembly}/", {"target_u": 0.2}, "patch")
    shared = send(f"assemblies/{assembly}/share/")["share_url"].split("/")[-2]

    building = {
        "name": name,
        "details": {"notes": name},
        "site": {"climate": "london-united-kingdom"},
        "floor_area": 20,
        "volume": 50,
        "elements": [
            {"name": name, "assembly": assembly, "area": 45, "openings": [{"type": name, "area": 6}]}
        ],
        "opening_types": [{"name": name, "rating": {"method": "declared", "u_value": 1.2}}],
        "linear_bridges": [{"name": name, "length": 18, "psi": 0.1}],
        "leakage": {"method": "blower_door", "ach50": 3},
    }
    project = send("projects/", building)["id"]
    send(f"projects/{project}/members/", {"username": "editor", "role": "edit"})
    send(f"projects/{project}/members/", {"username": "viewer", "role": "view"})
    kept = {"calculator": "air-space", "name": name, "input": {"thickness": 0.05}}
    calculation = send(f"projects/{project}/calculations/", kept)["id"]
    measure = {"kind": "tighten", "name": name, "ach50": 1.5, "cost": 600, "chosen": True}
    plan = send(f"projects/{project}/plan/", method="get") | {"measures": [measure]}
    send(f"projects/{project}/plan/", plan, "put")
    token = send("tokens/", {"name": name})

    ids = {
        "materials": material,
        "climates": climate,
        "assemblies": assembly,
        "shared": shared,
        "projects": project,
        "calculations": calculation,
        "variant": send(f"projects/{project}/variants/", {"name": name})["id"],
        "runs": run(kind="search", project=project),
        "hourly": run(kind="hourly", assembly=assembly, climate=climate, sun=False),
        "building_year": run(kind="building_year", project=project),
        "tokens": token["id"],
        "tasks": send("tasks/reports/", {"assembly": assembly, "file": "drawings.zip"})["id"],
    }
    return Office(users, ids, token["key"])


def upload(name, content):
    return SimpleUploadedFile(name, content if isinstance(content, bytes) else content.encode())


@contextmanager
def undone():
    """Take back whatever the block stores."""
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


@pytest.fixture(scope="package")
def office(django_db_setup, django_db_blocker):
    """Made once for the package whose conftest imports it. Each test's own transaction lies inside this one."""
    with django_db_blocker.unblock(), undone():
        yield furnish()
