"""Boundaries as shapes on the ellipsoidal gnomonic plane, where geodesics are straight, and back again."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import pyproj
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from areacore.arrays import Bools, Floats, Ints, as_complex, following
from areacore.assembly.faces import is_wider
from areacore.boundary import Boundary
from areacore.earth.ellipsoid import WGS84
from areacore.errors import InvalidBoundary, NotApplicable
from areacore.rings.geodesics import Geodesics, divisions
from areacore.rings.geojson import RawRing
from areacore.rings.ring import Ring

WIDEST_M = 500_000
# An overlay may round to this grid, in metres, so that sides which coincide leave nothing between them.
GRID_M = 2**-20
# Far from the centre a geodesic bends a little. Cut to this length, it is straight to 0.1 mm.
_STEP_M = 5000
# Where shapes nearly coincide, what is thinner than each of these in turn is dropped, until the rest is valid.
_HAIRS_M = (1e-5, 1e-3, 1e-2)


class Plane:
    """About a point, with y along an azimuth. A vertex comes back with its own numbers, height and name."""

    def __init__(self, centre: tuple[float, float], azimuth_deg: float = 0) -> None:
        self._projection = pyproj.Proj(proj="gnom", lon_0=centre[0], lat_0=centre[1], ellps="WGS84")
        self._turn = np.exp(1j * np.radians(azimuth_deg))
        self._pending: list[tuple[Floats, Floats, Sequence[str]]] = []
        # Sorted by place: each known point, its longitude, latitude and height, and its name. A step has no longitude.
        self._places = np.empty(0, np.complex128)
        self._degrees = np.empty((0, 3))
        self._names: NDArray[Any] = np.empty(0, object)

    def forward(self, lon: Floats, lat: Floats) -> Floats:
        """Rows of x and y."""
        x, y = self._projection(lon.tolist(), lat.tolist())
        turned = (np.array(x) + 1j * np.array(y)) * self._turn
        return np.column_stack((turned.real, turned.imag))

    def inverse(self, points: Floats) -> Floats:
        """Rows of longitude and latitude."""
        turned = as_complex(points) / self._turn
        return np.column_stack(self._projection(turned.real.tolist(), turned.imag.tolist(), inverse=True))

    def shape_of(self, boundary: Boundary, on_grid: bool = False) -> BaseGeometry:
        """The boundary must lie within a few thousand kilometres."""
        parts = [[self._points_of(ring, on_grid) for ring in part] for part in boundary.parts]
        shape = shapely.MultiPolygon([shapely.Polygon(outer, holes) for outer, *holes in parts])
        # Parts may share a side, and rings that touch may cross by a rounding.
        return shape if shape.is_valid else shapely.make_valid(shape, method="structure", keep_collapsed=False)

    def remember(self, points: Floats, degrees: Floats, names: Sequence[str]) -> None:
        """These points come back as these rows of longitude, latitude and height."""
        self._pending.append((points, degrees, names))

    def is_known(self, points: Floats) -> Bools:
        """For each point, whether it was remembered."""
        return self._found(points) >= 0

    def area_of(self, shape: BaseGeometry) -> float:
        """The true area."""
        degrees, _, rings = self._placed(shape)
        return _area(degrees, rings)

    def geojson_of(self, shape: BaseGeometry) -> dict[str, Any] | None:
        """To draw. It is not validated."""
        degrees, _, rings = self._placed(shape)
        return _geojson(degrees, rings)

    def area_and_geojson(self, shape: BaseGeometry) -> tuple[float, dict[str, Any] | None]:
        """Both, for the work of one."""
        degrees, _, rings = self._placed(shape)
        return _area(degrees, rings), _geojson(degrees, rings)

    def boundary_of(self, shape: BaseGeometry) -> Boundary | None:
        """None if it has no area."""
        for hair in _HAIRS_M:
            with suppress(InvalidBoundary):
                return self._validated(shape)
            shape = shape.buffer(-hair, join_style="mitre").buffer(hair / 2, join_style="mitre")
        return self._validated(shape)

    def _validated(self, shape: BaseGeometry) -> Boundary | None:
        degrees, names, rings = self._placed(shape)
        lon, lat, heights = degrees.T
        raw = [(RawRing(lon[span], lat[span], heights[span], names[span].tolist()), outer) for span, outer in rings]
        return Boundary(_in_parts(raw)) if raw else None

    def _points_of(self, ring: Ring, on_grid: bool) -> Floats:
        degrees = np.column_stack((ring.lon, ring.lat, ring.heights_or_nan()))
        points, names = self.forward(ring.lon, ring.lat), np.array(ring.names or [""] * len(ring), object)
        steps = np.ceil(np.hypot(*(following(points) - points).T) / _STEP_M).astype(np.intp).clip(1)
        if steps.max() > 1:
            side, fraction = divisions(steps)
            is_step = fraction > 0
            points, degrees, names = points[side], degrees[side], names[side]
            points[is_step] = self.forward(*Geodesics.of(ring, WGS84).at(side[is_step], fraction[is_step]))
            degrees[is_step] = np.nan
        if on_grid:
            points = np.round(points / GRID_M) * GRID_M
        self.remember(points, degrees, names.tolist())
        return points

    def _found(self, points: Floats) -> Ints:
        """Each point's row among the known ones, or −1."""
        if self._pending:
            places = np.concatenate([self._places, *(as_complex(each[0]) for each in self._pending)])
            self._places, first = np.unique(places, return_index=True)
            self._degrees = np.concatenate([self._degrees, *(each[1] for each in self._pending)])[first]
            self._names = np.concatenate([self._names, *(np.array(each[2], object) for each in self._pending)])[first]
            self._pending = []
        places = as_complex(points)
        rows = np.searchsorted(self._places, places).clip(0, len(self._places) - 1)
        return np.where(self._places[rows] == places, rows, -1)

    def _placed(self, shape: BaseGeometry) -> tuple[Floats, NDArray[Any], list[tuple[slice, bool]]]:
        """All the rings' points in degrees, their names, and for each ring its rows and whether it is an outer one."""
        rings, part_of = shapely.get_rings(polygons_in(shape), return_index=True)
        points, ring_of = shapely.get_coordinates(rings, return_index=True)
        rows = self._found(points)
        is_new, is_closing = rows < 0, np.diff(ring_of, append=-1) != 0
        is_step = ~is_new & np.isnan(self._degrees[rows, 0])
        runs_straight, is_needle = _turns(points, is_closing)
        is_kept = ~is_closing & ~(is_step & runs_straight) & ~is_needle
        degrees, names = self._degrees[rows], np.where(is_new | is_step, "", self._names[rows])
        unplaced = (is_new | is_step) & is_kept
        degrees[unplaced, :2], degrees[unplaced, 2] = self.inverse(points[unplaced]), np.nan
        stops = np.cumsum(np.bincount(ring_of[is_kept], minlength=len(rings))).tolist()
        spans = zip([0, *stops], stops, (np.diff(part_of, prepend=-1) != 0).tolist(), strict=False)
        return degrees[is_kept], names[is_kept], [(slice(a, b), outer) for a, b, outer in spans if b - a > 2]


def check_width(boundary: Boundary) -> None:
    """Refuse a boundary that one plane cannot hold well."""
    if 2 * reach_from(boundary.centre, boundary) > WIDEST_M and _width(boundary) > WIDEST_M:
        raise NotApplicable(
            "too_wide", "The boundary is over {km:,.0f} km across, which is too large for this.", km=WIDEST_M / 1000
        )


def reach_from(point: tuple[float, float], boundary: Boundary) -> float:
    """The distance to its farthest vertex, in metres."""
    return _farthest(point, boundary)[0]


def polygons_in(shape: BaseGeometry) -> NDArray[Any]:
    """Without the lines and points that an overlay leaves where shapes only touch."""
    if isinstance(shape, shapely.Polygon):
        return np.array([] if shape.is_empty else [shape], object)
    parts = np.asarray(shapely.get_parts(shapely.get_parts(shape)))
    return np.asarray(parts[(shapely.get_type_id(parts) == shapely.GeometryType.POLYGON) & ~shapely.is_empty(parts)])


def wider_than(shape: BaseGeometry, metres: float) -> BaseGeometry:
    """Without the parts that are on average no wider."""
    parts = polygons_in(shape)
    return shapely.MultiPolygon(parts[is_wider(parts, metres)].tolist())


def _area(degrees: Floats, rings: Sequence[tuple[slice, bool]]) -> float:
    lon, lat, measure = degrees[:, 0].copy(), degrees[:, 1].copy(), WGS84.geod.polygon_area_perimeter
    return float(sum(abs(measure(lon[span], lat[span])[0]) * (1 if is_outer else -1) for span, is_outer in rings))


def _geojson(degrees: Floats, rings: Sequence[tuple[slice, bool]]) -> dict[str, Any] | None:
    points = degrees[:, :2].tolist()
    parts = _in_parts([([*points[span], points[span.start]], is_outer) for span, is_outer in rings])
    return {"type": "MultiPolygon", "coordinates": parts} if parts else None


def _farthest(point: tuple[float, float], boundary: Boundary) -> tuple[float, tuple[float, float]]:
    lon, lat = (np.concatenate([getattr(outer, name) for outer, *_ in boundary.parts]) for name in ("lon", "lat"))
    metres = WGS84.geod.inv(np.full(len(lon), point[0]), np.full(len(lon), point[1]), lon, lat)[2]
    at = int(np.argmax(metres))
    return float(metres[at]), (float(lon[at]), float(lat[at]))


def _width(boundary: Boundary) -> float:
    return _farthest(_farthest(boundary.centre, boundary)[1], boundary)[0]


def _turns(points: Floats, is_closing: Bools) -> tuple[Bools, Bools]:
    """For each point of some closed rings: whether the ring runs straight on, and whether it runs back along itself.

    A corner of one shape that lies on another's side, to a rounding, leaves such a needle in their difference.
    """
    places, lasts = as_complex(points), np.flatnonzero(is_closing)
    before = np.roll(places, 1)
    before[np.roll(is_closing, 1)] = places[lasts - 1]
    coming, going = places - before, np.roll(places, -1) - places
    turn = going * coming.conj()
    is_thin = np.abs(turn.imag) < 2 * GRID_M * np.maximum(np.abs(coming), np.abs(going))
    return np.abs(np.angle(turn)) < 1e-5, is_thin & (turn.real < 0) & (np.abs(np.angle(-turn)) < 1e-3)


def _in_parts(rings: Sequence[tuple[Any, bool]]) -> list[list[Any]]:
    parts: list[list[Any]] = []
    for ring, is_outer in rings:
        if is_outer or not parts:
            parts.append([])
        parts[-1].append(ring)
    return parts
