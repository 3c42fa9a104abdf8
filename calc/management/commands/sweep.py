import signal
import threading
from typing import Any

from django.core.management.base import BaseCommand

from calc.sweeper import keep_sweeping


class Command(BaseCommand):
    help = "Until stopped, queue again the runs that a worker or the broker has lost, and delete old ones."
    requires_system_checks: list[str] = []  # they load every page, and the server makes them

    def handle(self, *args: Any, **options: Any) -> None:
        stop = threading.Event()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: stop.set())
        keep_sweeping(stop)
