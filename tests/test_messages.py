"""Messages are whole sentences with named slots, so that they can one day be translated."""

import ast
import re
from string import Formatter

import pytest

from calc.engine.core.messages import all_of, first_of, one_of
from tests.support import ROOT

SOURCES = [
    path
    for package in ("calc", "envelope", "frontend", "materials")
    for path in sorted((ROOT / package).rglob("*.py"))
    if "migrations" not in path.parts
]
# These speak to the operator before the engine can be imported.
BEFORE_THE_ENGINE = ("envelope/settings.py", "envelope/data_folder.py", "calc/engine/core/limits.py")
RESPELLINGS = {"lower", "capitalize", "removesuffix", "removeprefix"}
GRAMMAR = {"s", "es", "a", "an", "is", "are", "was", "were", "has", "have", "it", "them", "they", "not"}


def reads_as_a_sentence(text):
    words = re.findall(r"(?<![\w-])[A-Za-z]{2,}(?=[ .,:;?])", text)
    return len(words) >= 2 and bool(re.search(r"[.?]( |$)", text)) and "<" not in text


def faults_in(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.JoinedStr) and len(node.values) > 1:
            text = "".join(part.value if isinstance(part, ast.Constant) else "\0" for part in node.values)
            if reads_as_a_sentence(text):
                yield node.lineno, "an f-string"
        elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "sentence":
            yield from ((node.lineno, fault) for fault in faults_of_call(node))
        elif method_of(node) == "join" and getattr(node.func.value, "value", "") in (" and ", " or "):
            yield node.lineno, "a list that all_of or one_of should join"


def method_of(node):
    return getattr(node.func, "attr", "") if isinstance(node, ast.Call) else ""


def faults_of_call(call):
    for node in (node for keyword in call.keywords for node in ast.walk(keyword.value)):
        if method_of(node) in RESPELLINGS:
            yield "a name that is respelt to fit"
        elif isinstance(node, ast.Constant) and node.value in GRAMMAR:
            yield "grammar in a slot"
    if not isinstance(call.args[0], ast.Constant):
        return  # one of several whole sentences, chosen elsewhere
    text = call.args[0].value
    slots = {name for _, name, _, _ in Formatter().parse(text) if name is not None}
    given = {keyword.arg for keyword in call.keywords}
    if slots != given and None not in given:
        yield "slots that differ from those given"
    if text[0].islower() or text[0] in " ,;:" or text[-1] in " ,;":
        yield "a fragment"
    if re.search(r"\}(s\b|\(s\))", text):
        yield "a plural ending on a slot"


def test_every_message_is_whole_and_names_its_slots():
    found = [
        f"{name}:{line}: {fault}"
        for path in SOURCES
        if (name := path.relative_to(ROOT).as_posix()) not in BEFORE_THE_ENGINE
        for line, fault in faults_in(path.read_text(encoding="utf-8"))
    ]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    "source",
    [
        'f"The layer is {thickness} thick."',
        'sentence("The layer is {thickness} thick.", depth=1)',
        'sentence("is {thickness} thick.", thickness=1)',
        'sentence("Add a {kind}.", kind=title.lower())',
        'sentence("The layers {verb} wet.", verb="are" if many else "")',
        'sentence("Add {count} {kind}s.", count=2, kind=kind)',
        '" and ".join(names)',
    ],
)
def test_the_check_finds_each_kind_of_fault(source):
    assert len(list(faults_in(source))) == 1


@pytest.mark.parametrize(
    ("names", "together", "alternatives"),
    [("", "", ""), ("A", "A", "A"), ("AB", "A and B", "A or B"), ("ABC", "A, B and C", "A, B or C")],
)
def test_names_are_listed_with_one_conjunction(names, together, alternatives):
    assert (all_of(names), one_of(names)) == (together, alternatives)


def test_a_long_list_says_that_it_is_cut():
    assert first_of(["A", "B"], 2) == "“A”, “B”"
    assert first_of(["A", "B", "C"], 2) == "“A”, “B”, …"
