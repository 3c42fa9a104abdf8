"""Features declare themselves where they live, so that adding one changes no central list."""

import pkgutil
from importlib import import_module
from typing import Any


def declared(package: str, attribute: str, module: str | None = None) -> list[Any]:
    """Gather the sequence `attribute` from each module of `package`, or from `module` in each subpackage."""
    if module is None:
        names = [child.name for child in _children(package)]
    else:
        names = [f"{child.name}.{module}" for child in _children(package) if child.ispkg]
        names = [name for name in names if exists(name)]
    return [item for name in names for item in getattr(import_module(name), attribute, ())]


def exists(module: str) -> bool:
    """Whether there is such a file. `find_spec` would also find the former name of a module that has moved."""
    return any(sibling.name == module for sibling in _children(module.rpartition(".")[0]))


def _children(package: str) -> list[pkgutil.ModuleInfo]:
    return list(pkgutil.iter_modules(import_module(package).__path__, f"{package}."))
