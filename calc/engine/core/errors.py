"""The one error for bad input, from the engine to the page."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Self

from msgspec import Struct

from calc.engine.core.messages import sentence

_NOT_FOUND = {
    "assembly": "There is no assembly with the id “{id}”.",
    "designed_assembly": "There is no assembly with the id “{id}”.",
    "design": "There is no design with the id “{id}”.",
    "climate": "There is no climate with the id “{id}”.",
    "code": "There is no code with the id “{id}”.",
    "project": "There is no project with the id “{id}”.",
}


class Problem(Struct, frozen=True):
    """What is wrong with one field. `field` is a dotted path, empty for the input as a whole."""

    field: str
    code: str
    message: str


def join_path(*parts: str | int) -> str:
    return ".".join([str(part) for part in parts if part != ""])


class InputError(ValueError):
    """Input that cannot be used. Each message says what is wrong and what is allowed."""

    def __init__(self, field: str, code: str, message: str) -> None:
        super().__init__(field, code, message)
        self.problems = [Problem(field, code, message)]

    def __str__(self) -> str:
        return " ".join(f"{p.field}: {p.message}" if p.field else p.message for p in self.problems)

    @classmethod
    def of(cls, problems: Iterable[Problem]) -> Self:
        found = list(problems)
        error = cls(found[0].field, found[0].code, found[0].message)
        error.problems = found
        return error

    def moved(self, old: str, new: str) -> Self:
        """Return the same problems, with those under the path `old` now under `new`."""

        def move(field: str) -> str:
            if not old or field == old or field.startswith(old + "."):
                return join_path(new, field.removeprefix(old).lstrip("."))
            return field

        return self.of(Problem(move(p.field), p.code, p.message) for p in self.problems)


@contextmanager
def within(path: str, replacing: str = "") -> Iterator[None]:
    """Report the block's input errors under `path`, in place of the prefix `replacing`."""
    try:
        yield
    except InputError as error:
        raise error.moved(replacing, path) from None


def not_found(field: str, thing: str, id: str) -> InputError:
    """Return the error for an id that names nothing. `thing` is its kind, as in `Document.reference`."""
    message = _NOT_FOUND.get(thing, "Nothing has the id “{id}”.")
    return InputError(field, "not_found", sentence(message, id=id[:60]))
