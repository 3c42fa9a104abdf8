from django.urls import path
from drf_spectacular.views import SpectacularSwaggerSplitView

from calc.engine.core.discovery import declared
from envelope.api.idempotency import taking_keys
from envelope.api.schema_view import SchemaView

app_name = "api"
urlpatterns = [
    path("schema/", SchemaView.as_view(), name="schema"),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="api:schema"), name="docs"),
    *map(taking_keys, declared("envelope.api.endpoints", "urlpatterns")),
]
