"""The Django project, and what users keep."""

import calc.former_names  # noqa: F401
from envelope.celery import app as celery_app

__all__ = ["celery_app"]
