"""The Python names of release 0.1.0 that have since moved or changed, kept working for the programs that use them.

Envelope itself uses none of them. A row of the table has one of four forms:

    "old.module": "new.module"                  A module has moved; or a package, with all that it holds.
    "module:Old": "New" or "other.module:New"   Something in a module has another name, or another home.
    "module:Class.old": "new"                   An attribute or a method has another name.
    "module:function(old)": "new" or None       An argument has another name, or is no longer needed.

In the last three, `module` and `Class` are today's names. The `function` is today's too, and may be a method. The
fields of a msgspec Struct can be renamed only with their class, and then `function` is the former name of that class.
"""

import re
import sys
from collections.abc import Callable, Sequence
from functools import wraps
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from operator import attrgetter
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

FORMER_NAMES: dict[str, str | None] = {
    # Modules
    # Names
    # Attributes
    # Arguments
}

_Arguments = dict[str, str | None]


def _todays_module(name: str) -> str | None:
    parts = name.split(".")
    for length in range(len(parts), 1, -1):
        if moved_to := FORMER_NAMES.get(".".join(parts[:length])):
            return ".".join([moved_to, *parts[length:]])
    return None


def _rows_of(module: str) -> dict[str, Any]:
    prefix = f"{module}:"
    return {key.removeprefix(prefix): now for key, now in FORMER_NAMES.items() if key.startswith(prefix)}


def _taking(function: Callable[..., Any], former: _Arguments) -> Callable[..., Any]:
    """Return `function` as one that also takes these former keywords."""

    @wraps(function, updated=())
    def call(*arguments: Any, **keywords: Any) -> Any:
        for old in former.keys() & keywords.keys():
            value = keywords.pop(old)
            if new := former[old]:
                keywords[new] = value
        return function(*arguments, **keywords)

    return call


def _class_taking(current: type, former: _Arguments) -> type:
    """Return a class that stands for `current`, and whose call also takes these former keywords."""
    behaviour = {
        "__call__": staticmethod(_taking(current, former)),
        "__getattr__": lambda _, name: getattr(current, name),
        "__instancecheck__": lambda _, value: isinstance(value, current),
    }
    return type("FormerClass", (type,), behaviour)(current.__name__, (), {})


def _add_former_names(module: ModuleType) -> None:
    names: dict[str, str] = {}
    arguments: dict[str, _Arguments] = {}
    for key, now in _rows_of(module.__name__).items():
        if argument := re.fullmatch(r"(.+)\((\w+)\)", key):
            arguments.setdefault(argument[1], {})[argument[2]] = now
        elif "." in key:
            class_name, attribute = key.split(".")
            setattr(getattr(module, class_name), attribute, property(attrgetter(now)))
        else:
            names[key] = now if ":" in now else f"{module.__name__}:{now}"

    for path in arguments.keys() - names.keys():
        class_name, _, function = path.rpartition(".")
        holder = getattr(module, class_name) if class_name else module
        setattr(holder, function, _taking(getattr(holder, function), arguments[path]))

    def find(name: str) -> Any:
        """Resolved only when asked for, since the new home may lie in a higher layer."""
        if name not in names:
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
        found = resolve_name(names[name])
        return _class_taking(found, arguments[name]) if name in arguments else found

    vars(module)["__getattr__"] = find


class _MovedLoader(Loader):
    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(_todays_module(module.__name__) or "")


class _ChangedLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _add_former_names(module)


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: Any = None) -> ModuleSpec | None:
        if _todays_module(name):
            return ModuleSpec(name, _MovedLoader())
        if _rows_of(name) and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _ChangedLoader(name, spec.origin)
            return spec
        return None


sys.meta_path.insert(0, _Finder())
