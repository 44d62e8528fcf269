"""A room's short code, which pupils read from a projector and type on a phone."""

import re
import secrets

from areacore.notation.text import fold

# No vowels, so that no word turns up, and only one of any two characters that look alike.
_ALPHABET = "23456789CDFHJKMNPRTVWX"
_LOOK_ALIKES = str.maketrans("BSZGUYOQ0", "8526VVDDD")
_LENGTH = 6
_LINK = re.compile(r"/r/([^/?#]+)")


def new_code() -> str:
    """One of 113 million."""
    return "".join(secrets.choice(_ALPHABET) for _ in range(_LENGTH))


def read_code(typed: str) -> str | None:
    """The code that was meant by "k7m 4xp", "K7M-4XP" or a room's whole link. None if it can be no code."""
    text = fold(typed)
    if link := _LINK.search(text):
        text = link[1]
    code = "".join(filter(str.isalnum, text)).upper().translate(_LOOK_ALIKES)
    return code if len(code) == _LENGTH and set(code) <= set(_ALPHABET) else None
