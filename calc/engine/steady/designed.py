"""An assembly with the settings that its U-value depends on, so that it has the same one wherever it is used."""

from typing import Annotated, ClassVar, NamedTuple, TypeVar

from msgspec.structs import asdict, replace

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.schema import about
from calc.engine.model.assembly import Assembly, Exposure, Kind
from calc.engine.model.conditions import Conditions
from calc.engine.steady.bridging import resistance_bounds
from calc.engine.steady.estimate import OutOfRange
from calc.engine.steady.framed_section import drawable_framing
from calc.engine.steady.methods import METHOD_TITLES, Method, Transmittance, by_method, transmittance
from calc.engine.steady.stack import LayerStack, stack_of
from calc.engine.steady.standards import StandardName

FramingMethod = Annotated[
    Method | None, about("Framing method", "By default, the headline method.", automatic=True)
]
DesignConditions = Annotated[
    Conditions | None, about("Design conditions", "Air spaces and conductivity curves then follow them.")
]


class DesignedAssembly(Assembly, kw_only=True):
    """An assembly that is part of something larger, with its own settings. A saved one brings them."""

    reference: ClassVar[str] = "designed_assembly"

    standard: Annotated[
        StandardName | None, about(description="By default, that of the whole.", automatic=True)
    ] = None
    method: FramingMethod = None
    conditions: DesignConditions = None


class Settings(NamedTuple):
    standard: StandardName
    conditions: Conditions | None
    method: Method | None


_Designed = TypeVar("_Designed", bound=DesignedAssembly)


def designed(assembly: Assembly, standard: StandardName) -> DesignedAssembly:
    """Return `assembly` with its own settings, and with `standard` if it names none."""
    own = assembly if isinstance(assembly, DesignedAssembly) else DesignedAssembly(**asdict(assembly))
    return own if own.standard else replace(own, standard=standard)


def settings_of(assembly: Assembly, standard: StandardName = "iso6946") -> Settings:
    """Return the assembly's own settings, as `transmittance` takes them.

    A measure, or another place in a building, can take it out of its method's range. The method is then left
    out, so that the headline one stands in.
    """
    own = designed(assembly, standard)
    settings = Settings(own.standard or standard, own.conditions, own.method)
    if own.method and not _covers(own.method, stack_of(own, settings.standard, own.conditions)):
        return settings._replace(method=None)
    return settings


def _covers(method: Method, stack: LayerStack) -> bool:
    """This solves no section."""
    try:
        if method != "numeric_2d":
            by_method(stack, resistance_bounds(stack), method)
        elif stack.framed:
            drawable_framing(stack)
    except OutOfRange:
        return False
    return True


def as_designed(assembly: Assembly) -> Transmittance:
    return transmittance(assembly, *settings_of(assembly))


def method_notices(result: Transmittance) -> list[Notice]:
    """Say so if `result` is not by the assembly's own method."""
    own = designed(result.stack.assembly, "iso6946").method
    if own is None or own == result.method:
        return []
    message = sentence(
        "Its method, “{own_method}”, does not cover it here, so its U-value is by “{used_method}”. The two "
        "methods can differ by more than a change saves.",
        own_method=METHOD_TITLES[own],
        used_method=METHOD_TITLES[result.method],
    )
    return [Notice("method_changes", message)]


def with_usable_method(assembly: _Designed) -> _Designed:
    """Return `assembly` without its method, if that does not cover it."""
    return replace(assembly, method=settings_of(assembly).method)


AnyAssembly = TypeVar("AnyAssembly", bound=Assembly)


def placed(assembly: AnyAssembly, kind: Kind, exposure: Exposure) -> AnyAssembly:
    """Return `assembly` in winter, with the films of the place where it is used."""
    if kind != assembly.kind and {kind, assembly.kind} != {"roof", "ceiling"}:
        assembly = replace(assembly, kind=kind, slope=None, heat_flow_direction=None)
    if assembly.season == "summer":
        assembly = replace(assembly, season="winter", heat_flow_direction=None)
        if isinstance(assembly, DesignedAssembly):
            assembly = replace(assembly, conditions=None)  # they are the summer's
    if exposure == "unheated" and assembly.includes_loft:  # its roof keeps the sun and the night sky
        return assembly
    return assembly if exposure == assembly.exposure else replace(assembly, exposure=exposure)
