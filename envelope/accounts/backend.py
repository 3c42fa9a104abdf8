"""Checks passwords, for our own sign-in page and the admin's alike."""

from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.models import Permission
from django.http import HttpRequest

from envelope.web.rate_limits import sign_in_attempt


class Backend(ModelBackend):
    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **kwargs: Any,
    ) -> Any:
        if request is None:
            return super().authenticate(request, username, password, **kwargs)
        forgive = sign_in_attempt(request, username or "")
        user = super().authenticate(request, username, password, **kwargs)
        if user is not None:
            forgive()
        return user

    def _get_user_permissions(self, user_obj: Any) -> Any:
        """Every member of staff is a curator of the materials."""
        own = user_obj.user_permissions.all()
        return (
            own | Permission.objects.filter(content_type__app_label="materials") if user_obj.is_staff else own
        )
