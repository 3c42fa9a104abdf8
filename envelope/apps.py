from django.apps import AppConfig

from envelope import lookups


class EnvelopeConfig(AppConfig):
    name = "envelope"

    def ready(self) -> None:
        lookups.register()
