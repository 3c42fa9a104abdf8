"""`docker-compose.yml`, without Docker: its own commands and settings, as processes."""

import re
import secrets
import subprocess
import sys

import pytest
import yaml

from tests.installation import Installation, http, posix_only
from tests.services import eventually
from tests.support import ROOT

COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
SERVICES = COMPOSE["services"]
DOT_ENV = {
    "ENVELOPE_URL": "https://envelope.example.com",
    "ENVELOPE_SECRET_KEY": secrets.token_urlsafe(50),
    "POSTGRES_PASSWORD": secrets.token_urlsafe(20),
}
FROM_THE_PROXY = {
    "Host": "envelope.example.com",
    "X-Forwarded-Proto": "https",
    "X-Forwarded-For": "192.0.2.1",
}


def interpolated(text):
    return re.sub(r"\$\{(\w+):(?:-(.*)|\?.*)\}", lambda m: DOT_ENV[m[1]] if m[2] is None else m[2], text)


def arguments_of(service):
    program, *arguments = SERVICES[service]["command"]
    assert program == "envelope"
    return [{"0.0.0.0": "127.0.0.1"}.get(argument, argument) for argument in arguments]


def health_check_of(service):
    _, program, *arguments = SERVICES[service]["healthcheck"]["test"]
    assert program == "envelope"
    return arguments


@pytest.fixture
def site(tmp_path, postgres_url, redis_url):
    environment = {name: interpolated(value) for name, value in SERVICES["web"]["environment"].items()}
    del environment["PGPASSWORD"]
    here = {"DATABASE_URL": postgres_url, "REDIS_URL": redis_url, "ENVELOPE_MAX_VISITOR_COSTLY_RATE": "1"}
    return Installation(tmp_path / "home", **environment | here)


def test_the_file_hangs_together():
    for service in SERVICES.values():
        assert service["restart"] == "unless-stopped"
        assert "healthcheck" in service
        assert service["logging"] == {"driver": "local"}  # which rotates
        assert all(volume.partition(":")[0] in COMPOSE["volumes"] for volume in service.get("volumes", ()))
        assert "build" in service or service["user"] != "root"
    assert int(interpolated(SERVICES["web"]["environment"]["ENVELOPE_MAX_PROCESSES"])) > 1
    assert "\nUSER envelope\n" in (ROOT / "Dockerfile").read_text()
    assert (
        SERVICES["worker"]["environment"]
        == SERVICES["sweeper"]["environment"]
        == SERVICES["web"]["environment"]
    )


def test_no_secret_has_a_default():
    settings = [item for service in SERVICES.values() for item in service.get("environment", {}).items()]
    secret = [value for name, value in settings if re.search("SECRET|PASSWORD", name)]
    assert secret
    assert all(re.fullmatch(r"\$\{\w+:\?.+\}", value) for value in secret)


@posix_only
def test_its_commands_do_the_job_behind_a_proxy(site):
    with (
        site.started("check", "--deploy", "--fail-level", "WARNING") as check,
        site.serving(*arguments_of("web")) as web,
        site.started(*arguments_of("worker")) as worker,
        site.started(*arguments_of("sweeper")) as sweeper,
    ):
        _, _, *probe = SERVICES["web"]["healthcheck"]["test"]
        probe = [part.replace("8000", str(web.port)) for part in probe]
        subprocess.run([sys.executable, *probe], check=True, env={"no_proxy": "*"})

        plain = http().get(f"{web.url}/sign-in/", allow_redirects=False)
        assert plain.headers["Location"] == "https://envelope.example.com/sign-in/"
        secure = http().get(f"{web.url}/admin/login/", headers=FROM_THE_PROXY, allow_redirects=False)
        assert "Secure" in secure.headers["Set-Cookie"]
        assert "Strict-Transport-Security" in secure.headers

        def batch_from(address):
            headers = FROM_THE_PROXY | {"X-Forwarded-For": address}
            return http().post(f"{web.url}/api/v1/calc/u-value/batch/", headers=headers).status_code

        eventually(lambda: batch_from(f"{secrets.token_hex(4)}, 192.0.2.1") == 429, seconds=30)
        assert batch_from("192.0.2.2") != 429

        key = token_of_a_newcomer(web.url)
        assert_a_run_is_done(web.url, key)

        with site.started(*health_check_of("worker")) as health:
            site.run(*health_check_of("sweeper"))
            assert health.wait(300) == 0, health.output()

        assert check.wait(300) == 0, check.output()
        for process in (web, worker, sweeper):
            process.terminate()
        for process in (web, worker, sweeper):
            assert process.wait(60) == 0, process.output()
            assert key not in process.output()


def token_of_a_newcomer(url):
    """Sign up as a browser does. The cookies are set by hand, since this last hop is plain http."""
    csrf, password = "c" * 32, secrets.token_hex()
    headers = FROM_THE_PROXY | {"Origin": DOT_ENV["ENVELOPE_URL"], "X-CSRFToken": csrf}
    form = {"username": "ada", "password1": password, "password2": password}
    cookies = {"csrftoken": csrf}
    signed = http().post(f"{url}/sign-up/", form, headers=headers, cookies=cookies, allow_redirects=False)
    cookies["sessionid"] = signed.cookies["sessionid"]
    made = http().post(f"{url}/api/v1/tokens/", json={"name": "Test"}, headers=headers, cookies=cookies)
    return made.json()["key"]


def assert_a_run_is_done(url, key):
    api = http(key)
    api.headers.update(FROM_THE_PROXY)
    climate = api.get(f"{url}/api/v1/climates/?search=Chicago").json()["results"][0]["id"]
    wall = {"layers": [{"thickness": 0.1, "conductivity": 0.04, "density": 30, "specific_heat": 1000}]}
    started = api.post(f"{url}/api/v1/runs/", json={"kind": "hourly", "assembly": wall, "climate": climate})
    assert started.status_code == 202, started.text

    def state():
        return api.get(f"{url}/api/v1/runs/{started.json()['id']}/").json()["state"]

    eventually(lambda: state() not in ("queued", "running"))
    assert state() == "done"
