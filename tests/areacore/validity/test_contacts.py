"""Turned boxes find every pair of segments that GEOS finds, and few others."""

import numpy as np
import pytest
import shapely

from areacore import Boundary, InvalidBoundary
from areacore.rings.plane import PlaneRing
from areacore.validity import contacts
from tests.support.awkward import SHAPES, ring_at, zigzag


def plane_of(geometry):
    return PlaneRing(*(np.array(geometry["coordinates"][0]) * 1e5).T)


@pytest.mark.parametrize("seed", range(12))
def test_contacts_are_those_that_testing_every_pair_finds(seed):
    chance = np.random.default_rng(seed)
    count = int(chance.integers(5, 150))
    # Whole steps give many touches and runs along one line. The offset makes turning them inexact.
    points = np.cumsum(chance.integers(-2, 3, (count, 2)) if seed % 2 else chance.normal(size=(count, 2)), 0) + 5e6
    sides = shapely.linestrings(np.stack((points, np.roll(points, -1, axis=0)), axis=1))
    meeting = np.triu(shapely.intersects(sides[:, None], sides), 2)
    meeting[0, -1] = False
    assert contacts.count_contacts(PlaneRing(*points.T), count**2) == meeting.sum()


@pytest.mark.parametrize("shape", ["zigzag", "spiral", "comb", "long sides"])
def test_the_boxes_tested_grow_in_step_with_the_vertices(shape, monkeypatch):
    tested, meet = [], contacts._Boxes.meet
    monkeypatch.setattr(contacts._Boxes, "meet", lambda boxes, a, b: tested.append(len(a)) or meet(boxes, a, b))
    assert contacts.count_contacts(plane_of(SHAPES[shape](8000)), 0) == 0
    assert 8000 < sum(tested) < 100 * 8000


def test_geos_is_not_asked_about_a_dense_zigzag(monkeypatch):
    monkeypatch.setattr(shapely, "is_simple", lambda line: pytest.fail("GEOS tests every pair of these sides"))
    assert Boundary.from_geojson(zigzag(2000)).vertex_count == 2000


def test_a_crossing_beside_a_dense_zigzag_is_named():
    geometry = zigzag(1000)
    ring = geometry["coordinates"][0]
    ring[-2:] = ring_at([(0.3, 0.05), (0.3, -0.02), (0.32, 0), (0.28, 0), (0.2, -0.02), (0, -0.02)])
    with pytest.raises(InvalidBoundary, match=r"999.*1,?000.*1,?001.*1,?002") as refusal:
        Boundary.from_geojson(geometry)
    assert refusal.value.to_json()["point"] == pytest.approx(ring_at([(0.3, 0)])[0], abs=1e-6)


def test_a_dense_zigzag_may_touch_itself():
    geometry = zigzag(1000)
    geometry["coordinates"][0][-2:] = ring_at([(0.2, -0.02), (0.3, -0.02), (0.3, -0.1), (0.2, -0.02), (0, -0.02)])
    assert Boundary.from_geojson(geometry).vertex_count == 1003
