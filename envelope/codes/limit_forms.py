"""The admin's rows of limits. A bare number is in the unit of the limit that it replaces or stands beside."""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from django import forms
from django.forms.models import BaseInlineFormSet

from calc.engine.codes.energy_code import SUBJECT_TITLES, quantity_of
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units.numbers import split_number
from calc.engine.core.units.quantity import Quantity
from envelope.codes.models import StoredLimit

Row = tuple[str, str]  # a subject and its value, as text


def unit_of(subject: str, value: str) -> str | None:
    """Return the unit that a limit is written in: "" for a bare number, and None if it cannot be read."""
    quantity = quantity_of(subject)
    try:
        quantity.parse(value)
        if label := re.match(r"\s*R(SI)?", value, re.IGNORECASE):
            return quantity.si if label[1] else quantity.ip
        return split_number(value)[1]
    except InputError:
        return None


def unit_for_bare_number(quantity: Quantity, rows: Iterable[Row]) -> str | None:
    """Return the unit of the `rows` of this quantity. None if they differ, or there are none among inch-pound."""
    sizes: dict[Quantity, dict[float, str]] = {}
    for subject, value in rows:
        if (unit := unit_of(subject, value)) is not None:
            own = quantity_of(subject)
            sizes.setdefault(own, {})[round(own.to_si(1, unit or own.si), 9)] = unit or own.si
    if quantity in sizes:
        return next(iter(sizes[quantity].values())) if len(sizes[quantity]) == 1 else None
    is_all_si = all(units.keys() == {1} for units in sizes.values())
    return quantity.si if is_all_si or quantity.si == quantity.ip else None


class LimitForm(forms.ModelForm):
    class Meta:
        model = StoredLimit
        fields = ["subject", "zones", "value", "insulation", "averaged", "with_soil", "confirmed"]
        widgets = {
            "zones": forms.TextInput({"size": 10}),
            "value": forms.TextInput({"size": 19}),
            "insulation": forms.TextInput({"size": 24}),
        }

    def __init__(self, *args: Any, beside: Iterable[Row] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.beside = list(beside)

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        subject, value = given.get("subject"), given.get("value", "")
        if subject and "value" in self.changed_data and unit_of(subject, value) is not None:
            try:
                quantity_of(subject).parse(value, typed=True)  # a stored limit is read with fewer questions
            except InputError as error:
                self.add_error("value", error.problems[0].message)
                return given
        if not subject or not {"subject", "value"} & {*self.changed_data} or unit_of(subject, value) != "":
            return given
        quantity, before = quantity_of(subject), (self.instance.subject, self.instance.value)
        is_retyped = unit_of(*before) is not None and quantity_of(before[0]) == quantity
        unit = unit_for_bare_number(quantity, [before] if is_retyped else self.beside)
        if unit is None:
            message = sentence(
                "This code has more than one system of units. Type {value} {ip} or {value} {si}.",
                value=value,
                ip=quantity.ip,
                si=quantity.si,
            )
            self.add_error("value", message)
        elif unit != quantity.si:
            given["value"] = f"{value} {unit}"
        return given


class LimitFormSet(BaseInlineFormSet):
    def get_form_kwargs(self, index: int | None) -> dict[str, Any]:
        return {**super().get_form_kwargs(index), "beside": self._rows if self.is_bound else ()}

    @cached_property
    def _rows(self) -> list[Row]:
        """The stored limits, and those that are typed with a unit in this very form."""
        prefixes = map(self.add_prefix, range(self.total_form_count()))
        typed = [(self.data.get(f"{at}-subject", ""), self.data.get(f"{at}-value", "")) for at in prefixes]
        stored = [(limit.subject, limit.value) for limit in self.get_queryset()]
        return stored + [row for row in typed if row[0] in SUBJECT_TITLES and unit_of(*row)]
