from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db.models.functions import Now

from calc import broker
from calc.engine.core.messages import sentence
from calc.models import Chunk, State
from calc.sweeper import SILENCE


class Command(BaseCommand):
    help = (
        "Fail if the database or the broker is out of reach, or if the named service leaves its work undone."
    )
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("service", choices=["worker", "sweeper"])

    def handle(self, *args: Any, service: str, **options: Any) -> None:
        try:
            broker.queue_length()
            overdue = Chunk.objects.filter(heartbeat__lt=Now() - 3 * SILENCE)
            abandoned, waiting = (overdue.filter(state=s).exists() for s in (State.RUNNING, State.QUEUED))
            working = Chunk.objects.filter(state=State.RUNNING).exists()
        except Exception as error:  # each transport has errors of its own
            raise CommandError(
                sentence("The database or the broker does not answer: {error}", error=error)
            ) from None
        if service == "sweeper" and abandoned:
            raise CommandError("A run has lost its worker, and has not been queued again.")
        if service == "worker" and waiting and not working:
            raise CommandError("Runs are waiting, and no worker takes them.")
