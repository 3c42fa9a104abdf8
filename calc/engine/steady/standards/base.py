"""What a standard decides: surface films, air spaces and the way framing is counted."""

from abc import ABC, abstractmethod
from pathlib import Path
from typing import Literal

from calc.engine.core.tables import read_table
from calc.engine.model.assembly import Air, Assembly, Direction

DATA = Path(__file__).parent / "data"
SPACE_TABLE = {row["space"]: row for row in read_table(DATA / "spaces.csv")}


def direction_of(flow_angle: float) -> Direction:
    """Flow within 30° of the horizontal counts as horizontal (ISO 6946)."""
    return "up" if flow_angle < 60 else "down" if flow_angle > 120 else "horizontal"


class Standard(ABC):
    """Resistances are in m²·K/W. A `flow_angle` is 0 for heat flow up, 90 horizontal and 180 down."""

    name: str
    title: str
    framing_method: Literal["combined", "parallel_path"] = "parallel_path"
    has_zone_method = False  # for metal members
    film_source: str
    air_source: str
    deepest_air_space = float("inf")  # m, beyond which `air_space` is out of its range
    follows_wind = True
    follows_temperature = True

    @abstractmethod
    def still_air(self, flow_angle: float, emittance: float) -> float:
        """Return the film of a surface in still air."""

    @abstractmethod
    def outdoor(self, assembly: Assembly) -> float:
        """Return the film of the outer surface in the open."""

    @abstractmethod
    def air_space(
        self, thickness: float, air: Air, flow_angle: float, mean: float, difference: float
    ) -> float:
        """Return the resistance of an unventilated space at a mean temperature and a difference across it."""

    def reference_state(self, assembly: Assembly) -> tuple[float, float]:
        """Return the mean temperature, and the difference across an air space, when no conditions are given."""
        return 10.0, 5.0

    def open_share(self, air: Air) -> float:
        """Return how far a space counts as well ventilated, 0 to 1, by the rule of ISO 6946."""
        if air.space:
            return float(SPACE_TABLE[air.space]["ventilated"] == "yes")
        if air.ventilation == "slight":
            return ((air.openings_mm2 or 1000) - 500) / 1000
        return float(air.ventilation == "well")

    def ventilated_space(self, air: Air) -> float | None:
        """Return the tabulated resistance of a ventilated space, to which the outer film is added.

        None means that there is no such figure, and the space is still air at the face of the assembly.
        """
        figure = SPACE_TABLE[air.space].get(self.name) if air.space else None
        return float(figure) if figure else None
