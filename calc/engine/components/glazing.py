"""The centre-of-glass U-value, by the method of EN 673."""

from typing import Annotated, Literal, NamedTuple

import numpy as np
from msgspec import Meta

from calc.engine.components.quantities import GivenShare, GivenU
from calc.engine.core import units
from calc.engine.core.results import Step, Working
from calc.engine.core.schema import Document, Noun, about, measure
from calc.engine.model.material import Emittance
from calc.engine.physics.radiation import effective_emittance, radiant_coefficient

UNCOATED = 0.837
_MEAN, _DIFFERENCE = 283.0, 15.0  # K, the standard's boundary values
_OUTSIDE_CONDUCTANCE = 25.0
_GLASS_CONDUCTIVITY = 1.0
# Density, viscosity, conductivity and specific heat at 10 °C.
_GASES = {
    "air": np.array((1.232, 1.761e-5, 0.02496, 1008)),
    "argon": np.array((1.699, 2.164e-5, 0.01684, 519)),
    "krypton": np.array((3.560, 2.400e-5, 0.00900, 245)),
    "xenon": np.array((5.689, 2.226e-5, 0.00529, 161)),
}
# A and n of Nu = A (Gr Pr)^n, then the convection at the inside face: ISO 6946's where heat flows up.
_POSITIONS = {"vertical": (0.035, 0.38, 3.6), "sloped": (0.10, 0.31, 5.0), "horizontal": (0.16, 0.28, 5.0)}


class GlazingCavity(Document):
    width: Annotated[float, measure(units.THICKNESS, ge=0.003, le=0.1)] = 0.016
    gas: Literal["air", "argon", "krypton", "xenon"] = "air"
    fill: Annotated[GivenShare, about("Gas fill", "By volume. The rest is air.")] = 0.9
    outer_emissivity: Annotated[
        Emittance, about(description="Corrected: 0.837 for plain glass, about 0.03 for a soft coating.")
    ] = UNCOATED
    inner_emissivity: Emittance = UNCOATED

    def conductance(self, difference: float, position: str) -> float:
        """Return hs [W/(m²·K)] with `difference` across the cavity."""
        density, viscosity, conductivity, heat = (
            self.fill * _GASES[self.gas] + (1 - self.fill) * _GASES["air"]
        ).tolist()
        grashof = 9.81 * self.width**3 * difference * density**2 / (_MEAN * viscosity**2)
        factor, power, _ = _POSITIONS[position]
        prandtl = viscosity * heat / conductivity
        nusselt = max(1.0, factor * (grashof * prandtl) ** power)
        emittance = effective_emittance(self.outer_emissivity, self.inner_emissivity)
        mean = _MEAN - units.KELVIN
        return radiant_coefficient(emittance, mean, mean) + nusselt * conductivity / self.width


class DeclaredGlass(Document, tag="declared", tag_field="method"):
    """A declared centre-of-glass U-value."""

    u_value: GivenU

    def solve(self) -> tuple[float, tuple[Working, ...]]:
        return self.u_value, ()


class GlazingResistances(NamedTuple):
    """In m²·K/W, from outside."""

    outside: float
    pane: float  # of each one
    cavities: list[float]
    inside: float

    @property
    def glass(self) -> float:
        return (len(self.cavities) + 1) * self.pane

    @property
    def total(self) -> float:
        return self.outside + self.glass + sum(self.cavities) + self.inside


class Glazing(Document, tag="en673", tag_field="method"):
    """Panes and cavities, by EN 673."""

    cavities: Annotated[
        tuple[Annotated[GlazingCavity, about("Cavity")], ...],
        Meta(max_length=4),
        about(description="From outside. None is single glass.", row=Noun("Cavity", "cavity")),
    ] = ()
    pane_thickness: Annotated[float, measure(units.THICKNESS, ge=0.001, le=0.05)] = 0.004
    room_emissivity: Annotated[Emittance, about(description="Of the face towards the room.")] = UNCOATED
    position: Annotated[
        Literal["vertical", "sloped", "horizontal"],
        about(labels={"sloped": "At 45°, heat flow up", "horizontal": "Horizontal, heat flow up"}),
    ] = "vertical"

    def resistances(self) -> GlazingResistances:
        gaps = [1.0] * len(self.cavities)
        for _ in range(8):  # the cavities share the 15 K by their resistances, which converge in three passes
            gaps = [
                1 / cavity.conductance(_DIFFERENCE * gap / sum(gaps), self.position)
                for cavity, gap in zip(self.cavities, gaps, strict=True)
            ]
        _, _, convection = _POSITIONS[self.position]
        inside = 1 / (convection + 4.1 * self.room_emissivity / UNCOATED)  # 1 / (hc + hr)
        pane = self.pane_thickness / _GLASS_CONDUCTIVITY
        return GlazingResistances(1 / _OUTSIDE_CONDUCTANCE, pane, gaps, inside)

    def solve(self) -> tuple[float, tuple[Working, ...]]:
        """Return Ug and its working."""
        parts = self.resistances()
        glass, gaps, u_value = parts.glass, parts.cavities, 1 / parts.total
        show = units.RESISTANCE.show
        steps = (
            Step("Outside film", "1 / he", show(parts.outside)),
            Step("Glass", f"{len(gaps) + 1} × {units.THICKNESS.show(self.pane_thickness)}", show(glass)),
            *(Step(f"Cavity {n}", "1 / (hr + Nu·λ / s)", show(gap)) for n, gap in enumerate(gaps, 1)),
            Step("Inside film", "1 / hi", show(parts.inside)),
            Step("Ug", "1 / ΣR", units.U_VALUE.show(u_value)),
        )
        return u_value, (Working("Centre of glass", "EN 673", steps),)


Glass = Annotated[
    DeclaredGlass | Glazing, about(labels={"declared": "Declared Ug", "en673": "Panes and cavities (EN 673)"})
]
