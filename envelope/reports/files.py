"""A report as the files that the pages and the API send."""

import io
import zipfile

from django.http import HttpResponse

from calc.engine.core.units.quantity import current_system
from envelope.reports.content import Report
from envelope.reports.pdf import Paper, pdf_of
from envelope.reports.xlsx import xlsx_of
from envelope.web.downloads import attached

MEDIA_TYPES = {
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "zip": "application/zip",
    "svg": "image/svg+xml",
}


def usual_paper() -> Paper:
    return "letter" if current_system() == "ip" else "a4"


def pdf_file(report: Report, paper: Paper) -> HttpResponse:
    return _attachment(report, "report", "pdf", pdf_of(report, paper))


def xlsx_file(report: Report) -> HttpResponse:
    return _attachment(report, "report", "xlsx", xlsx_of(report))


def drawings_file(report: Report) -> HttpResponse:
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, svg in report.drawings.items():
            archive.writestr(f"{name}.svg", svg)
    return _attachment(report, "drawings", "zip", file.getvalue())


def svg_file(report: Report, name: str) -> HttpResponse:
    return _attachment(report, name, "svg", report.drawings[name].encode())


def _attachment(report: Report, what: str, extension: str, content: bytes) -> HttpResponse:
    return attached(HttpResponse(content, MEDIA_TYPES[extension]), report.title, f"-{what}.{extension}")
