"""Programs written against the Python packages of release 0.1.0 keep working. Never edit its list of names."""

import ast
import inspect
import re
from importlib import import_module
from pathlib import Path

import pytest

from calc.former_names import FORMER_NAMES
from tests.support import ROOT

LISTED = Path(__file__).with_name("python-0.1.0.txt").read_text(encoding="utf-8")
RELEASED = {
    module: names.split("\n  ")[1:] for module, names in re.findall(r"^([\w.]+)((?:\n  .*)*)", LISTED, re.M)
}


def parameters(function):
    """Return the names that it takes by position, and all that it takes by keyword, its former ones too."""
    former = {}
    for wrapper in (function, type(function).__call__, getattr(function, "__init__", None)):
        if inspect.isfunction(wrapper := getattr(wrapper, "__func__", wrapper)):
            former |= inspect.getclosurevars(wrapper).nonlocals.get("former", {})
    if type(function).__name__ == "FormerClass":
        function = type(function).__call__
    taken = inspect.signature(function).parameters.values()
    by_position = [one.name for one in taken if one.kind == one.POSITIONAL_OR_KEYWORD and one.name != "self"]
    required = {one.name for one in taken if one.default is one.empty and "VAR" not in one.kind.name}
    return by_position, {one.name for one in taken}, required - {"self"}, former


def check_call(function, listed):
    positional, _, keywords = (part.replace(",", " ").split() for part in listed.partition("*"))
    by_position, by_keyword, required, former = parameters(function)
    today = {name: former.get(name, name) for name in positional + keywords}
    while positional and today[positional[-1]] is None:  # no longer needed, and ignored if it is given
        positional.pop()
    assert by_position[: len(positional)] == [today[name] for name in positional]
    assert required <= set(today.values()) <= by_keyword | {None}


def check_field(holder, name):
    if hasattr(holder, "__struct_fields__") or hasattr(holder, "__dataclass_fields__"):
        _, by_keyword, _, former = parameters(holder)
        assert name in former or name in by_keyword or hasattr(holder, name)
    else:
        assert hasattr(holder, name) or name in holder.__annotations__


@pytest.mark.parametrize("module", RELEASED)
def test_each_released_name_is_there_and_takes_its_arguments(module):
    faults = []
    for line in RELEASED[module] or [None]:
        found = import_module(module)
        if line is None:
            continue
        path, arguments, is_field = re.fullmatch(r"([\w.]+)(?:\((.*)\))?(=)?", line).groups()
        *holders, name = path.split(".")
        try:
            for holder in holders:
                found = getattr(found, holder)
            if is_field:
                check_field(found, name)
            elif arguments is None:
                getattr(found, name)
            else:
                check_call(getattr(found, name), arguments)
        except (AssertionError, AttributeError):
            faults.append(line)
    assert faults == [], "add rows to calc/former_names.py"


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}{mark}{alias.name}" for alias in node.names for mark in ".:")


def test_envelope_itself_imports_no_former_name():
    folders = ("calc", "envelope", "frontend", "materials", "benchmarks", "tests", "docs")
    used = [
        (str(path.relative_to(ROOT)), name)
        for folder in folders
        for path in (ROOT / folder).rglob("*.py")
        if path != Path(__file__)
        for name in imported_by(path)
        if any(name[:end] in FORMER_NAMES for end in (cut.end() for cut in re.finditer(r"\w+", name)))
    ]
    assert used == []


def test_a_program_written_against_the_release_runs():
    """It uses a row of each kind: moved modules, renamed classes, attributes and arguments."""
    from calc.engine.assembly import Assembly
    from calc.engine.reading import read
    from calc.engine.transient.wall import Wall, wall_of
    from msgspec.structs import asdict

    from calc.engine import units
    from calc.engine.steady.bridging import mixed_resistance
    from calc.engine.steady.stack import Course, Stack, stack_of

    assembly = read(
        Assembly, {"layers": [{"thickness": 0.1, "conductivity": 2, "density": 2400, "specific_heat": 900}]}
    )
    stack = stack_of(assembly)
    (course,) = stack.courses
    assert isinstance(course, Course)
    assert mixed_resistance(course=course) == pytest.approx(0.1 / 2)

    fields = asdict(stack)
    fields["courses"] = fields.pop("layers")
    assert isinstance(copy := Stack(**fields), Stack)
    assert copy == stack

    assert isinstance(wall := wall_of(assembly), Wall)
    assert sum(sheet.capacity for sheet in wall.strips[0].sheets) == pytest.approx(0.1 * 2400 * 900)
    assert units is import_module("calc.engine.core.units")


def test_an_argument_that_is_no_longer_needed_is_taken_by_position_too():
    from envelope.assemblies.study import Study

    from calc.engine.core.reading import read
    from envelope.assemblies import analyses
    from envelope.assemblies.design import Design

    study = Study(read(Design, {"layers": [{"resistance": 1}]}), None, ())
    assert analyses.faces(study) == ["Outside surface", "Inside surface"]
