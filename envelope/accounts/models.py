import hashlib
import secrets
from datetime import timedelta
from typing import Any, Self

from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils import timezone

from calc.ids import id_field


class User(AbstractUser):
    """Our own model from the start, because swapping it later has no easy migration."""


def digest_of(key: str) -> str:
    # A key is 192 random bits, so it needs neither salt nor a slow hash.
    return hashlib.sha256(key.encode()).hexdigest()


class TokenQuerySet(models.QuerySet["Token"]):
    def visible_to(self, user: Any) -> Self:
        return self.filter(user=user) if user.is_authenticated else self.none()


class Token(models.Model):
    """Lets a program act as its user. Only the key's digest is stored."""

    PREFIX = "envelope_"  # lets a scanner spot a leaked key

    id = id_field()
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=100, help_text="What will use it, so that you know it later.")
    digest = models.CharField(max_length=64, unique=True, editable=False)
    created = models.DateTimeField(auto_now_add=True)
    last_used = models.DateTimeField(null=True, editable=False)

    objects = TokenQuerySet.as_manager()

    key: str  # only on the instance that `issue` returns

    class Meta:
        ordering = ["-created"]
        verbose_name = "API token"

    def __str__(self) -> str:
        return self.name

    @classmethod
    def issue(cls, user: Any, name: str) -> "Token":
        key = cls.PREFIX + secrets.token_hex(24)
        token = cls.objects.create(user=user, name=name, digest=digest_of(key))
        token.key = key
        return token


class IdempotencyKeyQuerySet(models.QuerySet["IdempotencyKey"]):
    def expired(self) -> Self:
        return self.filter(created__lt=timezone.now() - IdempotencyKey.LIFE)


class IdempotencyKey(models.Model):
    """A request that is to be carried out only once, and its reply. `envelope.api.idempotency` keeps these."""

    LIFE = timedelta(hours=24)

    id = id_field()
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    digest = models.CharField(max_length=64)  # of the key
    fingerprint = models.CharField(max_length=64)  # of the request
    created = models.DateTimeField(auto_now_add=True, db_index=True)
    deadline = models.DateTimeField()  # with no reply by then, the request is taken to be dead
    has_written = models.BooleanField(default=False)
    sealed_reply = models.BinaryField(null=True)

    objects = IdempotencyKeyQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "digest"], name="one_request_for_a_key")]

    def __str__(self) -> str:
        return self.digest
