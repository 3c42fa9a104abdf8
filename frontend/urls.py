"""Each package of pages brings its own `urls` module."""

from calc.engine.core.discovery import declared

urlpatterns = declared("frontend", "urlpatterns", "urls")
