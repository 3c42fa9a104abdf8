"""How a message is put together, so that it can one day be translated."""


def sentence(text: str, /, **slots: object) -> str:
    """Return `text`, one or more whole sentences, with its named slots filled in.

    A slot takes a figure, a name or a list of names, never a part of the grammar: another language may need the
    words round it in another order or form. Where the wording depends on the case, write each case out.
    """
    return text.format(**slots)
