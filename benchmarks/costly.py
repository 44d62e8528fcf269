"""A request for each route that takes input of a size, in ordinary and awkward shapes. Needs no Django.

`benchmarks.growth` runs them in one process, and `benchmarks.load` sends them to a server.
"""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from tests.support import awkward
from tests.support.awkward import FARM, REPEATED_WORDS, SHAPES, Geometry
from tests.support.memorials import STYLES, sound_memorial
from tests.support.shapes import wavy_polygon

_VERTICES = 300
_EXTENSIONS = ("pdf", "txt", "kml", "kmz", "zip", "dxf", "xlsx", "csv", "gpx", "geojson", "wkt", "png", "svg")
_BOUNDARY = "costly-request"


@dataclass(frozen=True)
class Case:
    """A POST whose body can be made at any size."""

    path: str
    shape: str
    usual: int
    """Ten times this is still within the site's limits."""
    unit: str
    make: Callable[[int], Any]
    """Gives JSON, or a file's bytes to upload."""

    @property
    def title(self) -> str:
        """For a table."""
        return f"{self.path}, {self.shape}"

    def request(self, size: int) -> tuple[bytes, str]:
        """The body and its content type."""
        made = self.make(size)
        if not isinstance(made, bytes):
            return json.dumps(made).encode(), "application/json"
        head = f'--{_BOUNDARY}\r\nContent-Disposition: form-data; name="file"; filename="land"\r\n\r\n'
        return head.encode() + made + f"\r\n--{_BOUNDARY}--\r\n".encode(), f"multipart/form-data; boundary={_BOUNDARY}"


def _of_shapes(path: str, body: Callable[[Geometry], Any], *shapes: str, usual: int = _VERTICES) -> Iterator[Case]:
    def make(shape: str, size: int) -> Any:
        return body(SHAPES[shape](size))

    return (Case(path, shape, usual, "vertices", partial(make, shape)) for shape in shapes or SHAPES)


def _drawing(geometry: Geometry) -> dict[str, Any]:
    return {"geometry": geometry}


def _boundaries() -> Iterator[Case]:
    yield from _of_shapes("/api/v1/measure", _drawing, usual=500)
    yield from _of_shapes("/api/v1/parcels", _drawing, "ordinary", "zigzag", "many holes")
    yield from _of_shapes("/_/tabs/area-check", _drawing, "ordinary", "many parts", "long sides")
    yield from _of_shapes("/_/tabs/methods", _drawing, "ordinary", "comb", "spiral", "many holes", "long sides")
    yield from _of_shapes("/_/tabs/steps", _drawing, "ordinary", "many parts")
    yield from _of_shapes("/_/tabs/steps.csv", _drawing, "ordinary", "many parts")
    yield from _of_shapes("/_/repairs", _crossed, "ordinary", "zigzag", "comb", "spiral", "many holes")
    yield from _of_shapes("/api/v1/divide", lambda shape: {"geometry": shape, "shares": [1, 1, 1]}, usual=100)
    yield from _of_shapes("/api/v1/compare", lambda shape: {"first": shape, "second": FARM}, usual=100)
    yield from _of_shapes("/_/outline", lambda shape: {"shapes": [_drawing(shape)]}, "ordinary", "zigzag")
    yield Case("/api/v1/divide", "many pieces", 10, "pieces", lambda size: {"geometry": FARM, "shares": [1] * size})
    yield Case("/api/v1/measure", "scribble", 2000, "vertices", _scribble)
    yield Case("/_/repairs", "scribble", 2000, "vertices", _scribble)


def _crossed(geometry: Geometry) -> dict[str, Any]:
    ring = geometry["coordinates"][0]
    ring[0], ring[2] = ring[2], ring[0]
    return _drawing(geometry)


def _scribble(size: int) -> dict[str, Any]:
    return _drawing(awkward.polygon(np.random.default_rng(1).uniform(0, 0.1, (size, 2))))


def _farms() -> Iterator[Case]:
    def farm(fields: Callable[[int], list[Geometry]], size: int) -> dict[str, Any]:
        return {"geometry": FARM, "fields": list(map(_drawing, fields(size)))}

    def report(fields: Callable[[int], list[Geometry]], size: int) -> dict[str, Any]:
        return {"parcels": [farm(fields, size)]}

    for shape, fields in (("fields apart", awkward.fields_apart), ("all overlapping", awkward.fields_overlapping)):
        for path in ("/_/fields", "/_/fields/trim", "/api/v1/parcels"):
            yield Case(path, shape, 30, "fields", partial(farm, fields))
        for extension in ("pdf", "svg", "dxf"):
            yield Case(f"/_/export/{extension}", shape, 30, "fields", partial(report, fields))


def _files() -> Iterator[Case]:
    def export(geometry: Geometry) -> dict[str, Any]:
        return {"parcels": [_drawing(geometry)]}

    def parcels(size: int) -> dict[str, Any]:
        return {"parcels": list(map(_drawing, awkward.fields_apart(size)))}

    def table(size: int) -> bytes:
        return "\n".join(["E;N", *(f"{x:.3f};{y:.3f}" for x, y in _plane_ring(size))]).encode()

    for extension in _EXTENSIONS:
        yield from _of_shapes(f"/_/export/{extension}", export, "ordinary", "many holes", usual=100)
    for extension in ("kml", "zip", "dxf", "xlsx"):
        yield Case(f"/_/export/{extension}", "many parcels", 20, "parcels", parcels)
    yield from _of_shapes("/api/v1/import", lambda geometry: json.dumps(geometry).encode())
    yield Case("/_/plane-outlines", "vertex list", _VERTICES, "vertices", table)
    yield Case("/_/areas.csv", "ordinary", 2000, "rows", lambda size: {"rows": [["Lot", "", 1234.5, ""]] * size})


def _plane_ring(size: int) -> list[list[float]]:
    ring: list[list[float]] = (np.add(wavy_polygon(size)["coordinates"][0], (54, 25)) * 1e4).tolist()
    return ring


def _texts() -> Iterator[Case]:
    def repeated(member: str, words: str, size: int) -> dict[str, Any]:
        return {member: ("45° " + words * size)[:size], "unit": "ha"}

    def memorial(size: int) -> dict[str, Any]:
        return {"text": sound_memorial(np.random.default_rng(1), size, STYLES[0]).text}

    yield Case("/api/v1/deed", "memorial", 50, "corners", memorial)
    for words in REPEATED_WORDS:
        yield Case("/api/v1/deed", f"“{words}” repeated", 1000, "characters", partial(repeated, "text", words))
    typed = (("/_/places", "text", 1000), ("/_/position", "text", 1000), ("/_/car", "code", 1000))
    for path, member, usual in (*typed, ("/_/deed-area", "text", 200)):
        for words in ("angulo", "1.", "1", " ", "45°", "1 ha "):
            yield Case(path, f"“{words}” repeated", usual, "characters", partial(repeated, member, words))


def _field_books() -> Iterator[Case]:
    def traverse(size: int) -> dict[str, Any]:
        stations = [{"name": f"P{at}", "angle": f"{180 - 360 / size:.6f}", "distance": "20"} for at in range(size)]
        return {"azimuth": "0", "direction": "clockwise", "stations": stations}

    def corners(size: int) -> list[list[Any]]:
        return [[f"P{at}", x, y] for at, (x, y) in enumerate(_plane_ring(size))]

    def plane(size: int) -> dict[str, Any]:
        points = [{"name": name, "x": f"{x:.2f}", "y": f"{y:.2f}"} for name, x, y in corners(size)]
        return {"book": {"kind": "plane", "points": points}}

    yield Case("/api/v1/traverse", "ordinary", 100, "stations", traverse)
    yield Case("/_/survey", "traverse", 100, "stations", lambda size: {"book": traverse(size)})
    yield Case("/_/survey", "plain x and y", 100, "corners", plane)
    yield Case("/_/survey/summary", "traverse", 100, "stations", traverse)
    yield Case("/_/survey/plane", "ordinary", _VERTICES, "vertices", lambda size: {"parts": [[corners(size)]]})
    yield Case("/_/summaries", "unknown ids", 20, "parcels", lambda size: {"ids": [f"{at:022}" for at in range(size)]})


CASES = [*_boundaries(), *_farms(), *_files(), *_texts(), *_field_books()]
