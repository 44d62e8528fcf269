"""Triangulating the shapes on which GEOS is slow, or fails."""

import pytest
import shapely
from pyproj import Geod

import areacore
from tests.support.awkward import comb, spiral


def true_area(geometry):
    return abs(Geod(ellps="WGS84").geometry_area_perimeter(shapely.geometry.shape(geometry))[0])


def test_a_spiral_is_triangulated_in_small_pieces(monkeypatch):
    sizes, triangulate = [], shapely.constrained_delaunay_triangles

    def counted(shape):
        sizes.extend(shapely.get_num_coordinates(shapely.get_parts(shape)))
        return triangulate(shape)

    monkeypatch.setattr(shapely, "constrained_delaunay_triangles", counted)
    geometry = spiral(1500)
    area = areacore.area(areacore.Boundary.from_geojson(geometry), "triangles")
    assert area == pytest.approx(true_area(geometry), rel=1e-6)
    assert max(sizes) < 500


def test_a_ring_that_geos_cannot_triangulate_still_has_its_area(monkeypatch):
    def fail(shape):
        raise shapely.errors.GEOSException("Unable to find a convex corner")

    monkeypatch.setattr(shapely, "constrained_delaunay_triangles", fail)
    area = areacore.area(areacore.Boundary.from_geojson(comb(100)), "triangles")
    assert area == pytest.approx(true_area(comb(100)), rel=1e-6)
