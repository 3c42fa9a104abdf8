"""What a slash between digits means: a fraction in `5 1/2 in`, but a decimal mark in the Persian `۱۲/۵`."""

from math import gcd
from typing import Literal, NamedTuple

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence

# Which fractions a person may type for a quantity. An unmistakable one has a whole part or a sign of its own: ½.
Fractions = Literal["sizes", "shares", "unmistakable", "none"]
_INCH_PARTS = (2, 4, 8, 16, 32, 64)
_USUAL_PARTS = (3, *_INCH_PARTS)


class Slashed(NamedTuple):
    """Digits on both sides of a slash, and perhaps a whole number before them."""

    whole: str
    above: str
    below: str
    persian: bool  # written in Arabic script
    typeset: bool  # with the slash that only fractions use, as in ½
    hyphenated: bool  # as in 3-1/2

    def __str__(self) -> str:
        return f"{self.whole}{'-' if self.hyphenated else ' '}{self.above}/{self.below}".strip()

    @property
    def fraction(self) -> float:
        return int(self.whole or 0) + int(self.above) / int(self.below)

    @property
    def decimal(self) -> float:
        return float(f"{self.above}.{self.below}")

    @property
    def is_persian_decimal(self) -> bool:
        return self.persian and not (self.whole or self.typeset)

    @property
    def is_proper(self) -> bool:
        """Whether anyone would write a fraction so: 0/9, 1/05 and 12/5 are decimals."""
        return "0" not in (self.above[0], self.below[0]) and int(self.above) < int(self.below)

    @property
    def is_usual(self) -> bool:
        """Whether it is in the halves, thirds, quarters and so on that sizes come in."""
        return self.is_proper and int(self.below) in _USUAL_PARTS

    @property
    def is_inch_fraction(self) -> bool:
        lowest_terms = gcd(int(self.above), int(self.below)) == 1
        return self.is_proper and int(self.below) in _INCH_PARTS and lowest_terms

    def value(self, fractions: Fractions, inch_pound: bool, typed: bool) -> float:
        """Return the number that is meant, or ask which. `inch_pound` tells of the unit that it is in.

        A person who `typed` 2/5 may mean 2.5. A program means the fraction.
        """
        if self.is_persian_decimal:
            if fractions == "sizes" and inch_pound and self.is_inch_fraction:
                raise self._question()
            return self.decimal
        if fractions == "none":
            raise self._no_fraction()
        if self._is_fraction(fractions, inch_pound) or (not typed and self._could_be_fraction()):
            return self.fraction
        raise self._question()

    def _could_be_fraction(self) -> bool:
        """Whether a program might write it: 11/2 and 5 0/16, but not 0/04 or the range 10-12/5."""
        if self.below[0] == "0":
            return False
        if self.whole:
            return not self.hyphenated or (not self.persian and int(self.above) < int(self.below))
        return self.above[0] != "0"

    def _is_fraction(self, fractions: Fractions, inch_pound: bool) -> bool:
        if self.typeset:
            return self.is_proper or not self.whole
        if self.whole and self.persian:  # ۱-۱/۲ may also be the range from 1 to 1.2
            return self.is_usual and (inch_pound or not self.hyphenated)
        if self.whole or fractions == "shares":
            return self.is_proper
        if fractions != "sizes":
            return False
        # Boards are sold in quarters of an inch, as 5/4. But 11/4 is a 1 1/4 that has lost its space.
        in_quarters = self.below in ("2", "4") and self.above in tuple("23456789")
        return (self.is_proper or in_quarters) if inch_pound else self.is_usual

    def _question(self) -> InputError:
        if self.whole:
            message = sentence(
                "Is “{text}” a fraction or two values? Type one number, with a decimal point.", text=self
            )
        elif self.above[0] == "0" or self.below[0] == "0":
            message = sentence(
                "“{text}” is not a fraction. If the slash is a decimal mark, type {decimal:g}.",
                text=self,
                decimal=self.decimal,
            )
        else:
            message = sentence(
                "Is “{text}” a decimal, a fraction or two values? Type one number, such as "
                "{decimal:g} or {fraction:g}.",
                text=self,
                decimal=self.decimal,
                fraction=self.fraction,
            )
        return InputError("", "ambiguous", message)

    def _no_fraction(self) -> InputError:
        if self.whole or self.typeset:
            message = sentence(
                "This is never written as a fraction. Type a decimal, such as {fraction:g}.",
                fraction=self.fraction,
            )
        else:
            message = sentence(
                "This is never written as a fraction. If the slash in “{text}” is a decimal mark, "
                "type {decimal:g}.",
                text=self,
                decimal=self.decimal,
            )
        return InputError("", "ambiguous", message)
