"""The fuzzer's first inputs: what the tests hand to the readers, our writers' output among it."""

import ast
import hashlib
import os
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import pytest

from areacore.deeds.reading import Deed
from areacore.formats import readers
from scripts.fuzz.mutations import zipped

TESTS = Path(__file__).parents[2] / "tests" / "areacore"
LONGEST = 130_000
# Typed text is taken from the strings in these tests.
_TYPED = {
    "area": ["notation/test_areas.py"],
    "angle": ["notation/test_angles.py", "notation/test_bearings.py"],
    "distance": ["notation/test_distances.py"],
    "position": ["notation/test_position.py", "notation/test_links.py", "notation/test_plus_codes.py"],
    "system": ["crs/*.py"],
}


def collect(folder: Path) -> None:
    """Run the readers' tests, and keep each input in a folder named after its reader."""

    def keep(reader: str, content: bytes) -> None:
        if len(content) <= LONGEST:
            (folder / reader).mkdir(parents=True, exist_ok=True)
            (folder / reader / hashlib.sha1(content).hexdigest()).write_bytes(content)

    for reader, patterns in _TYPED.items():
        for path in (path for pattern in patterns for path in TESTS.glob(pattern)):
            for node in ast.walk(ast.parse(path.read_text())):
                if isinstance(node, ast.Constant) and isinstance(node.value, str):
                    keep(reader, node.value.encode(errors="replace"))

    def keep_files(files: Mapping[str, bytes], *_: Any) -> None:
        if len(files) > 1:
            keep("shp" if any(name.endswith(".shp") for name in files) else "zip", zipped(files))

    def reader_of(kind: str) -> Callable[..., Any]:
        return _after(lambda content, *_: keep(kind, _as_bytes(content)), real_reader(kind))

    real_reader = readers._reader
    os.environ.pop("TEST_REAL_FILES", None)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(readers, "_reader", reader_of)
        patch.setattr(readers, "_features_among", _after(keep_files, readers._features_among))
        patch.setattr(Deed, "__init__", _after(lambda _, text, *rest: keep("deed", _as_bytes(text)), Deed.__init__))
        pytest.main(["-q", str(TESTS / "formats"), str(TESTS / "deeds")])


def _as_bytes(content: str | bytes) -> bytes:
    return content.encode(errors="replace") if isinstance(content, str) else content


def _after(first: Callable[..., None], then: Callable[..., Any]) -> Callable[..., Any]:
    def both(*given: Any, **named: Any) -> Any:
        first(*given)
        return then(*given, **named)

    return both


if __name__ == "__main__":
    collect(Path(sys.argv[1]))
