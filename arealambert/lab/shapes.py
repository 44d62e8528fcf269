"""The world's land and regions, from Natural Earth, and the other shapes that can be carried."""

import json
from functools import cache, lru_cache
from typing import Any

import numpy as np
from django.conf import settings

from areacore import AreaError, Boundary
from areacore.arrays import Floats
from areacore.atlas.shape import Shape
from areacore.rings.geojson import RawRing
from areacore.wording import Wording
from arealambert.parcels.access import find, find_whole

_CIRCLE_M = 1_000_000
_MOST_POINTS = 2000


def unpacked(steps: list[int]) -> Floats:
    """A ring from hundredths of a degree, each point a step from the last."""
    return np.asarray(np.cumsum(np.reshape(steps, (-1, 2)), axis=0) / 100)


@cache
def _world() -> dict[str, Any]:
    return dict(json.loads((settings.STATIC_SOURCE_DIR / "data/world.json").read_text()))


@cache
def land() -> list[Floats]:
    """The coasts."""
    return list(map(unpacked, _world()["land"]))


@cache
def lot_1() -> Boundary:
    """The example parcel."""
    return Boundary.from_geojson(json.loads((settings.STATIC_SOURCE_DIR / "data/lot-1.json").read_text()))


def is_region(choice: str) -> bool:
    """Whether a shape's id is that of a country, a state or a continent."""
    return choice in _world()["shapes"]


def chosen(choice: str, wording: Wording) -> tuple[str, Boundary | None, Shape]:
    """A shape's name, its boundary if it is a parcel, and the shape. One that is gone gives way to the example."""
    if is_region(choice):
        return _world()["shapes"][choice]["pt" if wording.decimal_comma else "en"], None, _region(choice)
    if choice == "circle":
        return wording.say("A circle of 1,000 km"), None, _circle()
    try:
        if choice.startswith("d~"):
            return wording.say("My drawing"), *_drawing(choice)
        if choice != "lot":
            parcel = find(choice)
            return parcel.name or wording.say("Unnamed parcel"), *_saved(parcel.id, parcel.version)
    except (AreaError, ValueError, OverflowError):
        pass
    return wording.say("Lot 1, Goioerê"), lot_1(), Shape.of(lot_1())


@cache
def _region(code: str) -> Shape:
    parts = _world()["shapes"][code]["parts"]
    return Shape.of(Boundary([[RawRing(*unpacked(ring).T) for ring in part] for part in parts]))


@cache
def _circle() -> Shape:
    return Shape.circle(_CIRCLE_M)


@lru_cache(maxsize=16)
def _drawing(choice: str) -> tuple[Boundary, Shape]:
    """Millionths of a degree, each point a step from the last."""
    steps = np.array([int(step) for step in choice.split("~")[1:]], dtype=float).reshape(-1, 2)
    boundary = Boundary.from_ring(*(np.cumsum(steps, axis=0) / 1e6).T)
    return boundary, Shape.of(boundary)


@lru_cache(maxsize=16)
def _saved(id: str, version: int) -> tuple[Boundary, Shape]:
    boundary = find_whole(id).boundary()
    return boundary, Shape.of(boundary).thinned(_MOST_POINTS)
