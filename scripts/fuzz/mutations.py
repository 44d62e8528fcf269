"""Changes to an input that keep most of its structure, so that it gets past the parser and into our code."""

import io
import json
import re
import sqlite3
import struct
import zipfile
from collections.abc import Mapping
from contextlib import closing, suppress
from random import Random
from typing import Any

NUMBERS = [
    *map(str, (0, 1, -1, 2, 3, 60, 90, -90, 91, 180, -180, 360, 10**7, 2**31, 1e18, 1e155, 1e308, -1e308, 1e-320)),
    *("-0", "0.0", "0,0", ".5", "5.", "1/0", "0/0", "1e999", "0.0000001", "nan", "NaN", "inf", "-Infinity"),
    *("1_0", "0x10", "1.2.3", "1,2,3", "²", "①", "٣", "½", "", "9" * 25, "9" * 400, "9" * 5000, f"0.{1:0400}"),
]
TAILS = ["000", "0" * 9, "1" * 17, "0" * 400, "1" * 5000, "e9", "e30", "e150", "e300", "e-30", "e-300"]
# Letters that match plain ones when case is ignored, and digits that are not ASCII.
LOOKALIKES = [str.maketrans(*pair) for pair in (("iI", "ıİ"), ("sSkK", "ſſKK"), ("123", "¹²³"), ("0123", "٠١٢٣"))]
MARKS = [*"\0\n\r\t\x0b\x1c\x85\u2028\u00a0\u200b\u0301\ufeffİıſßﬁK²½٣°º'\"()[]{}<>,;:.-+/\\%&#=|@ ", "%ff", "\\ud800"]
VALUES: list[Any] = [
    None,
    True,
    0,
    -1,
    1e12,
    1e155,
    1e308,
    10**400,
    float("nan"),
    "",
    "x",
    "\ud800",
    [],
    {},
    [[]],
    [None],
    [[[]]],
]
WORDS = [
    *(struct.pack(f"{order}i", n) for order in "<>" for n in (0, 1, -1, 3, 1000, 2**31 - 1, -(2**31))),
    *(struct.pack("<d", n) for n in (0, 90, 1e308, -1e155, 1e-320, float("inf"), float("nan"))),
]
_NUMBER = r"-?\d+(?:[.,]\d+)?"
_ELEMENT = r"(?s)<([\w:]+)[^<>]*>(?=(.{0,2000}?</\1>))"
_PIECES = (_NUMBER, r"\w+", r"\S+\s*", r"[^\w\s]", r".*\n", r".*\n.*\n", r"\([^()]*\)", r"[^;.]+[;.]", r'"[^"]*"')


def mutated(content: bytes, other: bytes, random: Random) -> bytes:
    """The content with one change. Some changes borrow from ``other``."""
    with suppress(Exception):  # What no longer opens is changed as plain bytes.
        if content.startswith(b"PK") and random.random() < 0.95:
            return _archive(content, other, random)
        if content.startswith(b"SQLite") and random.random() < 0.95:
            return _database(content, random)
        if content.lstrip()[:1] in (b"{", b"[") and random.random() < 0.7:
            return json.dumps(_json(json.loads(content), random)).encode()
    if content.count(b"\0") > 3:
        return _binary(content, random)
    text, borrowed = (each.decode(errors="surrogateescape") for each in (content, other))
    return _text(text, borrowed, random).encode(errors="surrogateescape")


def zipped(files: Mapping[str, bytes]) -> bytes:
    """An archive of the files."""
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return buffer.getvalue()


def _archive(content: bytes, other: bytes, random: Random) -> bytes:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    bodies = [name for name in files if re.search(r"sheet\d|content\.xml|document\.xml|Strings|\.shp", name)]
    name = random.choice(bodies if bodies and random.random() < 0.6 else list(files))
    if random.random() < 0.03:
        del files[name]
    else:
        files[name] = mutated(files[name], files[name] if other.startswith(b"PK") else other, random)
    return zipped(files)


def _database(content: bytes, random: Random) -> bytes:
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(content)
        table = random.choice(database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall())[0]
        rows = database.execute(f'SELECT * FROM "{table}"')
        cells = list(zip(rows.description, rows.fetchone(), strict=True))
        (column, *_), old = random.choice([cell for cell in cells if isinstance(cell[1], bytes)] * 5 + cells)
        new = _binary(old, random) if isinstance(old, bytes) else random.choice([None, "", "x", b"\xff", -1, 1e308])
        database.execute(f'UPDATE "{table}" SET "{column}" = ?', [new])
        database.commit()
        return database.serialize()


def _json(document: Any, random: Random) -> Any:
    places: list[tuple[Any, Any]] = [([document], 0)]
    for holder, key in places:
        if isinstance(value := holder[key], list | dict):
            places += [(value, each) for each in (list(value) if isinstance(value, dict) else range(len(value))[:3])]
    (holder, key), (donor, donated) = random.choice(places[1:]), random.choice(places)
    if random.random() < 0.15:
        del holder[key]
    else:
        holder[key] = random.choice([*VALUES, *[json.loads(json.dumps(donor[donated])), [holder[key]]] * 3])
    return document


def _binary(content: bytes, random: Random) -> bytes:
    at = random.randrange(len(content) + 1)
    if random.random() < 0.1:
        return content[:at]
    word = random.choice([*WORDS, *[random.randbytes(1)] * 8])
    at -= at % random.choice((1, 4))
    return content[:at] + word + content[at + len(word) :]


def _text(text: str, other: str, random: Random) -> str:
    pattern = random.choice([*_PIECES, *[_NUMBER] * 6, *[_ELEMENT] * 4 * text.startswith("<")])
    spans = _spans(pattern, text)
    start, end = random.choice(spans)
    piece = text[start:end]
    sibling, borrowed = text[slice(*random.choice(spans))], other[slice(*random.choice(_spans(pattern, other)))]
    new = random.choice(["", sibling, sibling, borrowed, piece + borrowed, *_spoilt(piece, pattern, random)])
    match random.randrange(30):
        case 0:
            return text[: random.randint(start, end)]
        case 1 if random.random() < 0.2:
            new = piece[:20] * 1000
        case 2 | 3 if piece and len(new) < 500:
            return text.replace(piece, new, 50)
        case 4 if len(new) < 500:
            return re.sub(pattern, lambda found: random.choice((new, found[0])), text, count=50)
        case 5:
            return text.translate(random.choice(LOOKALIKES))
        case 6 | 7 if len(tail := random.choice(TAILS)) < 500:
            return re.sub(r"\d[.,]\d+", lambda found: found[0] + tail, text, count=random.choice((2, 50)))
    return text[:start] + new + text[end:]


def _spans(pattern: str, text: str) -> list[tuple[int, int]]:
    """Elements may lie inside each other, so their pattern only looks ahead to its end."""
    return [(found.start(), found.end(found.lastindex or 0)) for found in re.finditer(pattern, text)] or [
        (0, len(text))
    ]


def _spoilt(piece: str, pattern: str, random: Random) -> list[str]:
    at = random.randint(0, len(piece))
    ways = [piece * 2, piece[:at] + random.choice(MARKS) + piece[at:], piece.translate(random.choice(LOOKALIKES))]
    if pattern == _NUMBER:
        ways += [*random.sample(NUMBERS, 8), f"-{piece}", piece[1:], re.sub("[.,]", "", piece)]
        ways += [piece + tail for tail in random.sample(TAILS, 4)] + [re.sub(r"\d", digit, piece) for digit in "09"]
    if pattern == _ELEMENT:
        ways += [re.sub(r"(?s)>.*<", "><", piece)] * 2
    return ways
