import threading

import pytest

from calc import workers


def test_a_stop_while_the_threads_start_leaves_none_running(monkeypatch):
    started, start = [], threading.Thread.start

    def start_only_one(thread):
        if started:
            raise SystemExit  # as the handler of Ctrl+C does
        thread.daemon = True  # so that a failure does not hang the tests
        started.append(thread)
        start(thread)

    monkeypatch.setattr(workers, "keep_sweeping", lambda stop: stop.wait())
    monkeypatch.setattr(threading.Thread, "start", start_only_one)
    with pytest.raises(SystemExit), workers.background_worker():
        pass
    assert not started[0].is_alive()
