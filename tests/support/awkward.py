"""Boundaries and texts of any size, in the shapes that make careless code slow. All the boundaries are valid."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tests.support.shapes import wavy_polygon

Geometry = dict[str, Any]

# Each is repeated to the length wanted.
REPEATED_WORDS = (
    "angulo",
    "1.",
    "1",
    " ",
    "45°",
    "cem metros ",
    "1 ha ",
    "até o ponto 1 ",
    "10° NE 5 m; ",
    "5 m de frente ",
    "N 7411820,44 E 612340,15 ",
    "10° NE 5 m; em curva de raio 5 m e 3 m; ",
    "inicia-se 0° NE 5 m; 60° SE 5 m; 60° SW 5 m ponto inicial. ",
)


def ring_at(points: ArrayLike) -> list[list[float]]:
    """Rows of x and y in Paraná, where 1 is about 5 km."""
    ring: list[list[float]] = (np.asarray(points) * 0.05 + (-53, -24)).round(10).tolist()
    return ring


def polygon(*rings: ArrayLike) -> Geometry:
    """An outline and its holes, in the units of `ring_at`."""
    return {"type": "Polygon", "coordinates": [ring_at(ring) for ring in rings]}


def square(x: float, y: float, side: float) -> list[tuple[float, float]]:
    """From its south-west corner."""
    return [(x, y), (x + side, y), (x + side, y + side), (x, y + side)]


def zigzag(count: int) -> Geometry:
    """Slanted teeth so close together that each side's bounding box meets most of the others."""
    along, up = np.linspace(0, 0.1, count - 2), np.arange(count - 2) % 2 * 0.1
    return polygon([*np.column_stack((along + up, up)).tolist(), (0.2, -0.02), (0, -0.02)])


def comb(count: int) -> Geometry:
    """Long square teeth that run east, so that one cut from north to south meets them all."""
    steps = np.arange((count - 2) // 4 * 4)
    teeth = np.column_stack(((steps + 1) // 2 % 2 * 0.1, steps // 2 / count))
    return polygon([*teeth.tolist(), (-0.02, teeth[-1, 1]), (-0.02, 0)])


def spiral(count: int) -> Geometry:
    """A strip that winds inwards, with 40 vertices a turn."""
    turns = np.arange(count // 2) / 20
    pitch, bearing = 0.15 / max(turns[-1], 1), np.exp(2j * np.pi * turns)
    reach = 0.2 - pitch * turns
    places = np.concatenate((reach * bearing, ((reach - pitch / 2) * bearing)[::-1]))
    return polygon(np.column_stack((places.real, places.imag)))


def grid(count: int, filled: float) -> list[list[tuple[float, float]]]:
    """Squares in rows within the unit square, each as wide as this share of its cell."""
    across = math.ceil(math.sqrt(count))
    return [square(at % across / across, at // across / across, filled / across) for at in range(count)]


def many_holes(count: int) -> Geometry:
    """Half the vertices are in the outline, and half in small holes."""
    turn = np.linspace(0, 2 * np.pi, count // 2, endpoint=False)
    return polygon(np.column_stack((np.cos(turn), np.sin(turn))) + 0.5, *grid(count // 8, 0.5))


def many_parts(count: int) -> Geometry:
    """Squares that lie apart."""
    return {"type": "MultiPolygon", "coordinates": [[ring_at(ring)] for ring in grid(count // 4, 0.5)]}


def touching_parts(count: int) -> Geometry:
    """Squares that share their sides."""
    return {"type": "MultiPolygon", "coordinates": [[ring_at(ring)] for ring in grid(count // 4, 1)]}


def touching_holes(count: int) -> Geometry:
    """Triangular holes, each with a corner on a corner of the outline."""
    places = np.exp(2j * np.pi * np.arange(count // 4) / (count // 4))
    holes = places[:, None] * (1, 0.99 * np.exp(4j / count), 0.99 * np.exp(-4j / count))
    return polygon(np.column_stack((places.real, places.imag)), *np.stack((holes.real, holes.imag), axis=-1))


def long_sides(count: int) -> Geometry:
    """A star whose sides are each about 100 km long."""
    places = np.exp(2j * np.pi * np.arange(count) / count) * (20 + np.arange(count) % 2 * 20)
    return polygon(np.column_stack((places.real, places.imag)))


SHAPES: dict[str, Callable[[int], Geometry]] = {
    "ordinary": wavy_polygon,
    "zigzag": zigzag,
    "comb": comb,
    "spiral": spiral,
    "many holes": many_holes,
    "many parts": many_parts,
    "touching parts": touching_parts,
    "touching holes": touching_holes,
    "long sides": long_sides,
}


def fields_apart(count: int) -> list[Geometry]:
    """Within `FARM`."""
    return [polygon(ring) for ring in grid(count, 0.9)]


def fields_overlapping(count: int) -> list[Geometry]:
    """Within `FARM`. Each overlaps all the others, and has a strip of its own."""
    return [polygon(square(0.3 * at / count, 0.2 * at / count, 0.6)) for at in range(count)]


FARM = polygon(square(-0.01, -0.01, 1.02))
