"""The short form of `benchmarks.load`, with faults. It runs on the kind of database that the suite does."""

import pytest

from calc.models import Run
from tests.crowd import Crowd
from tests.installation import OnTestDatabase
from tests.services import eventually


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
