from collections.abc import Iterator, Sequence
from typing import Any

from calc.engine.core import units
from calc.engine.core.jobs import Job
from calc.engine.economics import search
from calc.engine.economics.options import at_example_prices


def _rows(
    request: search.SearchInput, result: search.SearchResult, case: int | None
) -> Iterator[Sequence[Any]]:
    """The front, and the lowest life-cycle cost if that lies off it."""
    unit = f", {result.currency}" if result.currency else ""
    money = [title + unit for title in ("First cost", "First year's bill", "Life-cycle cost")]
    yield [
        "Variant",
        *(decision.title for decision in result.decisions),
        f"Energy a year, {units.ENERGY.unit}",
        *money,
        "Prices",
    ]
    for point in dict.fromkeys([*result.front, *([result.best] if result.best else [])]):
        options = [
            decision.options[pick] for decision, pick in zip(result.decisions, point.options, strict=True)
        ]
        yield [
            point.variant,
            *options,
            units.ENERGY.from_si(point.energy_kwh),
            point.first_cost,
            point.bill,
            point.life_cycle_cost,
            "examples" if at_example_prices(result) else "as entered",
        ]


SEARCH = Job("search", search.chunks, search.scan, search.conclude, _rows, search.prepare)
JOBS = (SEARCH,)
