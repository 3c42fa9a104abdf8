import os
import tempfile
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from calc.engine.core.messages import sentence
from envelope.operation.backup import BackupError, write_backup
from envelope.operation.installation import installing


class Command(BaseCommand):
    help = "Write everything that is stored to one file. The site can stay in use."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="a new file, such as envelope.zip")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        if file.exists():
            raise CommandError(sentence("{file} exists already. Choose another name.", file=file))
        try:
            # The file gets its name only once it is whole.
            with installing(), tempfile.TemporaryDirectory(dir=file.parent) as folder:
                draft = Path(folder, file.name)
                draft.touch(mode=0o600)
                with draft.open("wb") as stream:
                    rows = write_backup(stream)
                    stream.flush()
                    os.fsync(stream.fileno())
                draft.rename(file)
        except OSError as error:
            raise CommandError(
                sentence("Cannot write {file}: {error}", file=file, error=error.strerror)
            ) from None
        except BackupError as error:
            raise CommandError(error) from None
        self.stdout.write(sentence("Wrote {rows:,} rows to {file}", rows=rows, file=file))
