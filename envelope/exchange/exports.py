"""The files that a user downloads."""

from django.http import HttpResponse

from envelope.assemblies.design import Design
from envelope.exchange.archive import Archive
from envelope.exchange.idf_export import idf_of
from envelope.web.downloads import attached


def idf_file(design: Design) -> HttpResponse:
    return attached(HttpResponse(idf_of(design), "text/plain; charset=utf-8"), design.title, ".idf")


def json_file(archive: Archive, title: str) -> HttpResponse:
    return attached(HttpResponse(archive.to_json(), "application/json"), title, ".envelope.json")
