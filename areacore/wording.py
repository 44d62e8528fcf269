"""Sentences and numbers in a reader's language, without a web framework."""

import math
import string
from collections.abc import Callable
from dataclasses import dataclass


def translatable(text: str) -> str:
    """Mark English text for the message catalogue; a `Wording` translates it when it is shown."""
    return text


@dataclass(frozen=True)
class Wording:
    """A language: how it translates a template, and whether it writes 1,234.5 or 1.234,5."""

    translate: Callable[[str], str] = translatable
    decimal_comma: bool = False

    def say(self, template: str, /, **facts: object) -> str:
        """Translate a `str.format` template and fill it, writing its numbers this language's way."""
        return _Filler(self).vformat(self.translate(template), (), facts)

    def number(self, value: float, spec: str = ",.2f") -> str:
        """Format a number, with a true minus sign and never a negative zero."""
        text = format(value, spec)
        if text.startswith("-") and not text.strip("-0.,"):
            text = format(0.0, spec)
        text = text.replace("-", "\N{MINUS SIGN}")
        return text.translate(_SWAP_MARKS) if self.decimal_comma else text

    def significant(self, value: float, digits: int, *, decimals: int = 0, sign: str = "") -> str:
        """Format with at least ``digits`` significant digits and at least ``decimals`` decimals."""
        if value:
            decimals = max(decimals, digits - 1 - math.floor(math.log10(abs(value))))
        return self.number(value, f"{sign},.{min(decimals, 12)}f")


_SWAP_MARKS = str.maketrans(",.", ".,")


class _Filler(string.Formatter):
    def __init__(self, wording: Wording) -> None:
        self._wording = wording

    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, int | float):
            return self._wording.number(value, format_spec)
        return format(value, format_spec)


ENGLISH = Wording()
