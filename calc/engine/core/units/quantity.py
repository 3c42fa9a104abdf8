"""A kind of quantity: how it is read, converted and shown."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from typing import Literal

from calc.engine.core.errors import InputError
from calc.engine.core.messages import one_of, sentence
from calc.engine.core.units.numbers import Written, round_figures, scan, which_of
from calc.engine.core.units.slashes import Fractions, Slashed
from calc.engine.core.units.symbols import FOOT, INCH, parse_unit, tidy

System = Literal["si", "ip"]
_system: ContextVar[System] = ContextVar("unit_system", default="si")
_PAIR = re.compile(r" *(\d{1,9}) */ *(\d{1,9}) *")
_SECOND_NUMBER = re.compile(r"(?:[-~±…÷]|\.\.+|to|bis|تا)? *\d(?!/[^\W\d])")


def current_system() -> System:
    return _system.get()


@contextmanager
def unit_system(system: System) -> Iterator[None]:
    """Word the block's messages, working and drawings in `system`. Numbers stay SI."""
    token = _system.set(system)
    try:
        yield
    finally:
        _system.reset(token)


@dataclass(frozen=True)
class Quantity:
    """`si` is the unit of a bare number; pages show `metric` (by default the same) or `ip`."""

    name: str
    si: str
    ip: str
    metric: str | None = None
    figures: int = 3
    most_decimals: int = 12
    slips: tuple[str, ...] = ()  # units that a number far out of range was probably meant in
    _: KW_ONLY
    fractions: Fractions = "unmistakable"
    in_thousands: bool = False  # so that 1.800 on a page may be a German 1800

    @property
    def unit(self) -> str:
        """The unit shown in the current system."""
        if _system.get() == "ip":
            return self.ip
        return self.si if self.metric is None else self.metric

    def caption(self, title: str) -> str:
        """Return what a field named `title` is called in the current system."""
        return title

    def to_si(self, value: float, unit: str) -> float:
        return value * self._factor(unit)

    def from_si(self, value: float, unit: str | None = None) -> float:
        """Convert to `unit`, by default the one shown. Linear quantities take arrays too."""
        return value / self._factor(self.unit if unit is None else unit)

    def parse(self, text: str, unit: str | None = None, *, typed: bool = False) -> float:
        """Read `text` as an SI value. A bare number is in `unit`, by default SI.

        Where a person `typed` it, a slash or a point that could mean two things is asked about.
        """
        return self._converted(scan(text), unit, typed)

    def _converted(self, number: Written, shown: str | None, typed: bool) -> float:
        unit = number.rest or (self.si if shown is None else shown)
        if isinstance(number.size, Slashed):
            value = number.sign * self._unslashed(number.size, unit, bare=not number.rest, typed=typed)
        else:
            value = number.sign * number.size
        converted = self.to_si(value, unit)
        if typed and self.in_thousands and converted == value:
            _check_point(number.digits, value)
        # The rounding keeps 1.3 cm from being stored as 0.013000000000000001.
        return converted if converted == value else float(f"{converted:.15g}")

    def _unslashed(self, slashed: Slashed, unit: str, bare: bool, typed: bool) -> float:
        given = parse_unit(unit)
        value = slashed.value(self.fractions, given is not None and given.factor in (INCH, FOOT), typed)
        if typed and bare and unit == "%" and not (slashed.whole or slashed.is_persian_decimal):
            raise which_of(str(slashed), f"{100 * value:.4g} %", f"{value:.4g} %")
        return value

    def number(self, value: float, figures: int | None = None) -> str:
        """Round an SI value for reading, in the unit shown."""
        return round_figures(float(self.from_si(value)), figures or self.figures, self.most_decimals)

    def exact(self, value: float) -> str:
        """Write an SI value as one would type it: in the unit shown, without padding zeros."""
        shown = self.from_si(value)
        return f"{shown:z.0f}" if abs(shown) >= 1e4 else f"{shown:z.4g}"

    def show(self, value: float, figures: int | None = None) -> str:
        """Round an SI value for reading, with its unit: `0.21 W/(m²·K)`."""
        return self.labelled(self.number(value, figures))

    def labelled(self, number: str) -> str:
        unit = self.unit
        return number + (unit if unit in ("", "°") else f"\u00a0{unit}")

    def _factor(self, unit: str) -> float:
        if unit == self.si:
            return 1.0
        if (factor := _ratio(unit, self.si)) is None:
            if _SECOND_NUMBER.match(unit):
                raise InputError(
                    "", "unknown_unit", sentence("Type one number here, without “{unit}”.", unit=unit[:40])
                )
            refusal = sentence("“{unit}” is not a unit of {quantity}.", unit=unit[:40], quantity=self.name)
            raise InputError("", "unknown_unit", f"{refusal} {self._units_to_use()}")
        return factor

    def _units_to_use(self) -> str:
        units = dict.fromkeys(unit for unit in (self.metric, self.si, self.ip) if unit)
        return sentence("Use {units}.", units=one_of(units)) if units else "Give a plain number."


def _check_point(digits: str, value: float) -> None:
    """A last zero says nothing in a decimal, so it is a sign that the mark groups thousands."""
    if re.fullmatch(r"[1-9]\d{0,2}[./]\d\d0", digits):
        raise which_of(digits, f"{1000 * value:.0f}", f"{value:g}")


@lru_cache(maxsize=1024)  # spares a tenth of an edit, in which each figure shown names its unit
def _ratio(unit: str, si: str) -> float | None:
    # A stray digit is a second number ("14 1"), not the unit one. Nor are marks alone a unit.
    is_stray = re.match(r"""[^\w%°'"/(]|[1/() ]+$""", tidy(unit))
    given = None if is_stray else parse_unit(unit)
    own = parse_unit(si)
    return given.factor / own.factor if given and own and given.dimension == own.dimension else None


@dataclass(frozen=True)
class Length(Quantity):
    """Also reads feet and inches together: `1' 4"`, `1'-4 1/2"`, `1 ft 4 in`."""

    _: KW_ONLY
    fractions: Fractions = "sizes"

    def parse(self, text: str, unit: str | None = None, *, typed: bool = False) -> float:
        number = scan(text)
        if match := re.fullmatch(r"(?:['′’]|ft\.?|feet|foot) *-? *(\d.*)", number.rest):
            feet = self._converted(number._replace(sign=1, rest="ft"), None, typed)
            return number.sign * (feet + self._converted(scan(match[1], number.persian), "in", typed))
        return self._converted(number, unit, typed)

    def number(self, value: float, figures: int | None = None) -> str:
        # Sizes are nominal: 140 mm and 5.5 in, not 140.0 and 5.50.
        exact_inches = self.unit == "in" and abs(value / INCH * 8 - round(value / INCH * 8)) < 1e-6
        text = super().number(value, 5 if exact_inches else figures)
        return text.rstrip("0").rstrip(".") if "." in text and "e" not in text else text


class Temperature(Quantity):
    """A point on a scale, unlike a temperature difference."""

    def to_si(self, value: float, unit: str) -> float:
        return (value - self._freezing(unit)) * self._factor(unit)

    def from_si(self, value: float, unit: str | None = None) -> float:
        unit = self.unit if unit is None else unit
        return value / self._factor(unit) + self._freezing(unit)

    @staticmethod
    @lru_cache(maxsize=64)  # spares half of a request for a temperature field in °F
    def _freezing(unit: str) -> float:
        scale = tidy(unit).upper().removeprefix("°").removeprefix("DEG")
        if scale not in ("C", "F", "K", "R"):
            raise InputError(
                "",
                "unknown_unit",
                sentence("“{unit}” is not a temperature scale. Use °C or °F.", unit=unit[:40]),
            )
        return {"C": 0.0, "F": 32.0, "K": 273.15, "R": 491.67}[scale]


class Resistance(Quantity):
    """Also reads product labels: `R-19` is inch-pound and `RSI 3.3` is SI."""

    def parse(self, text: str, unit: str | None = None, *, typed: bool = False) -> float:
        label = re.fullmatch(r"\s*R(SI)?\s*([-–‑])?\s*(\d.*)", text, re.IGNORECASE)
        if not label:
            return super().parse(text, unit, typed=typed)
        value = super().parse(label[3], self.si if label[1] else self.ip, typed=typed)
        # Australia and New Zealand label SI values "R2.5".
        if not label[1] and not label[2] and self.from_si(value, self.ip) < 9.999:
            question = sentence("Is that inch-pound or SI? Type R-{number} or RSI {number}.", number=label[3])
            raise InputError("", "ambiguous", question)
        return value


@dataclass(frozen=True)
class VapourResistance(Quantity):
    """μ or sd, which North America gives inversely, as a permeability or a permeance."""

    inverse_name: str = ""
    tight: float = 0.0  # what stands for a permeance of zero

    def caption(self, title: str) -> str:
        return self.inverse_name if current_system() == "ip" else title

    def parse(self, text: str, unit: str | None = None, *, typed: bool = False) -> float:
        if not (unit or self.si) and (pair := _PAIR.fullmatch(text)) and _may_be_pair(pair[1], pair[2]):
            message = sentence(
                "Tables give μ damp and dry, as {damp}/{dry}. Type the one that applies.",
                damp=pair[1],
                dry=pair[2],
            )
            raise InputError("", "ambiguous", message)
        return super().parse(text, unit, typed=typed)

    def to_si(self, value: float, unit: str) -> float:
        if (unity := self._unity(unit)) is None:
            return super().to_si(value, unit)
        return min(unity / value, self.tight) if value else self.tight

    def from_si(self, value: float, unit: str | None = None) -> float:
        if (unity := self._unity(self.unit if unit is None else unit)) is None:
            return super().from_si(value, unit)
        if value >= self.tight:
            return 0.0
        return unity / value if value else math.inf

    def _factor(self, unit: str) -> float:
        """British data sheets give the resistance itself, in MN·s/g, or the resistivity, in MN·s/(g·m)."""
        given, inverse = parse_unit(unit), parse_unit(self.ip)
        if given and inverse and given.dimension == tuple(-power for power in inverse.dimension):
            return given.factor * VAPOUR_PERMEABILITY_OF_AIR
        return super()._factor(unit)

    def _unity(self, unit: str) -> float | None:
        """Return the SI value that equals one `unit`, if that is an inverse unit."""
        given, inverse = parse_unit(unit), parse_unit(self.ip)
        if not given or not inverse or given.dimension != inverse.dimension:
            return None
        return VAPOUR_PERMEABILITY_OF_AIR / given.factor


def _may_be_pair(damp: str, dry: str) -> bool:
    """In Persian digits 5/10 may be a pair, but 1/5 and 12/5 are decimals."""
    return damp.isascii() or (int(dry[0]) > 0 and len(dry) > 1 and int(dry) > int(damp))


VAPOUR_PERMEABILITY_OF_AIR = 2e-10  # δ0 of ISO 13788, kg/(m·s·Pa)
