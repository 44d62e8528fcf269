"""A worked line for the eye, as plain HTML that wraps on a phone, and for a screen reader, as words.

MathML would not wrap, and Chrome before 109 has none. static/css/steps.css draws the fractions and the roots.
"""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from areacore.figures.worked.working import Line, Number
from areacore.wording import Wording, translatable

_FUNCTIONS = {
    "sin": (translatable("sin"), translatable("sine of")),
    "cos": ("cos", translatable("cosine of")),
    "tan": (translatable("tan"), translatable("tangent of")),
    "asin": (translatable("arcsin"), translatable("arcsine of")),
    "atan": (translatable("arctan"), translatable("arctangent of")),
    "sinh": (translatable("sinh"), translatable("hyperbolic sine of")),
    "cosh": ("cosh", translatable("hyperbolic cosine of")),
    "atanh": (translatable("artanh"), translatable("inverse hyperbolic tangent of")),
    "ln": ("ln", translatable("natural logarithm of")),
    "sqrt": ("", translatable("square root of")),
    "abs": ("", translatable("absolute value of")),
}
_SIGNS = {"+": translatable("plus"), "−": translatable("minus"), "×": translatable("times")}
_LETTERS = {
    "α": translatable("alpha"),
    "β": "beta",
    "Δ": "delta",
    "η": "eta",
    "λ": "lambda",
    "ξ": translatable("xi"),
    "π": "pi",
    "τ": "tau",
    "φ": translatable("phi"),
    "ω": translatable("omega"),
    "Σ": translatable("sum of"),
    "′": translatable("prime"),
    "°": translatable("in degrees"),
    **_SIGNS,
}
_SUBSCRIPTS = {"next": "i+1", "plus": "+", "minus": "−"}
_UNITS = {"m": translatable("metres"), "m²": translatable("square metres"), "rad": translatable("radians")}
_RADICAL = '<svg viewBox="0 0 10 20" preserveAspectRatio="none"><path d="M0 13l2-1 3 8 5-20"/></svg>'
# How tightly a piece of a formula holds together. A looser one needs brackets inside a tighter one.
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_SMALLEST_PLAIN_EXPONENT = -5
# The characters that fit a phone's line. A term no longer than this moves to the next line whole, with its sign.
_LONGEST_UNBROKEN = 34
_TAG = re.compile(r"<[^>]+>")


@dataclass(frozen=True)
class WrittenLine:
    """``sides`` are what the name equals: the formula, its numbers and the result, or a given value alone."""

    about: str
    name: SafeString
    sides: list[SafeString]
    spoken: str

    @property
    def result(self) -> SafeString:
        """With its unit."""
        return self.sides[-1]


@dataclass(frozen=True)
class _Piece:
    html: str
    words: str
    binding: int = _ATOM


def written(line: Line, wording: Wording) -> WrittenLine:
    """In the reader's language and number format."""
    symbols = _Writer(wording)
    name, result = symbols.name(line.name), symbols.number(line.result, padded=True)
    sides = []
    if line.formula:
        sides.append(symbols.write(line.formula.tree))
        if line.inputs:
            sides.append(_Writer(wording, line.inputs).write(line.formula.tree))
    if line.unit:
        result = _Piece(f"{result.html}&nbsp;{line.unit}", f"{result.words} {wording.translate(_UNITS[line.unit])}")
    sides.append(result)
    equals = f"; {wording.say('equals')} "
    return WrittenLine(
        wording.translate(line.about) if line.about else "",
        mark_safe(name.html),
        [mark_safe(side.html) for side in sides],
        equals.join(piece.words for piece in (name, *sides)) + ".",
    )


class _Writer:
    """Writes a formula with its letters or, given ``inputs``, with their numbers. Users' text never gets here."""

    def __init__(self, wording: Wording, inputs: Mapping[str, Number] | None = None) -> None:
        self._wording, self._inputs = wording, inputs or {}

    def write(self, node: ast.expr) -> _Piece:
        match node:
            case ast.Constant(value=int(value) | float(value)):
                return self.number(Number(value))
            case ast.Name(id=name):
                return self.number(self._inputs[name]) if name in self._inputs else self.name(name)
            case ast.UnaryOp(operand=operand):
                inner = self._at_least(_PRODUCT, self.write(operand))
                return _Piece(f"−{inner.html}", f"{self._say(_SIGNS['−'])} {inner.words}", _SUM)
            case ast.Call(func=ast.Name(id=name), args=[argument]):
                return self._call(name, self.write(argument))
            case ast.BinOp(left=left, op=operation, right=right):
                return self._operation(operation, self.write(left), self.write(right))
        raise SyntaxError(f"A formula cannot hold {ast.unparse(node)}")

    def name(self, name: str) -> _Piece:
        letters, _, subscript = name.partition("_")
        subscript = _SUBSCRIPTS.get(subscript, subscript)
        words = " ".join(self._say(_LETTERS[c]) if c in _LETTERS else c for c in letters)
        if not subscript:
            return _Piece(f"<var>{letters}</var>", words)
        index = "".join(f" {self._say(_SIGNS[c])} " if c in _SIGNS else c for c in subscript).strip()
        return _Piece(f"<var>{letters}<sub>{subscript}</sub></var>", f"{words} {self._wording.say('sub')} {index}")

    def number(self, number: Number, padded: bool = False) -> _Piece:
        """``padded`` keeps the zeros at the end, which tell how exact a result is."""
        value = Decimal(repr(abs(number.printed))).normalize()
        if padded and number.decimals is not None:
            value = value.quantize(Decimal(1).scaleb(-number.decimals))
        exponent = value.adjusted()
        rounded_to_tens = number.decimals is not None and number.decimals < 0
        scientific = bool(value) and (exponent < _SMALLEST_PLAIN_EXPONENT or rounded_to_tens)
        if scientific:
            value = value.scaleb(-exponent)
        html = words = self._wording.number(float(value), f",.{max(0, -int(value.as_tuple().exponent))}f")
        minus = self._say(_SIGNS["−"])
        if scientific:
            html += f" × 10<sup>{self._wording.number(exponent, 'd')}</sup>"
            power = f"{minus} {-exponent}" if exponent < 0 else exponent
            words += f" {self._say(_SIGNS['×'])} 10 {self._wording.say('to the power')} {power}"
        if number.printed < 0:
            return _Piece(f'<span class="n">−{html}</span>', f"{minus} {words}", _SUM)
        return _Piece(f'<span class="n">{html}</span>', words, _PRODUCT if scientific else _ATOM)

    def _operation(self, operation: ast.operator, left: _Piece, right: _Piece) -> _Piece:
        if isinstance(operation, ast.Pow):
            base = self._at_least(_ATOM, left)
            power = self._wording.say("squared")
            if right.words != "2":
                power = f"{self._wording.say('to the power')} {right.words}"
            return _Piece(f"{base.html}<sup>{right.html}</sup>", f"{base.words} {power}", _POWER)
        if isinstance(operation, ast.Div):
            above, below = self._at_least(_PRODUCT, left), self._at_least(_POWER, right)
            return _Piece(
                f'<span class="fraction"><span>{left.html}</span><span>{right.html}</span></span>',
                f"{above.words} {self._wording.say('divided by')} {below.words}",
                _FRACTION,
            )
        sign, binding = {ast.Add: ("+", _SUM), ast.Sub: ("−", _SUM), ast.Mult: ("×", _PRODUCT)}[type(operation)]
        left, right = self._at_least(binding, left), self._at_least(_PRODUCT, right)
        # Between letters, × would be taken for x.
        shown = "·" if sign == "×" and not self._inputs else sign
        words = f"{left.words} {self._say(_SIGNS[sign])} {right.words}"
        tail = f"{shown}&nbsp;{right.html}"
        if len(_TAG.sub("", right.html).replace("&nbsp;", " ")) <= _LONGEST_UNBROKEN:
            tail = f'<span class="unbroken">{tail}</span>'
        return _Piece(f"{left.html} {tail}", words, binding)

    def _call(self, name: str, argument: _Piece) -> _Piece:
        symbol, spoken = _FUNCTIONS[name]
        words = f"{self._say(spoken)} {self._at_least(_ATOM, argument).words}"
        if name == "sqrt":
            return _Piece(f'<span class="root">{_RADICAL}<span>{argument.html}</span></span>', words, _POWER)
        if name == "abs":
            return _Piece(f"|{argument.html}|", words, _POWER)
        return _Piece(f"{escape(self._say(symbol))}({argument.html})", words, _POWER)

    def _at_least(self, binding: int, piece: _Piece) -> _Piece:
        if piece.binding >= binding:
            return piece
        words = f"{self._wording.say('open bracket')}, {piece.words}, {self._wording.say('close bracket')}"
        return _Piece(f"({piece.html})", words)

    def _say(self, english: str) -> str:
        return self._wording.translate(english)
