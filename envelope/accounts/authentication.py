"""`Authorization: Token …`, or `Bearer …`, which generated clients send unless told otherwise."""

from datetime import timedelta

from django.utils import timezone
from rest_framework import authentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request

from envelope.accounts.models import Token, User, digest_of

_USE_RECORDED_EVERY = timedelta(minutes=5)  # so that a calculation is not also a write


class TokenAuthentication(authentication.TokenAuthentication):
    def authenticate(self, request: Request) -> tuple[User, Token] | None:
        match request.headers.get("Authorization", "").split():
            # Any other bearer token may be meant for a proxy in front.
            case [scheme, key] if scheme.lower() == "bearer" and key.startswith(Token.PREFIX):
                return self.authenticate_credentials(key)
        return super().authenticate(request)

    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        found = Token.objects.filter(digest=digest_of(key))
        token = found.select_related("user").first()
        if token is None or not token.user.is_active:
            raise AuthenticationFailed("This token is unknown or revoked. Make one on your account page.")
        now = timezone.now()
        if token.last_used is None or now - token.last_used > _USE_RECORDED_EVERY:
            found.update(last_used=now)
        return token.user, token
