"""A world map as layers, each a scene of the same size."""

from collections.abc import Sequence

import numpy as np

from areacore.arrays import Floats, closed
from areacore.atlas.maps import graticule
from areacore.atlas.shape import Shape
from areacore.atlas.world_map import WorldMap
from areacore.projections.factors import Factors
from arealambert.documents.scene import INK, MUTED, PAPER, Path, Scene, Text, rectangle
from arealambert.documents.scene import Shape as Drawn
from arealambert.lab.shapes import land

WIDTH, HEIGHT = 600, 500
SEA, LAND, COAST, GRID = "#4a86b4", "#f7f1de", "#1b2733", "#8fb4d0"
CARRIED, CARRIED_TINT, BESIDE = "#a3126f", "#f08fcb", "#17694a"
FURTHER = ("#b54a00", "#9900ff", "#000000", "#441199", "#442200", "#7755dd", "#440066", "#223333")
_LABEL_SIZE = 13
_MARGIN = 6
_TISSOT_M = 450_000
# A shape smaller than this is drawn enlarged.
_LEAST_SIZE_M, _ENLARGED_M = 200_000, 2_000_000


class FittedMap:
    """A map fitted to the scene, and then enlarged about the point that is looked at."""

    def __init__(self, world: WorldMap, zoom: float = 1, look: tuple[float, float] | None = None) -> None:
        self.world, self.zoom = world, zoom
        low, high = world.edge.min(axis=0), world.edge.max(axis=0)
        self._middle = world.place(world.within(np.array([look])))[0] if look and zoom > 1 else (low + high) / 2
        whole = float(((np.array([WIDTH, HEIGHT]) - 2 * _MARGIN) / (high - low)).min())
        self._scale = whole * zoom * np.array([1, -1])

    def to_scene(self, plane: Floats) -> Floats:
        """Points of the map's plane, in the scene."""
        return np.asarray((plane - self._middle) * self._scale + (WIDTH / 2, HEIGHT / 2))

    def locate(self, scene: Floats) -> Floats:
        """The longitudes and latitudes at, or nearest to, points of the scene."""
        return self.world.locate((scene - (WIDTH / 2, HEIGHT / 2)) / self._scale + self._middle)

    def spot(self, point: tuple[float, float]) -> tuple[float, float] | None:
        """Where a point is in the scene; None if it is off the map."""
        points = np.array([point], dtype=float)
        x, y = self.to_scene(self.world.place(self.world.within(points)))[0].tolist()
        return (x, y) if self.world.shows(points)[0] else None

    def path(
        self,
        lines: Sequence[Floats],
        stroke: str | None,
        width: float = 1,
        fill: str | None = None,
        dashed: bool = False,
    ) -> Path:
        """Lines of the map's plane."""
        return Path([self.to_scene(line) for line in lines], stroke, width, fill, dashed)

    def shape(self, shape: Shape, colour: str) -> tuple[Drawn, float | None]:
        """A shape edged in white, and its area on this map."""
        rings, area = shape.on(self.world)
        if (times := self._enlargement(shape)) > 1 and rings:
            middle = rings[0].mean(axis=0)
            rings = [middle + (ring - middle) * times for ring in rings] if self.spot(shape.centre) else []
        return self.path(rings, PAPER, 1.2, colour), area

    def label(self, name: str, shape: Shape, colour: str) -> list[Drawn]:
        """A shape's name, under its centre."""
        if not (spot := self.spot(shape.centre)):
            return []
        times = self._enlargement(shape)
        text = f"{name} ×{times}" if times > 1 else name
        x, y, half = spot[0], spot[1] + 26, len(text) * _LABEL_SIZE * 0.32 + 4
        box = rectangle(x - half, y - _LABEL_SIZE - 1, x + half, y + 5)
        return [Path([box], PAPER, 1, colour), Text(x, y, text, _LABEL_SIZE, PAPER, bold=True)]

    def _enlargement(self, shape: Shape) -> int:
        """How many times larger than life a shape is drawn."""
        size = shape.size_m * self.zoom
        return 1 if size >= _LEAST_SIZE_M else int(float(f"{_ENLARGED_M / size:.0g}"))


def layer(*shapes: Drawn, title: str = "") -> Scene:
    """A scene of a map's size."""
    return Scene(WIDTH, HEIGHT, title, list(shapes))


def base_layer(fitted: FittedMap, coloured: bool, tissot: bool) -> Scene:
    """Sea, land, graticule and Tissot's ellipses, with all that lies past the edge painted out."""
    world = fitted.world
    coasts = [ring for region in world.regions(land()) for ring in region]
    scene = layer()
    if coloured:
        scene.add(fitted.path(list(map(closed, coasts)), INK, 0.6))
    else:
        scene.add(fitted.path([world.edge], None, fill=SEA), fitted.path(coasts, COAST, 0.7, LAND))
    scene.add(fitted.path(world.lines(graticule()), MUTED if coloured else GRID, 0.4 if coloured else 0.6))
    if world.kind.centre == "zone":
        sides = [np.column_stack((np.full(83, world.centre[0] + side), np.linspace(-80, 84, 83))) for side in (-3, 3)]
        scene.add(fitted.path(world.lines(sides), INK, 0.8, dashed=True))
    if tissot:
        scene.add(fitted.path(_ellipses(world), INK, 0.8))
    edge = fitted.to_scene(world.edge)
    around = rectangle(*np.minimum(edge.min(axis=0), 0) - 2, *np.maximum(edge.max(axis=0), (WIDTH, HEIGHT)) + 2)
    scene.add(Path([around, edge], None, fill=PAPER), Path([closed(edge)], INK, 1.2))
    return scene


def _ellipses(world: WorldMap) -> list[Floats]:
    """What the map does to a very small circle, drawn as if its radius were 450 km."""
    points = np.array([(lon, lat) for lon in range(-165, 180, 30) for lat in range(-60, 61, 30)], dtype=float)
    points = points[world.shows(points) & (np.abs(world.within(points) - points).max(axis=1) < 1e-6)]
    factors = Factors.at(world.projection, points)
    turn = np.linspace(0, 2 * np.pi, 21)[:, None, None]
    ellipses = world.place(points) + _TISSOT_M * (np.cos(turn) * factors.east + np.sin(turn) * factors.north)
    return list(ellipses.transpose(1, 0, 2)[np.maximum(factors.h, factors.k) < 6])
