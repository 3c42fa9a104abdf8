from django.contrib import admin
from django.urls import include, path

from envelope.operation.health import health
from envelope.web import refusals

admin.site.site_header = admin.site.site_title = "Envelope"

urlpatterns = [
    path("healthz", health),
    path("admin/", admin.site.urls),
    path("api/v1/", include("envelope.api.urls")),
    path("", include("frontend.urls")),
]

handler400 = refusals.bad_request
handler403 = refusals.forbidden
handler404 = refusals.not_found
handler500 = refusals.server_error
