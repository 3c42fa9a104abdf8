"""Every search by name ignores case in every script, on either database."""

import pytest

from calc.engine.building.document import Building
from calc.engine.core.reading import read
from envelope.accounts.models import Token, User
from envelope.projects.saving import create_project
from tests.envelope.projects.support import building_data, wall

pytestmark = pytest.mark.usefixtures("library")
NAME = "Стена Öko 5% Δ"
SEARCHES = [
    "/api/v1/assemblies/?search=",
    "/api/v1/projects/?search=",
    "/api/v1/tokens/?search=",
    "/assemblies/?search=",
    "/projects/?search=",
    "/options/design/?q=",
    "/admin/assemblies/savedassembly/?q=",
]


@pytest.mark.parametrize("address", SEARCHES)
def test_a_name_is_found_in_any_case(client, address):
    client.force_login(user := User.objects.create_superuser("architect"))
    create_project(
        user, read(Building, building_data({"area": 10, "assembly": wall(user, name=NAME).id}, name=NAME))
    )
    Token.issue(user, NAME)

    def found(text):
        reply = client.get(address + text)
        return NAME in (str(reply.json()) if "json" in reply["Content-Type"] else reply.text)

    for text in ("стена", "СТЕНА", "öko", "ÖKO", "δ", "5%25"):
        assert found(text), text
    for text in ("крыша", "ö_o", "ö%25o"):
        assert not found(text), text
