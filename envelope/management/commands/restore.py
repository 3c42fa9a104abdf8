from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import connection

from calc.engine.core.messages import sentence
from envelope.accounts.models import User
from envelope.operation.backup import BackupError, restore_backup
from envelope.operation.installation import installing


class Command(BaseCommand):
    help = "Fill the database from a backup, of either kind of database. Stop the site first."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a file that `backup` wrote")
        parser.add_argument("--replace", action="store_true", help="discard the accounts and work now stored")

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        try:
            with installing(), file.open("rb") as stream:
                if not replace and _in_use():
                    raise CommandError(
                        "This database has accounts. To discard all that it holds, add --replace."
                    )
                rows = restore_backup(stream)
        except OSError as error:
            raise CommandError(
                sentence("Cannot read {file}: {error}", file=file, error=error.strerror)
            ) from None
        except BackupError as error:
            raise CommandError(sentence("{error}\nNothing was changed.", error=error)) from None
        self.stdout.write(sentence("Restored {rows:,} rows from {file}", rows=rows, file=file))


def _in_use() -> bool:
    return User._meta.db_table in connection.introspection.table_names() and User.objects.exists()
