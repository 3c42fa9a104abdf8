"""The choices behind a design's moisture check."""

from typing import Annotated, Any, Literal

from calc.engine.climate.months import MONTHS
from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.schema import Document, about, measure
from calc.engine.model.conditions import Humidity

IndoorModel = Literal["continental", "humidity_class", "fixed"]
MODELS = {
    "continental": "Follows the outdoor temperature (continental)",
    "humidity_class": "Outdoor air plus a humidity class (maritime)",
    "fixed": "Fixed temperature and humidity",
}
CHECKS = {"annual": "The site's year", "conditions": "One set of conditions", "din4108": "DIN 4108-3 periods"}

_CLASSES: dict[Any, str] = {
    1: "1: storage",
    2: "2: offices, and homes in normal use",
    3: "3: occupancy not known",
    4: "4: kitchens and sports halls",
    5: "5: laundries and pools",
}
_MONTHS: dict[Any, str] = dict(enumerate(MONTHS, 1))
Month = Annotated[Literal[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], about("Month drawn", labels=_MONTHS)]
SkyCooling = Annotated[
    bool,
    about("Cooled by the night sky", "For a roof: the outside is 2 K (3.6 °F) colder, after ISO 13788."),
]
WithRemedies = Annotated[bool, about(description="Also search for changes that cure the assembly.")]
Check = Annotated[Literal["annual", "conditions", "din4108"], about("Check over", labels=CHECKS)]
Absorbent = Annotated[
    bool,
    about("The wet layers absorb water", "Like masonry and timber. This doubles the water that is allowed."),
]


class Indoor(Document, kw_only=True):
    """Indoor air through the year: by `humidity_class`, at a fixed `relative_humidity`, or else continental."""

    model: Annotated[IndoorModel | None, about("Indoor air", labels=MODELS)] = None
    temperature: Annotated[
        Annotated[float, measure(units.TEMPERATURE, ge=-60, le=60)] | None,
        about(
            "Indoor temperature", "By default 20 °C (68 °F), rising in a continental summer to 25 °C (77 °F)."
        ),
    ] = None
    humidity_class: Annotated[Literal[1, 2, 3, 4, 5] | None, about(labels=_CLASSES)] = None
    relative_humidity: Annotated[Humidity | None, about("Indoor humidity")] = None
    occupancy: Literal["normal", "high"] = "normal"  # for the continental model

    def __post_init__(self) -> None:
        if self.model is None and self.humidity_class is not None and self.relative_humidity is not None:
            raise InputError(
                "relative_humidity", "conflict", "Give a humidity class or a humidity, not both."
            )

    @property
    def chosen(self) -> IndoorModel:
        if self.model is None and self.relative_humidity is not None:
            return "fixed"
        return self.model or ("continental" if self.humidity_class is None else "humidity_class")


class MoistureOptions(Document, kw_only=True):
    """How a design is checked for condensation."""

    check: Check = "annual"
    indoor: Indoor = Indoor(model="continental")
    sky_cooling: SkyCooling = False
    month: Month | None = None
    absorbent: Absorbent = False
