"""Fields that all overlap are counted with a few cuts each."""

import numpy as np
import pytest
import shapely
from pyproj import Geod

from areacore import Boundary
from areacore.overlay import accounts
from tests.support.awkward import FARM, fields_overlapping


def test_a_pile_takes_few_cuts_and_counts_no_land_twice(monkeypatch):
    cuts, difference = [], shapely.difference
    monkeypatch.setattr(shapely, "difference", lambda *shapes, **grid: cuts.append(1) or difference(*shapes, **grid))
    monkeypatch.setattr(accounts, "_MOST_PROBLEMS", 20)
    monkeypatch.setattr(accounts, "_PILE", 5)
    fields = fields_overlapping(60)
    found = accounts.Accounts(Boundary.from_geojson(FARM), [Boundary.from_geojson(each) for each in fields])
    assert len(cuts) < 2 * len(fields)

    shapes = [shapely.geometry.shape(each) for each in fields]
    whole, union = (
        np.array([abs(Geod(ellps="WGS84").geometry_area_perimeter(each)[0]) for each in some])
        for some in (shapes, [shapely.union_all(shapes[: at + 1]) for at in range(len(shapes))])
    )
    # The union's sides are straight in degrees, and bulge up to 8 cm from the geodesics.
    assert np.cumsum(found.counted_m2) == pytest.approx(union, rel=2e-5)
    assert np.add(found.counted_m2, found.overlap_m2) == pytest.approx(whole, abs=0.1)
