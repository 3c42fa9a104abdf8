"""What a user should know before relying on a condensation check."""

from collections.abc import Callable, Iterator

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import FRACTION
from calc.engine.moisture.glaser.grid import VapourGrid, grids_of
from calc.engine.moisture.vapour import missing_layers, unchecked_framing
from calc.engine.steady.bridging import MOST_PATHS, path_count
from calc.engine.steady.estimate import is_metal_framed
from calc.engine.steady.stack import LayerStack

_NEARLY_WET = 0.95  # our own threshold: at 0 °C, less than 1 K from the dew point
LEFT_OUT = (
    "The Glaser method follows vapour diffusion alone. It leaves out rain, air leaks, capillary flow, the moisture "
    "that materials store or are built with, and the sun. One air leak can carry more water than all diffusion."
)


def no_verdict(stack: LayerStack) -> Notice:
    """Say why an assembly has no path that can be checked."""
    if missing := missing_layers(stack):
        names = ", ".join(map(stack.assembly.layer_title, missing))
        message = sentence(
            "There is no verdict, because vapour data are missing for {layers}. Give μ with a thickness, or sd, "
            "perms or perm-inches.",
            layers=names,
        )
        return Notice("no_vapour_data", message)
    message = (
        "There is no verdict, because every path runs through framing that is metal or has no vapour data."
    )
    return Notice("no_vapour_data", message)


def cautions(grids: list[VapourGrid], worst: int, grade: Callable[[VapourGrid], int]) -> Iterator[Notice]:
    """`grade` ranks a grid's verdict, from 0 for dry, and `worst` is the highest among `grids`."""
    stack = grids[0].stack
    title = stack.assembly.layer_title
    for resolved in unchecked_framing(stack):
        if is_metal_framed(resolved):
            message = sentence(
                "Only the path between the metal members of {layer} is checked. No vapour passes "
                "through metal, but water can condense on it.",
                layer=title(resolved.index),
            )
        else:
            message = sentence(
                "The framing of {layer} has no vapour data, so its path is not checked. Give it μ.",
                layer=title(resolved.index),
            )
        yield Notice("framing_not_checked", message)
    if (count := path_count(stack)) > MOST_PATHS:
        message = sentence(
            "The framing makes {count:,} different paths. Only the principal ones are checked: the "
            "widest, and those through all the framing on one side of a plane.",
            count=count,
        )
        yield Notice("principal_paths", message)
    for resolved in stack.layers:
        if resolved.layer.air and resolved.weight < 1:
            message = sentence(
                "No drying is credited to the slight ventilation of {layer}.", layer=title(resolved.index)
            )
            yield Notice("slight_ventilation", message)
        if resolved.layer.taper:
            yield Notice(
                "taper", sentence("The check is made where {layer} is thinnest.", layer=title(resolved.index))
            )
        if resolved.layer.inverted_roof:
            message = sentence(
                "Rain that runs under {layer} chills the deck, and is not counted here. Water can "
                "then condense under a light deck.",
                layer=title(resolved.index),
            )
            yield Notice("inverted_roof", message)
    periods = grids[0].periods
    humid_outside = periods.outside_temperature > periods.inside_temperature
    if any((humid_outside & (periods.outside_pressure > grid.saturation[:, 0])).any() for grid in grids):
        yield Notice(
            "outer_condensation", "Water condenses on the outside surface, which is below the dew point."
        )
    if not worst and any(map(_is_nearly_wet, grids)):
        message = sentence(
            "It is only just dry: the humidity inside it passes {humidity}. Colder weather or "
            "damper indoor air could make water condense.",
            humidity=FRACTION.show(_NEARLY_WET),
        )
        yield Notice("little_margin", message)
    yield from _about_ranges(stack, grids, worst, grade)


def _is_nearly_wet(grid: VapourGrid) -> bool:
    """A plane that is no damper than the outer surface only follows the weather."""
    outer = grid.saturation_limits[:, :1] / grid.saturation[:, :1]
    return bool((grid.humidity > outer.clip(_NEARLY_WET)).any())


def _about_ranges(
    stack: LayerStack, grids: list[VapourGrid], worst: int, grade: Callable[[VapourGrid], int]
) -> Iterator[Notice]:
    ranged = {
        resolved.index
        for grid in grids
        for resolved, (low, high) in zip(stack.layers, grid.path.ranges, strict=True)
        if low < high
    }
    if worst and ranged and max(map(grade, grids_of(stack, grids[0].periods, "best"))) < worst:
        names = ", ".join(map(stack.assembly.layer_title, sorted(ranged)))
        message = sentence(
            "The verdict takes the worse end of the range of μ in {layers}, and would be better at the "
            "other. Enter the products' own values to settle it.",
            layers=names,
        )
        yield Notice("depends_on_mu", message)
