"""A table as CSV, written while it is sent."""

import csv
import io
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from typing import Any

from django.http import StreamingHttpResponse

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units.quantity import current_system, unit_system
from calc.models import Run
from envelope.web.downloads import attached
from materials.tables.formulas import csv_row

_ROWS_AT_ONCE = 2000


def run_table(run: Run, case: str | None) -> StreamingHttpResponse:
    if run.result is None:
        raise InputError(
            "",
            "not_done",
            sentence("This run has no results, because its state is “{state}”.", state=run.state),
        )
    if case is None:
        return csv_response(run.name, run.job.rows(run.inputs, run.result, None))
    if not hasattr(run.result, "cases"):
        raise InputError("case", "unknown_field", "This kind of run has no cases. Leave out “case”.")
    if not case.isdecimal() or len(case) > 9:
        raise InputError("case", "invalid_type", "Give a whole number, counted from 0.")
    return csv_response(f"{run.name} case {case}", run.job.rows(run.inputs, run.result, int(case)))


def csv_response(name: str, table: Iterable[Sequence[Any]]) -> StreamingHttpResponse:
    rows, system = iter(table), current_system()

    def next_block() -> str:
        with unit_system(system):  # the request's own has ended by the time these are read
            text = io.StringIO()
            csv.writer(text).writerows(map(csv_row, islice(rows, _ROWS_AT_ONCE)))
            return text.getvalue()

    # The first is made now, so that a refusal is still a 400. The mark makes Excel read UTF-8.
    blocks = chain(["\ufeff" + next_block()], iter(next_block, ""))
    return attached(StreamingHttpResponse(blocks, content_type="text/csv; charset=utf-8"), name, ".csv")
