"""A calculation as lines: a formula, the numbers put in it, and the result.

Nothing is rounded between lines. A result is printed to at most the 10 digits that a school calculator shows,
and each number put in gets as many digits as that result needs. Where 12 are too few, the result gets fewer.
So a line typed as it is printed gives the result that is printed.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from areacore.figures.worked.formula import Formula, parsed

_SHOWN_DIGITS = 10
_TYPED_DIGITS = 12
_SUM_DIGITS = 15
# A share of the last digit. It is short of a half, since calculators differ in their own rounding.
_LARGEST_MISS = 0.495


@dataclass(frozen=True)
class Number:
    """A value, and how many decimals of it are printed. A constant has None, and is printed whole."""

    value: float
    decimals: int | None = None

    @property
    def printed(self) -> float:
        """The value as a reader has it."""
        return self.value if self.decimals is None else round(self.value, self.decimals)

    def within(self, digits: int, more_decimals: int = 0) -> "Number":
        """With some more decimals, but no more than this many significant digits."""
        if self.decimals is None:
            return self
        return replace(self, decimals=min(self.decimals + more_decimals, _decimals_for(self.value, digits)))


@dataclass(frozen=True)
class Line:
    """One quantity. It has no formula if it is given. ``about`` is English, to be translated."""

    name: str
    result: Number
    unit: str = ""
    about: str = ""
    formula: Formula | None = None
    inputs: Mapping[str, Number] = field(default_factory=dict)


class Working:
    """Lines in order. A formula may use the name of any earlier line."""

    def __init__(self) -> None:
        self._known: dict[str, Number] = {}
        self._lines: list[Line] = []

    def know(self, name: str, value: float, decimals: int | None = None) -> None:
        """A quantity that the reader has from elsewhere, and that needs no line."""
        self._known[name] = Number(float(value), decimals).within(_SUM_DIGITS)

    def given(self, name: str, value: float, unit: str = "", decimals: int | None = None, about: str = "") -> None:
        """A line that states a quantity."""
        self.know(name, value, decimals)
        self._lines.append(Line(name, self._known[name], unit, about))

    def work(self, name: str, text: str, unit: str = "", decimals: int = 30, about: str = "") -> float:
        """A line for a calculator. Returns the unrounded result."""
        return self._add(Line(name, Number(0, decimals), unit, about), parsed(text), _SHOWN_DIGITS, _TYPED_DIGITS)

    def add_up(self, name: str, text: str, unit: str, decimals: int, about: str = "") -> float:
        """A sum or a difference. It can be done on paper, so it may have more digits than a calculator shows."""
        return self._add(Line(name, Number(0, decimals), unit, about), parsed(text), _SUM_DIGITS - 1, _SUM_DIGITS)

    def value(self, name: str) -> float:
        """An earlier quantity, unrounded."""
        return self._known[name].value

    def take(self) -> list[Line]:
        """The lines since the last call."""
        lines, self._lines = self._lines, []
        return lines

    def _add(self, line: Line, formula: Formula, shown: int, typed: int) -> float:
        known = {name: self._known[name] for name in formula.inputs}
        value = formula.value({name: number.value for name, number in known.items()})
        result = self._known[line.name] = replace(line.result, value=value).within(shown)
        inputs = _enough_digits(formula, known, result, typed)
        while inputs is None and shown:
            shown -= 1
            result = result.within(shown)
            inputs = _enough_digits(formula, known, result, typed)
        self._lines.append(replace(line, result=result, formula=formula, inputs=inputs or known))
        return value


def _enough_digits(formula: Formula, known: dict[str, Number], result: Number, most: int) -> dict[str, Number] | None:
    """The inputs as their own lines print them, with more decimals for those that need them."""
    for more in range(most):
        inputs = {name: number.within(most, more) for name, number in known.items()}
        if _gives(formula, inputs, result):
            for name, number in known.items():
                shorter = inputs | {name: number.within(most)}
                if more and _gives(formula, shorter, result):
                    inputs = shorter
            return inputs
    return None


def _gives(formula: Formula, inputs: dict[str, Number], result: Number) -> bool:
    try:
        value = formula.value({name: number.printed for name, number in inputs.items()})
    except (ValueError, ZeroDivisionError):  # Rounding can push a sine past 1.
        return False
    return abs(value - result.printed) <= _LARGEST_MISS * 10.0 ** -(result.decimals or 0)


def _decimals_for(value: float, digits: int) -> int:
    return digits - 1 - (math.floor(math.log10(abs(value))) if value else 0)
