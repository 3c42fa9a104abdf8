"""What is said of each kind of limit on a layer's size.

The sentences take the slots `size`, `bound` and `reached`, which is the figure that the size gives.
"""

from typing import NamedTuple


class LimitWording(NamedTuple):
    name: str  # of the limit, in a list of limits
    axis_title: str
    chart_title: str
    kept: str
    not_needed: str
    out_of_reach: str
    missed_as_entered: str


SAFE_TO_TOUCH = LimitWording(
    name="the surface at or below {bound}",
    axis_title="Surface temperature",
    chart_title="Surface temperature against thickness",
    kept="{size} keeps the surface at or below {bound}.",
    not_needed="This layer is not needed to keep the surface at or below {bound}.",
    out_of_reach="No size keeps the surface at or below {bound}. The thickest, {size}, gives {reached}.",
    missed_as_entered="The {size} entered does not keep the surface at or below {bound}: it gives {reached}.",
)
NO_SWEATING = LimitWording(
    name="the surface dry, at or above {bound}",
    axis_title="Surface temperature",
    chart_title="Surface temperature against thickness",
    kept="{size} keeps the surface dry, at or above {bound}.",
    not_needed="This layer is not needed to keep the surface dry, at or above {bound}.",
    out_of_reach="No size keeps the surface dry, at or above {bound}. The thickest, {size}, gives {reached}.",
    missed_as_entered="The {size} entered does not keep the surface dry, at or above {bound}: it gives {reached}.",
)
HEAT_FLUX = LimitWording(
    name="the heat flux within {bound}",
    axis_title="Heat flux",
    chart_title="Heat flux against thickness",
    kept="{size} keeps the heat flux within {bound}.",
    not_needed="This layer is not needed to keep the heat flux within {bound}.",
    out_of_reach="No size keeps the heat flux within {bound}. The thickest, {size}, gives {reached}.",
    missed_as_entered="The {size} entered does not keep the heat flux within {bound}: it gives {reached}.",
)
HEAT_FLOW = LimitWording(
    name="the heat flow within {bound}",
    axis_title="Heat flow",
    chart_title="Heat flow against thickness",
    kept="{size} keeps the heat flow within {bound}.",
    not_needed="This layer is not needed to keep the heat flow within {bound}.",
    out_of_reach="No size keeps the heat flow within {bound}. The thickest, {size}, gives {reached}.",
    missed_as_entered="The {size} entered does not keep the heat flow within {bound}: it gives {reached}.",
)
