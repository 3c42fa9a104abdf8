"""Money, and the controls whose choices come from the building. `{% load economics %}`."""

from collections.abc import Mapping
from typing import Any

from django import template
from django.utils.safestring import SafeString

from calc.engine.core.schema import spec_of
from calc.engine.economics.money import MONEY, show_money
from calc.engine.economics.options import at_example_prices
from envelope.plans.wording import payback, returns
from frontend.live import widgets
from frontend.live.form import Field
from frontend.tools.choices import as_choice

register = template.Library()
register.filter(payback)
register.filter(at_example_prices)
register.simple_tag(returns)


@register.simple_tag(takes_context=True)
def money(context: Any, figures: Any, name: str) -> str:
    """A result's sum or price, in the context's `currency`. Nothing is a dash."""
    value, per = getattr(figures, name), spec_of(type(figures)).fields[name].quantity
    return "–" if value is None else show_money(value, context["currency"], per or MONEY)


@register.simple_tag
def choice(field: Field, choices: Mapping[Any, str], empty: str = "") -> SafeString:
    return widgets.render(as_choice(field, choices), placeholder=empty)


@register.filter
def layer_choices(assembly: Any) -> dict[int, str]:
    layers = enumerate(assembly.layers if assembly else ())
    return {
        index: f"{index + 1} {layer.label}"
        for index, layer in layers
        if layer.enabled and layer.kind != "membrane"
    }
