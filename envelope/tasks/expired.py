from django.db.models.functions import Now

from envelope.tasks.models import KEPT, Task


def clear() -> None:
    """Delete the tasks that ended a while ago, and those that a stopped server left."""
    Task.objects.filter(finished__lt=Now() - KEPT).delete()
    Task.objects.active().filter(heartbeat__lt=Now() - KEPT).delete()
