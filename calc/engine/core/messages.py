"""How a message is put together, so that it can one day be translated."""

from collections.abc import Iterable, Sequence


def sentence(text: str, /, **slots: object) -> str:
    """Return `text`, one or more whole sentences, with its named slots filled in.

    A slot takes a figure, a name or a list of names, never a part of the grammar: another language may need the
    words round it in another order or form. Where the wording depends on the case, write each case out.
    """
    return text.format(**slots)


def all_of(names: Iterable[str]) -> str:
    """List names for a slot: "A, B and C"."""
    return _listed(list(names), "{others} and {last}")


def one_of(names: Iterable[str]) -> str:
    """List alternatives for a slot: "A, B or C"."""
    return _listed(list(names), "{others} or {last}")


def first_of(names: Sequence[str], most: int) -> str:
    """List no more than `most` names for a slot, in quotes: "“A”, “B”, …"."""
    quoted = [f"“{name}”" for name in names[:most]]
    return ", ".join(quoted if len(names) <= most else [*quoted, "…"])


def _listed(names: list[str], wording: str) -> str:
    if len(names) < 2:
        return "".join(names)
    return wording.format(others=", ".join(names[:-1]), last=names[-1])
