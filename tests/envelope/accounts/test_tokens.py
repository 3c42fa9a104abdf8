import pytest
from django.core.management import CommandError, call_command
from rest_framework.test import APIClient

from envelope.accounts.models import Token

TOKENS = "/api/v1/tokens/"


def holder_of(key):
    return APIClient(headers={"Authorization": f"Token {key}"})


def test_a_key_is_shown_once_and_not_stored(api, owner):
    made = api(owner).post(TOKENS, {"name": "Nightly"})
    key = made.json()["key"]
    assert made.status_code == 201
    assert key not in str(Token.objects.values().get())
    [listed] = holder_of(key).get(TOKENS).json()["results"]
    assert set(listed) == {"id", "name", "created", "last_used"}
    assert listed["last_used"] is not None


def test_the_stored_digest_is_no_key(owner):
    assert holder_of(Token.issue(owner, "a").digest).get(TOKENS).status_code == 401


@pytest.mark.parametrize("header", ["", "Token", "Token wrong", "Token a b", "Token \xff", "Bearer wrong"])
def test_a_bad_or_missing_token_is_a_401(db, header):
    reply = APIClient().get(TOKENS, headers={"Authorization": header})
    assert (reply.status_code, reply["WWW-Authenticate"]) == (401, "Token")
    assert set(reply.json()["errors"][0]) == {"field", "code", "message"}


def test_a_key_may_come_as_a_bearer_token_and_others_are_left_alone(owner):
    bearer = APIClient(headers={"Authorization": f"Bearer {Token.issue(owner, 'a').key}"})
    assert bearer.get(TOKENS).status_code == 200
    assert APIClient(headers={"Authorization": "Bearer of-a-proxy"}).get("/api/v1/codes/").status_code == 200


def test_a_revoked_token_stops_working(owner):
    token = Token.issue(owner, "a")
    assert holder_of(token.key).delete(f"{TOKENS}{token.id}/").status_code == 204
    assert holder_of(token.key).get(TOKENS).status_code == 401


def test_a_switched_off_account_has_no_access(owner):
    owner.is_active = False
    owner.save()
    assert holder_of(Token.issue(owner, "a").key).get(TOKENS).status_code == 401


def test_a_stranger_neither_sees_nor_revokes_it(api, owner, stranger):
    token = Token.issue(owner, "a")
    assert api(stranger).get(TOKENS).json()["count"] == 0
    assert api(stranger).delete(f"{TOKENS}{token.id}/").status_code == 404


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "name"),
        ({"name": "a\0"}, "name"),
        ({"name": "a" * 101}, "name"),
        ({"name": "a", "user": 1}, "user"),
        ([], ""),
    ],
)
def test_bad_input_names_its_field(api, owner, body, field):
    reply = api(owner).post(TOKENS, body)
    assert (reply.status_code, reply.json()["errors"][0]["field"]) == (400, field)


def test_the_schema_describes_the_header(api):
    schemes = api().get("/api/v1/schema/?format=json").json()["components"]["securitySchemes"]
    assert schemes["tokenAuth"]["name"] == "Authorization"


def test_staff_curate_materials_and_nothing_else(client, owner):
    owner.is_staff = True
    owner.save()
    client.force_login(owner)
    assert owner.has_perms(["materials.add_material", "materials.change_material"])
    assert client.get("/admin/accounts/user/").status_code == 403


def test_other_users_do_not_curate(owner):
    assert owner.get_all_permissions() == set()


def test_the_command_refuses_a_name_that_could_not_sign_in():
    with pytest.raises(CommandError, match="valid username"):
        call_command("token", "two words")
