"""Celery: on Redis where `REDIS_URL` is set, and otherwise on files in the data folder."""

import os
import sys
from importlib import import_module
from typing import Any

from celery import Celery, signals
from celery.loaders.app import AppLoader
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "envelope.settings")
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")  # they load every page, and the server makes them
# Celery prefers these to what it is told, but they can only be meant for another application.
for _name in ["BROKER_URL", "BROKER_READ_URL", "BROKER_WRITE_URL", "RESULT_BACKEND", "CONFIG_MODULE"]:
    os.environ.pop(f"CELERY_{_name}", None)


class Loader(AppLoader):
    def import_from_cwd(self, module: str, imp: Any = None, package: str | None = None) -> Any:
        """Import as Python does. Celery would look in the current folder first."""
        return import_module(module, package)


def _broker() -> dict[str, Any]:
    if settings.REDIS_URL:
        options = {"socket_connect_timeout": 2, "socket_timeout": 5, "max_retries": 0}
        return {"broker_url": settings.REDIS_URL, "broker_transport_options": options}
    queue = settings.HOME / "broker" / "queue"
    queue.mkdir(mode=0o700, parents=True, exist_ok=True)
    return {
        "broker_url": "files://localhost",
        "broker_transport": "calc.broker:FileTransport",
        "broker_transport_options": {"data_folder_in": str(queue), "polling_interval": 0.1},
    }


def _configuration() -> dict[str, Any]:
    return _broker() | {
        "imports": ["calc.tasks"],
        "task_default_queue": "envelope",  # another application in the same Redis may use "celery"
        "task_ignore_result": True,
        "worker_prefetch_multiplier": 1,
        "worker_enable_remote_control": False,
        "broker_connection_retry_on_startup": True,
        "broker_connection_max_retries": None,
        "worker_cancel_long_running_tasks_on_connection_loss": True,  # as in Celery 6; it warns otherwise
    }


_import_path = sys.path.copy()
app = Celery("envelope", loader="envelope.celery:Loader")
sys.path[:] = _import_path  # Celery has put the current folder first
app.add_defaults(_configuration)
app.set_default()


@signals.setup_logging.connect
def _keep_djangos_logging(**_: Any) -> None:
    """Celery leaves logging alone if anything listens for this."""


@signals.celeryd_init.connect
def _on_worker_start(**_: Any) -> None:
    from calc.workers import follow_supervisor  # models cannot be imported this early

    follow_supervisor()
