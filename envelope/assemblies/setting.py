"""How an analysis keeps its settings in a design."""

from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from msgspec import defstruct

from calc.engine.core.discovery import declared
from calc.engine.steady.designed import DesignedAssembly

T = TypeVar("T")
_Design = TypeVar("_Design", bound=type[DesignedAssembly])


@dataclass(frozen=True)
class Setting(Generic[T]):
    """A field of `Design`, declared in a module of `envelope.assemblies.settings`, as `SETTINGS`.

    Its name is stored and is part of the API. The default is what a design saved without it gets.
    """

    name: str
    annotation: Any
    default: T
    order: int
    layer_number: str = ""  # its own field, if any, that names a layer by place and must follow it in a move

    def of(self, design: DesignedAssembly) -> T:
        """Return `design.<name>` with its type, which a type checker cannot see on `Design` itself."""
        return getattr(design, self.name)


def design_settings() -> list[Setting[Any]]:
    return sorted(declared("envelope.assemblies.settings", "SETTINGS"), key=lambda setting: setting.order)


def with_settings(base: _Design) -> _Design:
    """Return the class with a field for each declared setting, after its own."""
    names = [*base.__struct_fields__, *(setting.name for setting in design_settings())]
    if twice := {name for name in names if names.count(name) > 1}:
        raise TypeError(f"a design has two fields named {', '.join(sorted(twice))}")
    extended: Any = defstruct(
        base.__name__,
        [(setting.name, setting.annotation, setting.default) for setting in design_settings()],
        bases=(base,),
        module=base.__module__,
        namespace={"__doc__": base.__doc__},
        kw_only=True,
    )
    return extended
