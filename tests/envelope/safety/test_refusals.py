"""Refusals that need one of everything stored."""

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
def test_heavy_work_has_the_lower_rate(office, settings, call):
    settings.RATES = settings.RATES | {("user", "costly"): 0}
    method, path = call.format(**office.ids).split()
    reply = client_of(office.users["owner"]).generic(method, f"/api/v1/{path}", "--", "multipart/form-data")
    assert reply.status_code == 429


@pytest.mark.parametrize("run", ["runs", "building_year"])
def test_a_run_without_cases_refuses_to_pick_one(api, office, run):
    reply = api(office.users["owner"]).get(f"/api/v1/runs/{office.ids[run]}/results.csv?case=0")
    assert (reply.status_code, reply.json()["errors"][0]["field"]) == (400, "case")
