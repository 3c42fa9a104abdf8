"""Many people on one site: two web processes against one, then a crowd amid imports, reports and runs.

Both are done on SQLite, and on PostgreSQL with Redis if `ENVELOPE_TEST_POSTGRES` names a server that may create
databases. An error or a lost save fails the benchmark.
"""

import os
import statistics
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.harness import report, sized
from benchmarks.imports import idf
from tests.crowd import Chores, Crowd
from tests.installation import Installation
from tests.services import RedisServer, new_database

PEOPLE, SECONDS = sized(200, 4), sized(60, 2)
PAUSE = 2  # mean seconds between one person's edits; every third is a save
TYPISTS, ROUNDS, ROUND_SECONDS = sized(16, 2), sized(4, 1), sized(8, 1)  # in the comparison, with no pause
ROOMS = sized(800, 2)  # a model of over 2 MB, with a report that is large too
WALLS = sized(1000, 2)  # in each run
CHORE_PAUSE = 5


def waits_of(crowd: Crowd) -> list[float]:
    return [taken for person in crowd.people for taken in person.seconds]


def check_saves(name: str, crowd: Crowd) -> None:
    lost = crowd.lost_saves()
    report(f"{name}: lost saves, of {crowd.saved}", len(lost), "", at_most=0)
    if lost:
        sys.exit(f"Lost: {lost}")


def edits_a_second(crowd: Crowd, url: str) -> float:
    crowd.reconnect(url)
    before, started = len(waits_of(crowd)), time.perf_counter()
    with crowd.working(pause=0):
        time.sleep(ROUND_SECONDS)
    return (len(waits_of(crowd)) - before) / (time.perf_counter() - started)


def compare_processes(name: str, site: Installation) -> None:
    """The two sites share one database and take turns, so that a change in the machine's speed falls on both."""
    serve = ("serve", "--no-worker", "--processes")
    with site.serving(*serve, "1") as one, site.serving(*serve, "2") as two:
        crowd = Crowd(site, one.url, TYPISTS, "typist")
        rounds = []
        for number in range(1 + ROUNDS):
            # The shared project grows, which would tell against a site that always came second.
            order = (two, one) if number % 2 else (one, two)
            rate = {web: edits_a_second(crowd, web.url) for web in order}
            rounds.append((rate[one], rate[two]))
        del rounds[0]  # the warm-up
        check_saves(name, crowd)
    for label, rates in zip(("one web process", "two web processes"), zip(*rounds, strict=True), strict=True):
        report(f"{name}: edits a second, {label}", statistics.median(rates), "/s")
    report(f"{name}: two web processes against one", statistics.median(b / a for a, b in rounds), "×")


def measure(name: str, site: Installation) -> None:
    with site.serving("serve", "--processes", "2") as web:
        crowd = Crowd(site, web.url, PEOPLE)
        chores = Chores(crowd, idf(ROOMS).encode(), WALLS)
        with chores.going_on(CHORE_PAUSE), crowd.working(PAUSE):
            time.sleep(SECONDS)
            crowd.await_saves(PEOPLE)
        check_saves(name, crowd)
        if "Traceback" in web.output():
            sys.exit(web.output())
    waits = waits_of(crowd)
    print(f"{name}: {PEOPLE} people made {len(waits)} edits, with no error")
    report(f"{name}: an edit, median", 1000 * statistics.median(waits), "ms")
    report(
        f"{name}: an edit, 95th percentile",
        1000 * statistics.quantiles(waits, n=20, method="inclusive")[-1],
        "ms",
    )
    report(f"{name}: an edit, longest", 1000 * max(waits), "ms")
    for kind, seconds in chores.seconds.items():
        report(f"{name}: each {kind}, median of {len(seconds)}", statistics.median(seconds), "s")
        report(f"{name}: each {kind}, longest", max(seconds), "s")


def measure_both(name: str, site: Installation) -> None:
    compare_processes(name, site)
    measure(name, site)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        measure_both("SQLite", Installation(Path(folder, "sqlite")))
        if not (server := os.environ.get("ENVELOPE_TEST_POSTGRES")):
            return print("PostgreSQL is left out: set ENVELOPE_TEST_POSTGRES.")
        redis = RedisServer(folder)
        redis.start()
        try:
            with new_database(server) as url:
                measure_both(
                    "PostgreSQL", Installation(Path(folder, "pg"), DATABASE_URL=url, REDIS_URL=redis.url)
                )
        finally:
            redis.kill()


if __name__ == "__main__":
    main()
