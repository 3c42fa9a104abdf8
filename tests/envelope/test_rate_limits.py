import itertools

import pytest
from django.conf import settings as defaults
from django.contrib.auth.models import AnonymousUser
from django.http import HttpResponse

from calc.engine.core.calculators import calculators
from envelope.web import rate_limits
from envelope.web.rate_limits import RateLimitError, client_address, costly, spend

CHEAP = ("/api/v1/calc/u-value/", calculators()["u-value"].example)
COSTLY = ("/api/v1/calc/u-value/batch/", {"assemblies": [{"layers": [{"resistance": 1}]}]})


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    now = [6015.0]
    monkeypatch.setattr(rate_limits, "time", lambda: now[0])
    return now


@pytest.fixture
def low(settings):
    settings.RATES = {
        ("user", "ordinary"): 5,
        ("user", "costly"): 2,
        ("visitor", "ordinary"): 3,
        ("visitor", "costly"): 1,
    }


@pytest.fixture
def visit(rf):
    request = rf.get("/")
    request.user = AnonymousUser()
    return request


def statuses(client, call, times, **extra):
    return [client.post(*call, **extra).status_code for _ in range(times)]


def test_the_defaults_keep_the_promises_of_the_api():
    assert min(defaults.RATES["user", "ordinary"], defaults.RATES["user", "costly"]) >= 600 + 10
    assert defaults.RATES["visitor", "costly"] < defaults.RATES["user", "costly"]
    # Ten keys a second without a pause, and five requests for each.
    assert defaults.RATES["visitor", "ordinary"] >= 10 * 60 * 5


def test_the_refusal_gives_the_limit_and_the_wait(api, low, clock):
    assert statuses(api(), CHEAP, 3) == [200] * 3
    reply = api().post(*CHEAP)
    assert (reply.status_code, reply["Retry-After"]) == (429, "45")
    message = "Without signing in, the limit is 3 requests a minute. Try again in 45 s."
    assert reply.json() == {"errors": [{"field": "", "code": "rate_limited", "message": message}]}
    clock[0] += 45
    assert statuses(api(), CHEAP, 1) == [200]


def test_costly_work_runs_out_first_and_leaves_the_rest(api, low):
    assert statuses(api(), COSTLY, 2) + statuses(api(), CHEAP, 1) == [200, 429, 200]


def test_each_caller_has_a_limit_of_their_own(api, low, owner, stranger):
    assert statuses(api(owner), COSTLY, 3) == statuses(api(stranger), COSTLY, 3) == [200, 200, 429]
    assert statuses(api(), COSTLY, 1) == statuses(api(), COSTLY, 1, REMOTE_ADDR="192.0.2.1") == [200]


def test_pages_are_limited_but_not_the_health_check(db, client, low):
    assert [client.get("/admin/login/").status_code for _ in range(4)] == [200, 200, 200, 429]
    assert client.get("/admin/login/")["Retry-After"] == "45"
    assert client.get("/healthz").status_code == 200


def test_a_visitors_slow_requests_use_up_an_allowance_of_time(api, client, owner, monkeypatch, clock):
    def each_takes(seconds):
        monkeypatch.setattr(rate_limits, "thread_time", itertools.count(step=seconds).__next__)

    each_takes(0.09)
    assert statuses(api(), CHEAP, 3) == [200] * 3
    each_takes(19.9)
    assert [client.get("/tools/junction/").status_code for _ in range(3)] == [200] * 3
    each_takes(0)
    assert client.get("/tools/junction/").status_code == 429
    assert "the limit is 40 s of heavy calculation" in api().post(*CHEAP).json()["errors"][0]["message"]
    assert client.get("/sign-in/").status_code == 200
    each_takes(19.9)
    assert statuses(api(owner), CHEAP, 4) == [200] * 4
    clock[0] += 60
    assert statuses(api(), CHEAP, 1) == [200]


def test_time_that_a_visitor_overdraws_comes_off_the_next_minutes(api, monkeypatch, clock):
    monkeypatch.setattr(rate_limits, "thread_time", itertools.count(step=130).__next__)
    assert statuses(api(), CHEAP, 1) == [200]  # three minutes' allowance, and 10 s of the fourth
    monkeypatch.setattr(rate_limits, "thread_time", lambda: 0)
    assert api().post(*CHEAP)["Retry-After"] == "165"
    clock[0] += 164
    assert statuses(api(), CHEAP, 1) == [429]
    clock[0] += 1
    assert statuses(api(), CHEAP, 1) == [200]


def test_a_costly_page(low, visit):
    page = costly(lambda request: HttpResponse())
    assert page(visit).status_code == 200
    with pytest.raises(RateLimitError, match="1 heavy requests"):
        page(visit)


@pytest.mark.parametrize(
    ("proxies", "forwarded", "address"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "", "127.0.0.1"),
        (1, "192.0.2.1", "192.0.2.1"),
        (1, "made up, 192.0.2.1", "192.0.2.1"),
        (2, "made up, 192.0.2.1, 198.51.100.1", "192.0.2.1"),
        (1, "192.0.2.1:50123", "192.0.2.1"),
        (1, "::ffff:192.0.2.1", "192.0.2.1"),
        (1, "2001:db8::1:2", "2001:db8::/64"),
        (1, "[2001:db8::3]:50123", "2001:db8::/64"),
    ],
)
def test_only_our_own_proxies_are_believed(rf, settings, proxies, forwarded, address):
    settings.PROXIES = proxies
    assert client_address(rf.get("/", headers={"X-Forwarded-For": forwarded})) == address


def test_counts_are_shared_in_redis_and_go_on_without_it(settings, low, visit, redis_server):
    shared = {"BACKEND": "django.core.cache.backends.redis.RedisCache", "LOCATION": redis_server.url}
    settings.CACHES = settings.CACHES | {"shared_rates": shared}
    for _ in ("in Redis", "in memory"):
        spend(visit, costly=True)
        with pytest.raises(RateLimitError):
            spend(visit, costly=True)
        redis_server.kill()


def sign_in(client, page, password, address="127.0.0.1"):
    return client.post(page, {"username": "admin", "password": password}, REMOTE_ADDR=address).status_code


@pytest.mark.parametrize("page", ["/sign-in/", "/admin/login/"])
def test_guessing_a_password_is_stopped(client, admin_user, page):
    assert [sign_in(client, page, "a guess") for _ in range(40)] == [200] * 10 + [429] * 30
    assert sign_in(client, page, "password") == 429
    assert sign_in(client, page, "password", "192.0.2.1") == 302  # the owner is not locked out


def test_guessing_from_many_addresses_is_stopped(client, admin_user):
    tries = [sign_in(client, "/admin/login/", "a guess", f"192.0.2.{n}") for n in range(31)]
    assert tries == [200] * 30 + [429]


def test_a_whole_office_can_sign_in_at_once(client, admin_user):
    assert {sign_in(client, "/admin/login/", "password") for _ in range(50)} == {302}
