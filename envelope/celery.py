"""Celery: on Redis where `REDIS_URL` is set, and otherwise on files in the data folder."""

import os
from typing import Any

from celery import Celery, signals
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "envelope.settings")
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")  # they load every page, and the server makes them


def _broker() -> dict[str, Any]:
    if settings.REDIS_URL:
        options = {"socket_connect_timeout": 2, "socket_timeout": 5, "max_retries": 0}
        return {"broker_url": settings.REDIS_URL, "broker_transport_options": options}
    queue, control = settings.HOME / "broker" / "queue", settings.HOME / "broker" / "control"
    queue.mkdir(parents=True, exist_ok=True)
    return {
        "broker_url": "filesystem://localhost",
        "broker_transport": "calc.broker:FileTransport",
        "broker_transport_options": {
            "data_folder_in": str(queue),
            "data_folder_out": str(queue),
            "control_folder": str(control),
            "polling_interval": 0.1,
        },
    }


def _configuration() -> dict[str, Any]:
    return _broker() | {
        "imports": ["calc.tasks"],
        "task_ignore_result": True,
        "worker_prefetch_multiplier": 1,
        "worker_enable_remote_control": False,
        "broker_connection_retry_on_startup": True,
        "broker_connection_max_retries": None,
        "worker_cancel_long_running_tasks_on_connection_loss": True,  # as in Celery 6; it warns otherwise
    }


app = Celery("envelope")
app.add_defaults(_configuration)
app.set_default()


@signals.setup_logging.connect
def _keep_djangos_logging(**_: Any) -> None:
    """Celery leaves logging alone if anything listens for this."""


@signals.celeryd_init.connect
def _on_worker_start(**_: Any) -> None:
    from calc.workers import follow_supervisor  # models cannot be imported this early

    follow_supervisor()
