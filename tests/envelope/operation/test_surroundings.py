"""What else is on the machine: the current folder, other accounts, other Celery applications, an earlier release."""

from datetime import timedelta

import pytest
import redis
from celery import current_app
from django.contrib.sessions.models import Session
from django.utils import timezone
from kombu import Connection

from calc import sweeper
from calc.models import Run
from tests.bundled import put_bundled
from tests.installation import Installation, OnTestDatabase, posix_only
from tests.services import eventually

WALL = {"layers": [{"thickness": 0.1, "conductivity": 1.5, "density": 1800, "specific_heat": 1000}]}
RUN = {"kind": "hourly", "assembly": WALL, "climate": "chicago-il-united-states"}


@pytest.mark.any_database
@pytest.mark.django_db(transaction=True)
def test_a_run_queued_by_the_release_is_done_whatever_lies_in_the_folder_or_celerys_variables(
    tmp_path, api, owner, redis_url, monkeypatch
):
    def send_as_the_release_did(chunk_ids):
        with Connection(redis_url) as old:
            for chunk_id in chunk_ids:
                current_app.send_task("calc.work_on", (chunk_id,), connection=old, queue="celery")

    put_bundled()
    monkeypatch.setattr("calc.broker.send", send_as_the_release_did)
    run = api(owner).post("/api/v1/runs/", RUN).json()["id"]
    for name in ("calc", "materials", "numpy", "redis"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('imported from the current folder')")
    settings = {"ENVELOPE_HEARTBEAT_SECONDS": "0.3", "ENVELOPE_MAX_WORKERS": "1"}
    site = OnTestDatabase(tmp_path / "home", REDIS_URL=redis_url, CELERY_BROKER_URL="memory://", **settings)
    with site.serving(), redis.Redis.from_url(redis_url) as store:
        eventually(Run.objects.filter(pk=run, state="done").exists)
        assert store.llen("celery") == 1  # that queue may be another application's, so it is left alone


@posix_only
def test_a_data_folder_that_exists_is_closed_to_other_accounts(tmp_path):
    home = tmp_path / "home"
    home.mkdir()
    home.chmod(0o755)
    site, files = Installation(home), [home, home / "envelope.sqlite3", home / "secret-key"]
    for _ in ("new files", "files that the release made"):
        site.run("shell", "-c", "from django.db import connection; connection.ensure_connection()")
        assert [path.stat().st_mode & 0o077 for path in files] == [0, 0, 0]
        files[1].chmod(0o644)


def test_the_sweeper_deletes_expired_sessions(db):
    for key, days in (("past", -1), ("current", 1)):
        Session.objects.create(session_key=key, expire_date=timezone.now() + timedelta(days=days))
    sweeper.prune()
    assert [session.pk for session in Session.objects.all()] == ["current"]
