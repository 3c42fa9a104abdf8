import time

import pytest

from envelope.accounts.links import opens_setup, setup_path


@pytest.mark.parametrize(("hours", "opens"), [(71, True), (73, False)])
def test_the_administrators_link_lasts_three_days(db, monkeypatch, hours, opens):
    key, later = setup_path().split("/")[2], time.time() + hours * 3600
    monkeypatch.setattr(time, "time", lambda: later)
    assert opens_setup(key) == opens
