from django.contrib.sessions.backends.db import SessionStore

from envelope.accounts.models import IdempotencyKey


def clear() -> None:
    SessionStore.clear_expired()
    IdempotencyKey.objects.expired().delete()
