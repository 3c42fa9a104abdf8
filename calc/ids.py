"""Public ids, which cannot be guessed or counted through."""

import secrets

from django.db import models

ID_PATTERN = "[-a-zA-Z0-9_]+"  # for URLs: also fits the slugs of bundled data
_FIVE_BITS = b"abcdefghijklmnopqrstuvwxyz234567" * 8


def new_id() -> str:
    """Return 100 random bits, as 20 letters and digits."""
    return secrets.token_bytes(20).translate(_FIVE_BITS).decode()


def id_field() -> models.CharField:
    return models.CharField(primary_key=True, max_length=100, default=new_id, editable=False)
