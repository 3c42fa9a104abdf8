import gc

import pytest
from django.core.cache import caches
from hypothesis import HealthCheck, settings
from rest_framework.test import APIClient

from envelope.climates.models import BUNDLED_SEEN
from tests.bundled import put_bundled, set_aside
from tests.services import postgres_url, redis_server, redis_url  # noqa: F401

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail if any test is skipped")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"django_db_setup", "live_server"} & set(item.fixturenames) or item.get_closest_marker(
            "django_db"
        ):
            item.add_marker("database")


def pytest_collection_finish():
    # With the defaults, a tenth of the run goes on collecting garbage.
    gc.freeze()
    gc.set_threshold(50_000)


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.config.getoption("--no-skips") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("\nFailed: tests were skipped, and --no-skips allows none.", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        set_aside()


@pytest.fixture
def library(db):
    """The bundled materials, places and energy codes."""
    put_bundled()


@pytest.fixture(autouse=True)
def _fresh_caches():
    caches["rates"].clear()
    BUNDLED_SEEN.clear()


@pytest.fixture
def owner(django_user_model):
    return django_user_model.objects.create_user("owner", "owner@example.com", "a long password")


@pytest.fixture
def stranger(django_user_model):
    return django_user_model.objects.create_user("stranger", "stranger@example.com", "a long password")


@pytest.fixture
def api(db):
    """Return `api(user)`, a JSON client for that user, or for a visitor if there is none."""

    def client_for(user=None):
        client = APIClient()
        client.default_format = "json"
        client.force_authenticate(user)
        return client

    return client_for
