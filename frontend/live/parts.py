"""Parts of a page that most edits leave as they were."""

from collections.abc import Hashable
from functools import lru_cache

from django.template import Context, Engine, Template
from django.utils.safestring import SafeString

from calc.engine.core.units.quantity import System, current_system


def part(template_name: str, **values: Hashable) -> SafeString:
    """Render a template that sees nothing but `values`, so that the same values need no second rendering.

    They must be immutable and of bounded size.
    """
    return _rendered(Engine.get_default().get_template(template_name), current_system(), **values)


# An edit changes one row of layers and a few headlines. Rendering the rest again would add a seventh to it.
@lru_cache(maxsize=256, typed=True)
def _rendered(template: Template, system: System, /, **values: Hashable) -> SafeString:
    return template.render(Context(values))
