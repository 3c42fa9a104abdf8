import threading
from typing import Any

from django.core.management.base import BaseCommand

from calc.children import on_stop
from calc.sweeper import keep_sweeping


class Command(BaseCommand):
    help = "Until stopped, queue again the runs that a worker or the broker has lost, and delete old ones."
    requires_system_checks: list[str] = []  # they load every page, and the server makes them

    def handle(self, *args: Any, **options: Any) -> None:
        stop = threading.Event()
        on_stop(stop.set)
        keep_sweeping(stop)
