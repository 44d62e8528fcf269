"""A property's code: its state, its municipality's number and 32 hexadecimal digits."""

import re

from areacore import AreaError
from areacore.errors import excerpt
from arealambert.car.states import STATES

# As the service has it: PR-4108601-0123456789ABCDEF0123456789ABCDEF
CODE = re.compile(r"[A-Z]{2}-[0-9]{7}-[0-9A-F]{32}")
_LENGTH = 32
_GAP = r"[\s.·\-‐‑–—−]{0,5}"
# "PR-4108601-", "pr 4108601 ". A dash must follow, or more of a code than a CEP or a coordinate could be.
_START = re.compile(rf"(?<![A-Z0-9])([A-Z]{{2}}){_GAP}([0-9]{{7}})(?=[\-‐‑–—−]|(?:{_GAP}[0-9A-FOIL]){{12}})")
_GROUP = re.compile(rf"{_GAP}([^\W_]+)")
_LOOK_ALIKES = str.maketrans("OIL", "011")


def code_in(text: str) -> str | None:
    """The code in a text, such as a receipt's line; None if it has nothing like one. A mistyped code is an error."""
    text = text.upper()
    faults = []
    for start in _START.finditer(text):
        if start[1] in STATES:
            try:
                return _checked(start[1], start[2], _digits_from(text, start.end()))
            except AreaError as fault:
                faults.append(fault)
    if faults:
        raise faults[0]
    return None


def _digits_from(text: str, at: int) -> str:
    digits = ""
    while len(digits) < _LENGTH and (group := _GROUP.match(text, at)):
        digits, at = digits + group[1], group.end()
    return digits.translate(_LOOK_ALIKES)


def _checked(state: str, town: str, digits: str) -> str:
    if int(town[:2]) != STATES[state][0]:
        raise AreaError(
            "bad_car_code",
            "In a CAR code from {state}, the first number starts with {expected}. This one starts with {found}.",
            state=state,
            expected=str(STATES[state][0]),
            found=town[:2],
        )
    if stray := re.search(r"[^0-9A-F]", digits[:_LENGTH]):
        raise AreaError(
            "bad_car_code",
            "A CAR code ends with digits and the letters A to F. This one has “{letter}” in group {group}.",
            letter=excerpt(stray[0]),
            group=stray.start() // 4 + 1,
        )
    start = f"{state}-{town}"
    if len(digits) != _LENGTH:
        raise AreaError(
            "bad_car_code",
            "A CAR code has 32 letters and digits after {start}. This one has {count}.",
            start=start,
            count=len(digits),
        )
    return f"{start}-{digits}"
