from django.contrib import admin
from django.contrib.auth import admin as auth_admin
from django.db.models import QuerySet
from django.http import HttpRequest

from calc.engine.core.messages import sentence
from envelope.accounts.links import password_reset_path
from envelope.accounts.models import Token, User


@admin.register(User)
class UserAdmin(auth_admin.UserAdmin):
    actions = ["make_reset_links"]

    @admin.action(description="Make a link to set a new password", permissions=["change"])
    def make_reset_links(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            link = request.build_absolute_uri(password_reset_path(user))
            self.message_user(
                request,
                sentence(
                    "Give this to {user}. It works once, within three days: {link}", user=user, link=link
                ),
            )


@admin.register(Token)
class TokenAdmin(admin.ModelAdmin):
    """For seeing and revoking tokens. Users make their own."""

    list_display = ["name", "user", "created", "last_used"]
    search_fields = ["name", "user__username"]
    readonly_fields = ["user", "created", "last_used"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False
