"""The spelling in which searches compare words. Stored keywords are written in it, so a change needs a migration."""

import unicodedata


def without_case_or_accents(text: str) -> str:
    """Return `text` in lower case and without accents, so that “BETON” finds Béton."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
