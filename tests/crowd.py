"""Many people at work on one running site, and the proof that it kept whatever it acknowledged."""

import json
import random
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from time import perf_counter, sleep

import requests

from tests.installation import http
from tests.services import eventually

_SIGN_IN = """
from django.test import Client
for number in range({size}):
    client = Client()
    client.force_login(User.objects.create_user(f"{name}{{number}}"))
    print(client.session.session_key)
"""
_CSRF = "c" * 32  # any value passes if cookie and header agree
_CLIMATE = "chicago-il-united-states"
_LAYER = {"thickness": 0.1, "conductivity": 1.5, "density": 1800, "specific_heat": 1000}


class Person:
    """Edits a wall of their own as a browser does, and now and then the project that all share."""

    def __init__(self, name, url, session):
        self.name, self.url, self.http, self.random = name, url, http(), random.Random(name)
        self.session = session
        self.http.headers.update({"Cookie": f"sessionid={session}; csrftoken={_CSRF}", "X-CSRFToken": _CSRF})
        self.wall = self.ask("POST", "/api/v1/assemblies/", {"layers": [_LAYER]}).json()["id"]
        self.state, self.saves, self.bridges, self.seconds = None, {}, [], []

    def ask(self, method, path, body=None, allow=(), files=None):
        reply = self.http.request(
            method, self.url + path, json=body, files=files, timeout=300, allow_redirects=False
        )
        assert reply.status_code < 300 or reply.status_code in allow, (
            path,
            reply.status_code,
            reply.text[:300],
        )
        return reply

    def work(self, project, stop, pause, edits):
        page = f"/assemblies/{self.wall}/"
        if not self.state:
            opened = self.ask("GET", page).text.partition('id="live-state" type="application/json">')[2]
            self.state = json.loads(opened.partition("</")[0])
        for count in range(edits):
            if stop.wait(self.random.uniform(0, 2 * pause)):
                return
            millimetres, saving = 101 + len(self.seconds), count % 3 == 0
            changes = [{"action": "enter", "path": "layers.0.thickness", "value": f"{millimetres} mm"}]
            changes += [{"action": "revise"}] * saving
            started = perf_counter()
            sent = {"draft": self.state["draft"], "view": self.state["view"], "changes": changes}
            state = self.state = self.ask("POST", page, sent).json()
            self.seconds.append(perf_counter() - started)
            assert state["stored"] == saving
            if saving:
                self.saves[int(state["view"]["revision"])] = millimetres
            if self.random.random() < 0.1:
                self.add_bridge(project)

    def add_bridge(self, project):
        building, name = self.ask("GET", project).json(), f"{self.name} {len(self.seconds)}"
        building["point_bridges"].append({"name": name, "count": 1, "chi": 0.01})
        if self.ask("PUT", project, building, allow=[409]).ok:  # or someone else was first, and it says so
            self.bridges.append(name)

    def lost_saves(self):
        kept, path = {}, f"/api/v1/assemblies/{self.wall}/revisions/"
        while path:
            page = self.ask("GET", path).json()
            kept |= {old["revision"]: round(1000 * old["layers"][0]["thickness"]) for old in page["results"]}
            path = page["next"] and page["next"].removeprefix(self.url)
        return [(self.name, *save) for save in self.saves.items() - kept.items()]


class Chores:
    """The heavy work of an office: imports, reports and runs, each kind in a loop and on a connection of its own."""

    def __init__(self, crowd, model, walls):
        self.crowd, self.model, self.walls = crowd, model, walls
        self.seconds = {"import": [], "report": [], "run": []}
        self.project = self.import_model(crowd.first)  # which the reports are of

    def import_model(self, person):
        preview = person.ask("POST", "/api/v1/imports/", files={"file": ("model.idf", self.model)}).json()
        choices = {"token": preview["token"], "climate": _CLIMATE}
        project = person.ask("POST", "/api/v1/imports/accept/", choices).json()["project"]
        path = f"/api/v1/projects/{project['id']}/"
        person.ask("GET", path)
        return path

    def report(self, person):
        assert person.ask("GET", f"{self.project}report.pdf").content.startswith(b"%PDF")

    def run(self, person):
        path = f"/api/v1/runs/{self.crowd.start_run(self.walls)}/"
        eventually(
            lambda: sleep(0.5) or person.ask("GET", path).json()["state"] not in ("queued", "running"), 600
        )
        assert person.ask("GET", f"{path}results.csv?case=0").content.count(b"\n") == 1 + 8760

    def _repeat(self, kind, chore, stop, pause):
        person = Person(kind, self.crowd.first.url, self.crowd.first.session)
        while True:
            started = perf_counter()
            chore(person)
            self.seconds[kind].append(perf_counter() - started)
            if stop.wait(pause):
                return

    @contextmanager
    def going_on(self, pause):
        """Do each at least once, and again after `pause` seconds while the block lasts. Any error is raised."""
        stop, chores = (
            threading.Event(),
            {"import": self.import_model, "report": self.report, "run": self.run},
        )
        with ThreadPoolExecutor(len(chores)) as pool:
            jobs = [pool.submit(self._repeat, *chore, stop, pause) for chore in chores.items()]
            try:
                yield
            finally:
                stop.set()
        for job in jobs:
            job.result()


class Crowd:
    def __init__(self, site, url, size, name="person"):
        sessions = site.run("shell", "-c", _SIGN_IN.format(size=size, name=name)).split()[-size:]
        self.people = [Person(f"{name}{n}", url, session) for n, session in enumerate(sessions)]
        self.first, self.runs = self.people[0], []
        self.project = f"/api/v1/projects/{self.first.ask('POST', '/api/v1/projects/example/').json()['id']}/"
        for person in self.people[1:]:
            self.first.ask("POST", f"{self.project}members/", {"username": person.name, "role": "edit"})
        self.manager = Person("manager", url, sessions[0])  # a connection of its own, for the runs

    @contextmanager
    def working(self, pause, edits=10**6, cut_off=False):
        """Everyone edits for the length of the block, `pause` seconds apart on average. Any error is raised."""
        stop = threading.Event()
        with ThreadPoolExecutor(len(self.people)) as pool:
            jobs = [pool.submit(person.work, self.project, stop, pause, edits) for person in self.people]
            self._jobs = jobs
            try:
                yield
            finally:
                stop.set()
        for job in jobs:
            if not (cut_off and isinstance(job.exception(), requests.RequestException)):
                job.result()

    def reconnect(self, url):
        """Go on at another server of the same site."""
        for person in self.people:
            person.http.close()
            person.url = url

    def await_saves(self, count):
        """Wait until the walls have been saved `count` times in all, or someone meets an error."""
        eventually(
            lambda: (
                sum(len(person.saves) for person in self.people) >= count
                or any(job.done() and job.exception() for job in self._jobs)
            )
        )

    @property
    def saved(self):
        return sum(len(person.saves) + len(person.bridges) for person in self.people)

    def start_run(self, walls):
        assemblies = [{"layers": [_LAYER | {"thickness": 1 + n / 1000}]} for n in range(walls)]
        request = {"kind": "hourly", "assemblies": assemblies, "climate": _CLIMATE}
        self.runs.append(self.manager.ask("POST", "/api/v1/runs/", request).json()["id"])
        return self.runs[-1]

    def run_states(self):
        listed = {
            run["id"]: run["state"] for run in self.manager.ask("GET", "/api/v1/runs/").json()["results"]
        }
        return [listed[id] for id in self.runs]

    def lost_saves(self):
        kept = {bridge["name"] for bridge in self.first.ask("GET", self.project).json()["point_bridges"]}
        bridges = [name for person in self.people for name in person.bridges if name not in kept]
        return bridges + [save for person in self.people for save in person.lost_saves()]
