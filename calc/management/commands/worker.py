from typing import Any

from celery import current_app
from django.core.management.base import BaseCommand

from calc.workers import WORKER_ARGUMENTS


class Command(BaseCommand):
    help = "Work on runs, one chunk at a time. Start one for each core that runs may use."
    requires_system_checks: list[str] = []  # they load every page, and the server makes them

    def handle(self, *args: Any, **options: Any) -> None:
        current_app.worker_main(WORKER_ARGUMENTS)
