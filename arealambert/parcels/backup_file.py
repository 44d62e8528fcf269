"""A backup's file: gzipped JSON, one object a line, between a header and a last line that proves it whole."""

import gzip
import json
import os
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError

# Format 2 adds fields and references, and 3 the records of access. A release refuses what it would lose a part of.
_FORMAT = 3
_KNOWN_HEADERS = [{"arealambert_backup": number} for number in range(1, _FORMAT + 1)]
_END = {"end": True}

Line = dict[str, Any]


class BadBackup(Exception):
    """The file is no backup or not a whole one, or a whole one cannot be made."""


def write(path: Path, lines: Iterable[Line]) -> None:
    """Replace the file only once all of the new one is on the disk. Only its maker can read it."""
    if path.exists() and not path.is_file():
        raise BadBackup("It is a folder or a device. Name a file.")
    path = path.resolve()
    handle, draft = tempfile.mkstemp(".partial", f".{path.name[:40]}.", path.parent)
    try:
        with os.fdopen(handle, "wb") as raw:
            with gzip.open(raw, "wt", 6, encoding="ascii") as file:
                file.write(json.dumps(_KNOWN_HEADERS[-1]) + "\n")
                file.writelines(json.dumps(line, default=datetime.isoformat) + "\n" for line in lines)
                file.write(json.dumps(_END) + "\n")
            raw.flush()
            os.fsync(handle)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
    with suppress(OSError):  # Windows cannot open a folder.
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def read(path: Path) -> Iterator[Line]:
    """The lines between the first and the last."""
    line = None
    try:
        with gzip.open(path, "rt", encoding="ascii") as file:
            if json.loads(file.readline()) not in _KNOWN_HEADERS:
                raise BadBackup("It is no backup of AreaLambert's, or is from a later release.")
            for line in map(json.loads, file):
                if line != _END:
                    yield line
    except (gzip.BadGzipFile, zlib.error, EOFError, ValueError) as error:
        raise BadBackup("It is damaged, cut short, or no backup.") from error
    if line != _END:
        raise BadBackup("It is cut short.")


@contextmanager
def at_line(number: int) -> Iterator[None]:
    """Names the line whose JSON is whole, but not what a backup holds."""
    try:
        yield
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError, ValidationError) as error:
        raise BadBackup(f"Line {number} is not as a backup writes it. Was the file edited?") from error


def made_at(path: Path) -> datetime:
    """When it was made, which formats 1 and 2 state only in gzip's header, to the second. Reads all of it."""
    times = []
    for number, line in enumerate(read(path), 2):
        with at_line(number):
            if row := line.get("parcel"):
                times += [datetime.fromisoformat(row[name]) for name in ("updated_at", "deleted_at") if row[name]]
    with gzip.GzipFile(path) as file:
        file.peek(1)
        return max([datetime.fromtimestamp(file.mtime or 0, UTC), *times])
