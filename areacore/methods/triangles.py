"""Constrained Delaunay triangles, each taken as spherical (Díaz and Oliveira 2001, as given in the UFSM dissertation).

A triangle lies on the sphere of the mean radius of curvature √(MN) at its middle, and is split in
four until that no longer changes its area. Areas are signed, so a thin triangle that the map
turns over is subtracted, as it should be.
"""

from contextlib import suppress

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from areacore.arrays import Floats, Ints, Pair
from areacore.boundary import Boundary
from areacore.earth.ellipsoid import Ellipsoid
from areacore.errors import NotApplicable
from areacore.projections.lambert import LambertAzimuthal
from areacore.rings.centre import unit_vectors, viewpoint
from areacore.rings.geodesics import Geodesics, divide, pieces_within
from areacore.rings.plane import PlaneRing
from areacore.rings.ring import Ring

# The time that GEOS takes to triangulate grows as the square of this.
_MOST_VERTICES = 10_000
_MOST_UNCUT, _VERTICES_PER_TRY = 500, 25
_FARTHEST_DEGREES = 45
_LONGEST_SIDE = 0.02
_SETTLED = 2e-7
_MOST_SPLITS = 8
# Corners are 0, 1 and 2; 3, 4 and 5 are the middles of the sides that leave them.
_QUARTERS = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]])


def area(boundary: Boundary, ellipsoid: Ellipsoid) -> float:
    """The true area, to one part in a million."""
    if boundary.vertex_count > _MOST_VERTICES:
        raise NotApplicable(
            "too_slow", "Triangulating more than {limit:,} points would take too long.", limit=_MOST_VERTICES
        )
    corners = {ring: _triangulate(ring, ellipsoid) for ring in boundary.rings()}
    # A thin frame is a small difference of two large areas, which must then be the more exact.
    rough = {ring: abs(float(_spherical(*corners[ring], ellipsoid).sum())) for ring in corners}
    settled = _SETTLED * max(boundary.net(rough.__getitem__) / sum(rough.values()), 1e-3)
    return boundary.net(lambda ring: _settle(*corners[ring], ellipsoid, settled))


def _triangulate(ring: Ring, ellipsoid: Ellipsoid) -> Pair:
    """The longitudes and latitudes of the triangles' corners, in rows of three."""
    projection, sides = LambertAzimuthal(ellipsoid, *viewpoint([ring])), Geodesics.of(ring, ellipsoid)
    dense, _ = divide(sides, pieces_within(sides.length, _LONGEST_SIDE * ellipsoid.a, 10 * len(ring) + 200))
    plane = projection.project(dense)
    if plane.reach() > projection.reach_of(_FARTHEST_DEGREES):
        raise NotApplicable("too_wide", "The parcel is too large to be cut into triangles on one map.")
    index = _delaunay(plane)
    return dense.lon[index], dense.lat[index]


def _delaunay(plane: PlaneRing) -> Ints:
    polygon = shapely.Polygon(plane.points())
    if polygon.is_valid:
        with suppress(shapely.errors.GEOSException):
            return _corners_of(shapely.constrained_delaunay_triangles(_pieces(polygon)), plane)
    # GEOS fails on a ring that touches itself, and on some combs, but signed triangles from one vertex fill any ring.
    second = np.arange(1, len(plane.x) - 1)
    return np.column_stack((np.zeros_like(second), second, second + 1))


def _pieces(polygon: shapely.Polygon) -> BaseGeometry:
    """The polygon cut along some of its vertices' own Delaunay edges, which its triangles would have anyway.

    On a winding strip, the time that GEOS takes grows as the cube of a piece's vertices.
    """
    points = shapely.get_coordinates(polygon)
    if len(points) <= _MOST_UNCUT:
        return polygon
    edges = shapely.get_parts(shapely.delaunay_triangles(polygon, only_edges=True))
    tried = np.random.default_rng(0).permutation(edges)[: len(points) // _VERTICES_PER_TRY]
    shapely.prepare(polygon)
    cuts = tried[shapely.relate_pattern(polygon, tried, "1**F**FF*")]
    sides = shapely.linestrings(np.stack((points[:-1], points[1:]), axis=1))
    pieces: BaseGeometry = shapely.polygonize([*np.asarray(sides), *cuts])
    return pieces


def _corners_of(triangles: BaseGeometry, plane: PlaneRing) -> Ints:
    x, y = shapely.get_coordinates(triangles).reshape(-1, 4, 2)[:, :3].T
    vertices = plane.x + 1j * plane.y
    order = np.argsort(vertices)
    # In the ring's own order, the corners of every triangle run the way that the ring does.
    return np.sort(order[np.searchsorted(vertices[order], (x + 1j * y).T)], axis=1)


def _settle(lon: Floats, lat: Floats, ellipsoid: Ellipsoid, settled: float) -> float:
    total, whole = 0.0, _spherical(lon, lat, ellipsoid)
    for _ in range(_MOST_SPLITS):
        ends = (np.roll(lon, -1, axis=1).ravel(), np.roll(lat, -1, axis=1).ravel())
        sides = Geodesics.between((lon.ravel(), lat.ravel()), ends, ellipsoid)
        middles = sides.at(np.arange(lon.size), np.full(lon.size, 0.5))
        lon, lat = (np.hstack((c, m.reshape(-1, 3)))[:, _QUARTERS] for c, m in zip((lon, lat), middles, strict=True))
        quarters = _spherical(lon.reshape(-1, 3), lat.reshape(-1, 3), ellipsoid).reshape(-1, 4)
        noise = 1e-7 * sides.length.reshape(-1, 3).sum(axis=1)
        done = np.abs(quarters.sum(axis=1) - whole) <= settled * np.abs(whole) + noise
        total += float(quarters[done].sum())
        lon, lat, whole = lon[~done].reshape(-1, 3), lat[~done].reshape(-1, 3), quarters[~done].ravel()
        if done.all():
            break
    return total + float(whole.sum())


def _spherical(lon: Floats, lat: Floats, ellipsoid: Ellipsoid) -> Floats:
    """Signed areas from two sides and the angle between them; three sides would lose a thin triangle's digits."""
    first, second = (Geodesics.between((lon[:, 0], lat[:, 0]), (lon[:, i], lat[:, i]), ellipsoid) for i in (1, 2))
    x, y, z = unit_vectors(lon.ravel(), lat.ravel()).reshape(-1, 3, 3).sum(axis=1).T
    radius = ellipsoid.b * (ellipsoid.normal_radius(np.arctan2(z, np.hypot(x, y))) / ellipsoid.a) ** 2
    tangents = np.tan(first.length / (2 * radius)) * np.tan(second.length / (2 * radius))
    angle = np.radians(first.azimuth - second.azimuth)
    return np.asarray(2 * radius**2 * np.arctan2(tangents * np.sin(angle), 1 + tangents * np.cos(angle)))
