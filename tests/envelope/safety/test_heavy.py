"""What the manual calls heavy requests have the lower rate."""

import pytest

from tests.office import client_of

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    "call",
    [
        "POST calc/u-value/batch/",
        "POST calc/section/",
        "POST climates/",
        "POST imports/",
        "POST materials/import/",
        "POST runs/",
        "GET assemblies/{assemblies}/report.pdf",
        "GET projects/{projects}/report.xlsx",
        "GET projects/{projects}/plan/results/",
        "GET runs/{hourly}/results.csv",
    ],
)
def test_it_counts_as_heavy(office, settings, call):
    settings.RATES = settings.RATES | {("user", "costly"): 0}
    method, path = call.format(**office.ids).split()
    reply = client_of(office.users["owner"]).generic(method, f"/api/v1/{path}", "--", "multipart/form-data")
    assert reply.status_code == 429
