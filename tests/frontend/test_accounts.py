import re

import pytest
from django.contrib.auth import get_user
from django.test import Client

from envelope.accounts.links import setup_path
from envelope.accounts.models import Token, User
from envelope.web import rate_limits

pytestmark = pytest.mark.django_db

OLD, NEW = "a long password", "another long one"
NEWCOMER = {"username": "ada", "password1": NEW, "password2": NEW}
NEW_TWICE = {"new_password1": NEW, "new_password2": NEW}


def signs_in(name, password):
    return Client().post("/sign-in/", {"username": name, "password": password}).status_code == 302


def assert_sets_the_password_once(text):
    link = re.search(r"/password-reset/\w+/[\w-]+/", text)[0]
    client = Client()
    client.post(client.get(link)["Location"], NEW_TWICE)
    assert get_user(client).username == "owner"
    assert signs_in("owner", NEW)
    assert "used up" in Client().get(link).text


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [
        ("/tools/?a=1", "/tools/?a=1"),
        ("https://elsewhere.example/", "/"),
        ("//elsewhere.example", "/"),
        ("/sign-in/", "/"),
    ],
)
@pytest.mark.parametrize(
    ("page", "form"), [("/sign-in/", {"username": "owner", "password": OLD}), ("/sign-up/", NEWCOMER)]
)
def test_the_way_in_returns_to_a_page_of_ours(client, owner, page, form, wanted, reached):
    assert client.post(page, form, query_params={"next": wanted})["Location"] == reached
    assert get_user(client).username == form["username"]


def test_signing_out_takes_a_post(client, owner):
    client.force_login(owner)
    assert client.get("/sign-out/").status_code == 405
    client.post("/sign-out/")
    assert client.get("/account/")["Location"] == "/sign-in/?next=/account/"


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"username": "OWNER"}, "username"),
        ({"username": "a\0b"}, "username"),
        ({"email": "nowhere"}, "email"),
        ({"password1": "password", "password2": "password"}, "password2"),
    ],
)
def test_a_bad_sign_up_is_marked_at_its_field(client, owner, change, field):
    assert list(client.post("/sign-up/", NEWCOMER | change).context["form"].errors) == [field]
    assert User.objects.count() == 1


def test_the_operator_can_close_sign_up(client, settings):
    assert "/sign-up/" in client.get("/sign-in/").text
    settings.SIGN_UP = False
    assert "/sign-up/" not in client.get("/sign-in/").text
    assert client.get("/sign-up/").status_code == client.post("/sign-up/", NEWCOMER).status_code == 403
    assert not User.objects.exists()


def test_a_limited_form_keeps_what_was_typed(client, monkeypatch):
    monkeypatch.setattr(rate_limits, "time", lambda: 0)
    replies = [client.post("/sign-up/", {"username": "ada"}) for _ in range(31)]
    assert [reply.status_code for reply in replies] == [200] * 30 + [429]
    assert 'value="ada"' in replies[-1].text
    assert "Try again in 60 s" in replies[-1].text


def test_the_setup_link_makes_one_administrator(client, settings):
    settings.SIGN_UP, settings.REQUIRE_ACCOUNT = False, True
    link = setup_path()
    assert client.post("/setup/a.guess.only/", NEWCOMER).status_code == 403
    client.post(link, NEWCOMER)
    assert client.get("/admin/accounts/user/").status_code == 200
    assert Client().post(link, NEWCOMER | {"username": "eve"}).status_code == 403


def test_a_new_password_signs_other_browsers_out(client, owner):
    other = Client()
    for browser in (client, other):
        browser.force_login(owner)
    assert client.post("/account/password/", {"old_password": "wrong"} | NEW_TWICE).status_code == 200
    client.post("/account/password/", {"old_password": OLD} | NEW_TWICE)
    assert [browser.get("/account/").status_code for browser in (client, other)] == [200, 302]
    assert (signs_in("owner", OLD), signs_in("owner", NEW)) == (False, True)


@pytest.mark.parametrize(("password", "kept"), [("wrong", "owner@example.com"), (OLD, "new@example.com")])
def test_a_new_address_takes_the_password(client, owner, password, kept):
    client.force_login(owner)
    client.post("/account/email/", {"email": "new@example.com", "password": password})
    assert User.objects.get().email == kept


def test_reset_by_mail(client, owner, settings, mailoutbox):
    settings.SENDS_MAIL = True
    for address in ("nobody@example.com", owner.email):
        assert "If an account has" in client.post("/password-reset/", {"email": address}, follow=True).text
    [mail] = mailoutbox
    assert_sets_the_password_once(mail.body)


def test_reset_without_mail_goes_through_the_administrator(client, admin_client, owner, mailoutbox):
    assert "does not send mail" in client.post("/password-reset/", {"email": owner.email}).text
    assert mailoutbox == []
    action = {"action": "make_reset_links", "_selected_action": owner.pk}
    assert_sets_the_password_once(admin_client.post("/admin/accounts/user/", action, follow=True).text)


def test_a_token_is_shown_once_and_only_its_owner_revokes_it(client, owner, stranger):
    client.force_login(owner)
    page = client.post("/account/", {"name": "<b>Nightly"}).text
    key = re.search(r"envelope_\w{48}", page)[0]
    assert "<b>Nightly" not in page
    assert key not in client.get("/account/").text
    revoke = f"/account/tokens/{Token.objects.get().id}/revoke/"
    for user, status, left in [(stranger, 404, 1), (owner, 302, 0)]:
        client.force_login(user)
        assert (client.post(revoke).status_code, Token.objects.count()) == (status, left)
