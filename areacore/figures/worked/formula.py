"""A formula written as text, such as ``R * k * sin(β)``. The one text is both computed and shown.

The syntax is Python's, with ``^`` for a power. A name may hold ′ and °, and has its subscript after ``_``.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache

_NAME = re.compile(r"[^\W\d][\w′°]*")
_OPERATIONS: dict[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": math.asin,
    "atan": math.atan,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "atanh": math.atanh,
}


class Formula:
    """Its syntax tree, and the names of the quantities that it needs."""

    def __init__(self, text: str) -> None:
        # Python allows no ′ in a name, so each name is parsed as its number and then put back.
        names = list(dict.fromkeys(_NAME.findall(text)))
        source = _NAME.sub(lambda name: f"_{names.index(name[0])}", text).replace("^", "**")
        self.tree = ast.parse(source, mode="eval").body
        for node in ast.walk(self.tree):
            if isinstance(node, ast.Name):
                node.id = names[int(node.id[1:])]
        self.inputs = [name for name in names if name not in _FUNCTIONS and name != "π"]

    def value(self, inputs: Mapping[str, float]) -> float:
        """With angles in radians."""
        return _value(self.tree, {**inputs, "π": math.pi})


@lru_cache(maxsize=256)
def parsed(text: str) -> Formula:
    """The formula, read once."""
    return Formula(text)


def _value(node: ast.expr, inputs: Mapping[str, float]) -> float:
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return number
        case ast.Name(id=name):
            return inputs[name]
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_value(operand, inputs)
        case ast.BinOp(left=left, op=operation, right=right):
            return _OPERATIONS[type(operation)](_value(left, inputs), _value(right, inputs))
        case ast.Call(func=ast.Name(id=name), args=[argument]):
            return _FUNCTIONS[name](_value(argument, inputs))
    raise SyntaxError(f"A formula cannot hold {ast.unparse(node)}")
