import gc
from unittest.mock import patch

import pytest
from django.core.cache import caches
from django.db import connection, transaction
from django.test import TransactionTestCase
from hypothesis import HealthCheck, settings
from rest_framework.test import APIClient

from envelope.climates.models import BUNDLED_SEEN
from tests.bundled import put_bundled, set_aside
from tests.services import postgres_url, redis_server, redis_url  # noqa: F401
from tests.templates import misspelt_lookups  # noqa: F401
from tests.transactions import no_calculation_in_a_transaction  # noqa: F401
from tests.validation import pytest_runtest_call  # noqa: F401

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail if any test is skipped")


def uses_database(item):
    return {"django_db_setup", "live_server"} & set(item.fixturenames) or item.get_closest_marker("django_db")


def commits(item):
    marker = item.get_closest_marker("django_db")
    return "live_server" in item.fixturenames or bool(marker and marker.kwargs.get("transaction"))


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if uses_database(item) and not item.get_closest_marker("any_database"):
            item.add_marker("database")
    yield
    # These drive a browser or other processes. With the slow ones first, the workers finish together.
    items.sort(key=commits, reverse=True)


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
    with patch.object(TransactionTestCase, "_fixture_teardown", empty_tables):
        yield


def empty_tables(_):
    """Django's own flush takes the permissions too, and spends most of its time on making them again."""
    tables = set(connection.introspection.django_table_names()) - {"auth_permission", "django_content_type"}
    with transaction.atomic(), connection.cursor() as cursor:
        for table in tables:
            cursor.execute(f"DELETE FROM {table}")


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
