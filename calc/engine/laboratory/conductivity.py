"""A conductivity for the conditions of use: temperature, density and exposure, moisture, species of timber."""

from pathlib import Path
from typing import Annotated, Literal

import numpy as np

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.tables import read_table
from calc.engine.core.units import CONDUCTIVITY, DENSITY, FRACTION, NUMBER, TEMPERATURE
from calc.engine.model.material import Conductivity, Density, MaterialTemperature, MaterialUse

_DATA = Path(__file__).parent / "data"
_WATER_DENSITY = 1000.0
_EXPOSURES = {
    "protected_brickwork": "Protected brickwork",
    "protected_concrete": "Protected concrete",
    "exposed": "Exposed to rain",
}


def _columns(name: str) -> dict[str, list[float]]:
    rows = read_table(_DATA / name)
    return {heading: [float(row[heading]) for row in rows] for heading in rows[0]}


MASONRY = _columns("masonry.csv")
MOISTURE = _columns("moisture.csv")


class AdjustedConductivity(Result):
    conductivity: Annotated[float, measure(CONDUCTIVITY)]


def _result(conductivity: float, title: str, source: str, *steps: Step) -> AdjustedConductivity:
    return AdjustedConductivity(conductivity, working=(Working(title, source, steps),))


class HeatedMaterial(MaterialUse, kw_only=True):
    """A library material with a curve, or a curve of one's own."""


class ByTemperature(Document, tag_field="by", tag="temperature"):
    """The mean over a span of temperature."""

    insulation: Annotated[HeatedMaterial, about("Material")]
    hot: Annotated[MaterialTemperature, about("Hot face")]
    cold: Annotated[MaterialTemperature, about("Cold face")]

    def adjusted(self) -> AdjustedConductivity:
        curve, library = self.insulation.value("conductivity_curve"), self.insulation.library
        if not curve:
            message = "Choose a material that has a conductivity curve, or give the curve's points."
            raise InputError("adjustment.insulation.material", "required", message)
        mean = curve.mean(self.hot, self.cold)
        span = f"{TEMPERATURE.show(self.cold)} to {TEMPERATURE.show(self.hot)}"
        middle = TEMPERATURE.show((self.hot + self.cold) / 2)
        how = f"the curve is of tests, so it is read at {middle}" if curve.basis == "mean" else "∫ k dt ÷ Δt"
        warnings = []
        if not curve.covers(self.hot, self.cold):
            warnings.append(
                Notice("beyond_curve", "The span runs beyond the data, which is extended in a straight line.")
            )
        limit = library.max_temperature if library else None
        if limit is not None and max(self.hot, self.cold) > limit:
            warnings.append(
                Notice(
                    "too_hot",
                    sentence(
                        "The material passes its service limit of {limit}.", limit=TEMPERATURE.show(limit)
                    ),
                )
            )
        step = Step(f"Mean from {span}", how, CONDUCTIVITY.show(mean, 4))
        working = Working("Temperature", "Wilkes, Heat Insulation (1950), ch. 4, Eq 4-1", (step,))
        return AdjustedConductivity(mean, warnings=tuple(warnings), working=(working,))


class ByMasonry(Document, tag_field="by", tag="masonry"):
    """Solid brickwork, concrete or stone, from its density."""

    density: Annotated[float, measure(DENSITY, ge=200, le=2400), about("Dry density")]
    exposure: Annotated[
        Literal["protected_brickwork", "protected_concrete", "exposed"],
        about(
            description="Moisture by volume: 1 % in protected brickwork, 3 % in protected concrete, 5 % if exposed.",
            labels=_EXPOSURES,
        ),
    ] = "exposed"

    def adjusted(self) -> AdjustedConductivity:
        conductivity = float(np.interp(self.density, MASONRY["density"], MASONRY[self.exposure]))
        formula = f"interpolated at {DENSITY.show(self.density)}"
        step = Step(_EXPOSURES[self.exposure], formula, CONDUCTIVITY.show(conductivity))
        return _result(conductivity, "Masonry", "BRE Digest 108, Table 5", step)


Moisture = Annotated[float, measure(FRACTION, ge=0, le=1)]
_DryDensity = Annotated[
    Density, about("Dry density", "Only if the moisture is by weight. Without it, it is by volume.")
]


class ByMoisture(Document, tag_field="by", tag="moisture"):
    """Masonry that was measured at one moisture content, and is used at another."""

    conductivity: Annotated[Conductivity, about("Measured conductivity")]
    measured_at: Annotated[Moisture, about("Moisture when measured")]
    used_at: Annotated[Moisture, about("Moisture in use")]
    density: _DryDensity | None = None

    def __post_init__(self) -> None:
        for field in ("measured_at", "used_at"):
            if not 0.01 <= round(share := self.by_volume(getattr(self, field)), 9) <= 0.25:
                message = sentence(
                    "The factors cover 1 % to 25 % by volume, and this is {share}.",
                    share=FRACTION.show(share),
                )
                raise InputError(field, "out_of_range", message)

    def by_volume(self, moisture: float) -> float:
        return moisture * self.density / _WATER_DENSITY if self.density else moisture

    def adjusted(self) -> AdjustedConductivity:
        shares = self.by_volume(self.measured_at), self.by_volume(self.used_at)
        before, after = (float(np.interp(100 * s, MOISTURE["moisture"], MOISTURE["factor"])) for s in shares)
        conductivity = self.conductivity * after / before
        formula = f"{CONDUCTIVITY.show(self.conductivity)} × {after:.3g} ÷ {before:.3g}"
        return _result(
            conductivity,
            "Moisture in masonry",
            "BRE Digest 108, Table 6",
            Step("Factor when measured", f"at {FRACTION.show(shares[0])} by volume", f"{before:.3g}"),
            Step("Factor in use", f"at {FRACTION.show(shares[1])} by volume", f"{after:.3g}"),
            Step("Conductivity in use", formula, CONDUCTIVITY.show(conductivity)),
        )


class ByTimber(Document, tag_field="by", tag="timber"):
    """Oven-dry timber across the grain, from balsa to rock elm."""

    specific_gravity: Annotated[
        float,
        measure(NUMBER, ge=0.16, le=0.76),
        about(description="Oven-dry: 0.45 is 450 kg/m³, or 28 lb/ft³."),
    ]

    def adjusted(self) -> AdjustedConductivity:
        conductivity = CONDUCTIVITY.to_si(1.39 * self.specific_gravity + 0.165, CONDUCTIVITY.ip)
        formula = f"(1.39 × {self.specific_gravity:g} + 0.165) {CONDUCTIVITY.ip}"
        step = Step(f"Oven-dry, at {TEMPERATURE.show(29.44)}", formula, CONDUCTIVITY.show(conductivity))
        return _result(conductivity, "Timber", "MacLean, in Wilkes, Heat Insulation (1950), ch. 4", step)


class ConductivityInput(Document):
    adjustment: Annotated[
        ByTemperature | ByMasonry | ByMoisture | ByTimber,
        about(
            "Conductivity of",
            labels={
                "temperature": "Insulation over a span of temperature",
                "masonry": "Masonry, by density and exposure",
                "moisture": "Masonry, at another moisture content",
                "timber": "Timber, by specific gravity",
            },
        ),
    ]


def conductivity_in_use(given: ConductivityInput) -> AdjustedConductivity:
    """A conductivity by temperature, by masonry density and exposure, by moisture content, or of timber."""
    return given.adjustment.adjusted()
