from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, CommandParser

from calc.engine.core.messages import sentence
from envelope.accounts.models import Token, User
from envelope.operation.installation import installing, migrate


class Command(BaseCommand):
    help = "Print a new API token, creating the user if need be."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="the user's name")
        parser.add_argument("--staff", action="store_true", help="let the user curate the materials")

    def handle(self, *args: Any, name: str, staff: bool, **options: Any) -> None:
        try:
            name = User._meta.get_field("username").clean(User.normalize_username(name), None)
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from None
        with installing():
            migrate()
            user = User.objects.filter(username=name).first()
            if user is None:
                user = User.objects.create_user(name)
                self.stdout.write(
                    sentence("Created {name}. To allow signing in: envelope changepassword {name}", name=name)
                )
        if not user.is_active:
            raise CommandError(
                sentence("The account {name} is switched off. Make it active in the admin first.", name=name)
            )
        if staff:
            user.is_staff = True
            user.save(update_fields=["is_staff"])
        self.stdout.write(Token.issue(user, "Command line").key)
