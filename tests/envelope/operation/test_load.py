"""The short form of `benchmarks.load`, with faults. It runs on the kind of database that the suite does."""

import pytest

from calc.models import Run
from tests.bundled import put_bundled
from tests.crowd import Chores, Crowd
from tests.installation import OnTestDatabase, posix_only
from tests.services import eventually
from tests.support import ROOT


@pytest.mark.django_db(transaction=True)
def test_fifty_people_lose_nothing_when_a_worker_redis_and_the_site_are_killed(tmp_path, redis_server):
    settings = {
        "REDIS_URL": redis_server.url,
        "ENVELOPE_HEARTBEAT_SECONDS": "0.3",
        "ENVELOPE_MAX_WORKERS": "1",
    }
    site = OnTestDatabase(tmp_path / "home", **settings)
    with site.started("worker") as worker, site.serving("serve", "--no-worker") as web:
        crowd = Crowd(site, web.url, 50)
        crowd.start_run(20)
        with crowd.working(pause=0, edits=1):  # all save at the same moment
            eventually(Run.objects.exclude(state="queued").exists)
            worker.kill()
            crowd.await_saves(15)
            redis_server.kill()
            crowd.start_run(1)
            crowd.await_saves(50)
        redis_server.start()
        crowd.start_run(1)
        with crowd.working(pause=0, cut_off=True):
            crowd.await_saves(60)
            web.kill()

    with site.serving(port=web.port):
        assert crowd.saved >= 60
        assert crowd.lost_saves() == []
        eventually(lambda: not Run.objects.active().exists())
        assert crowd.run_states() == ["done"] * 3


@posix_only
@pytest.mark.django_db(transaction=True)
def test_on_two_web_processes_a_crowd_loses_nothing_amid_imports_reports_and_runs(tmp_path):
    put_bundled()
    site = OnTestDatabase(tmp_path / "home", ENVELOPE_MAX_PROCESSES="2", ENVELOPE_MAX_WORKERS="1")
    with site.serving() as web:
        crowd = Crowd(site, web.url, 20)
        chores = Chores(crowd, (ROOT / "tests/envelope/exchange/data/cabin.idf").read_bytes(), walls=2)
        with chores.going_on(pause=1), crowd.working(pause=1, edits=30):
            crowd.await_saves(20)
            eventually(lambda: all(chores.seconds.values()))
        assert crowd.saved >= 20
        assert crowd.lost_saves() == []
        assert "Traceback" not in web.output()
