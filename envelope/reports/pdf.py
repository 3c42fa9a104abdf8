"""A report as PDF. The template gets it as JSON, so no text of a user's is ever read as markup."""

import json
from collections.abc import Collection
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any, Literal

from calc.engine.core.messages import sentence
from envelope.reports import lettering
from envelope.reports.content import Cell, Picture, Report, Table

Paper = Literal["a4", "letter"]
_TEMPLATE = Path(__file__).with_name("report.typ")
_MOST_NAMED = 20
_REMEMBERED_COMPILATIONS = 10  # Typst's own figure


def pdf_of(report: Report, paper: Paper) -> bytes:
    content = _as_json(report, ())
    if missing := lettering.missing_glyphs(content):
        content = _as_json(report, set(missing))
    inputs = {
        "report": content,
        "paper": {"a4": "a4", "letter": "us-letter"}[paper],
        "fonts": json.dumps(lettering.FAMILIES),
        "missing": _missing_notice(missing) if missing else "",
    }
    pdf = lettering.compiler().compile(_TEMPLATE.read_bytes(), format="pdf", sys_inputs=inputs)
    assert isinstance(pdf, bytes)
    _forget_layouts()
    return pdf


def _forget_layouts() -> None:
    """Typst keeps what it has set, tens of megabytes a report, until enough compilations have not used it."""
    compiler = lettering.compiler()
    for _ in range(_REMEMBERED_COMPILATIONS + 1):
        compiler.compile(b"", format="pdf")


def _missing_notice(missing: list[str]) -> str:
    named = ", ".join(map(lettering.code_point, missing[:_MOST_NAMED]))
    if len(missing) > _MOST_NAMED:
        return sentence(
            "The server's fonts lack some characters ({characters} and {count} more), so their Unicode numbers "
            "stand in their place. The XLSX file has the text whole.",
            characters=named,
            count=len(missing) - _MOST_NAMED,
        )
    return sentence(
        "The server's fonts lack some characters ({characters}), so their Unicode numbers stand in "
        "their place. The XLSX file has the text whole.",
        characters=named,
    )


def _as_json(report: Report, missing: Collection[str]) -> str:
    def data(part: Any) -> Any:
        if isinstance(part, str):
            return lettering.settable(lettering.spelt_out(part, missing))
        if isinstance(part, dict):
            return [[data(key), data(value)] for key, value in part.items()]
        if isinstance(part, list | tuple):
            return [data(item) for item in part]
        if isinstance(part, Cell):
            return [data(part.text), data(part.note), part.tone]
        if not is_dataclass(part):
            return part
        members = {field.name: getattr(part, field.name) for field in fields(part)}
        if isinstance(part, Table):
            members["rows"] = part.cells
        written = {name: data(member) for name, member in members.items() if name != "svg"}
        if isinstance(part, Picture):
            written["svg"] = lettering.spelt_out(part.file, missing)
        return written | {"block": type(part).__name__}

    names = ("kind", "title", "facts", "sections", "lists_contents")
    return json.dumps({name: data(getattr(report, name)) for name in names}, ensure_ascii=False)
