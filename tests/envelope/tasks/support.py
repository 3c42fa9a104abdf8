"""Large subjects, and a look at the child processes of a session."""

import os
from contextlib import suppress
from pathlib import Path

from benchmarks.imports import gbxml
from calc.engine.building.document import Building
from calc.engine.core.reading import read
from envelope.projects.saving import create_project
from tests.envelope.projects.support import building_data, wall


def large_project(owner, elements=400):
    assembly = wall(owner).id
    walls = ({"name": f"Wall {n}", "assembly": assembly, "area": 10 + n} for n in range(elements))
    return create_project(owner, read(Building, building_data(*walls)))


def large_model(rooms=3000):
    """A gbXML file that is large both as a file and as a token."""
    return gbxml(rooms).encode()


def task_processes(parent=None):
    """Return the ids of the living children of `parent`, by default this process, that do a task."""
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            its_parent = int((folder / "stat").read_text().rpartition(")")[2].split()[1])
            if (
                its_parent == (parent or os.getpid())
                and b"envelope.tasks" in (folder / "cmdline").read_bytes()
            ):
                found.append(int(folder.name))
    return found


def is_alive(pid):
    with suppress(OSError):
        return bool(Path(f"/proc/{pid}/cmdline").read_bytes())  # a zombie's is empty
    return False
