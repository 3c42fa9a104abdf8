"""Case-blind lookups that hold in every script. SQLite's own LIKE knows the case of ASCII letters only."""

from typing import Any

from django.db.backends.signals import connection_created
from django.db.models import CharField, TextField
from django.db.models.lookups import IContains, IEndsWith, IExact, IStartsWith


def _casefold(text: object) -> object:
    return text.casefold() if isinstance(text, str) else text


def _add_casefold(connection: Any, **_: Any) -> None:
    if connection.vendor == "sqlite":
        connection.connection.create_function("casefold", 1, _casefold, deterministic=True)


def _as_sqlite(lookup: Any, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
    column, column_parameters = lookup.process_lhs(compiler, connection)
    pattern, pattern_parameters = lookup.process_rhs(compiler, connection)
    comparison = lookup.get_rhs_op(connection, f"casefold({pattern})")
    return f"casefold({column}) {comparison}", [*column_parameters, *pattern_parameters]


def register() -> None:
    """Replace `icontains` and its kin, so that the pages, the API and the admin all search alike."""
    connection_created.connect(_add_casefold)
    for lookup in (IContains, IStartsWith, IEndsWith, IExact):
        case_blind = type(lookup.__name__, (lookup,), {"as_sqlite": _as_sqlite})
        for field in (CharField, TextField):
            field.register_lookup(case_blind)
