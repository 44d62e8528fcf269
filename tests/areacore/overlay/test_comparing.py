"""Comparing, and fields' accounts. Areas are checked with GeographicLib."""

import os
import random

import pyproj
import pytest
import shapely

import areacore
from areacore.overlay.accounts import Accounts
from tests.support.drawings import rectangle
from tests.support.farms import PLACES, boundary_of, farm, flat, placed, star, true_area

FIELD = boundary_of([rectangle(0, 0, 400, 200)])


def box(*edges):
    return boundary_of([rectangle(*edges)])


def shaken(boundary, chance, degrees):
    rings = [
        [
            [
                (x + chance.uniform(-1, 1) * degrees, y + chance.uniform(-1, 1) * degrees)
                for x, y in zip(r.lon, r.lat, strict=True)
            ]
            for r in part
        ]
        for part in boundary.parts
    ]
    return areacore.Boundary.from_geojson({"type": "MultiPolygon", "coordinates": rings})


@pytest.mark.parametrize("seed", range(int(os.environ.get("TEST_SEEDS", "25"))))
def test_common_and_only_first_are_the_first(seed):
    chance, first = random.Random(seed), farm(seed)
    # Another farm; the same one, to a rounding; or a piece of it.
    others = (
        farm(seed + 25),
        shaken(first, chance, 10 ** -chance.uniform(7, 12)),
        areacore.divide(first, shares=[2, 1])[0],
    )
    second = others[seed % 3]
    found = areacore.compare(first, second)
    tolerance = 0.01 + 1e-8 * true_area(first)
    assert found.common_m2 + found.only_first_m2 == pytest.approx(true_area(first), abs=tolerance)
    assert found.common_m2 + found.only_second_m2 == pytest.approx(true_area(second), abs=tolerance)
    one, other = flat(first, first.centre), flat(second, first.centre)
    assert found.common_m2 == pytest.approx(one.intersection(other).area, rel=2e-3)
    hairs = tolerance + 0.001 * one.length
    for name in ("common", "only_first", "only_second"):
        assert true_area(getattr(found, name)) == pytest.approx(getattr(found, f"{name}_m2"), abs=hairs)
    if one.length < 1e5:
        sampled = shapely.hausdorff_distance(one.boundary, other.boundary, densify=0.002)
        assert found.greatest_gap_m == pytest.approx(sampled, abs=0.002 + one.length / 5000)


@pytest.mark.parametrize("seed", range(10))
def test_what_a_piece_leaves_of_the_whole_is_the_other_piece_with_no_needles(seed):
    whole = boundary_of([star(random.Random(seed), 300, 5)])
    one, other = areacore.divide(whole, shares=[1, 1], azimuth_deg=seed * 40)
    found = areacore.compare(whole, one)
    assert (found.only_first.vertex_count, found.only_second) == (other.vertex_count, None)
    assert sum(len(ring) - 1 for (ring,) in found.to_json()["only_first"]["coordinates"]) == other.vertex_count


def test_the_greatest_gap_may_lie_in_the_middle_of_a_side():
    notched = boundary_of([[(0, 0), (400, 0), (400, 200), (260, 200), (260, 190), (140, 190), (140, 200), (0, 200)]])
    assert areacore.compare(FIELD, notched).greatest_gap_m == pytest.approx(10, abs=0.002)
    found = areacore.compare(FIELD, boundary_of([rectangle(0, 0, 140, 200)], [rectangle(260, 0, 400, 200)]))
    assert found.greatest_gap_m == pytest.approx(100, abs=0.002)
    found = areacore.compare(box(0, 0, 400, 20), boundary_of([rectangle(0, 0, 140, 20)], [rectangle(260, 0, 400, 20)]))
    assert (found.greatest_gap_m, found.greatest_gap.on) == (pytest.approx(60, abs=0.002), "first")
    assert found.greatest_gap.point[0] == pytest.approx(placed([(200, 0)], PLACES[0])[0][0], abs=1e-7)


@pytest.mark.parametrize(
    ("second", "verdict", "words"),
    [
        (FIELD, "same", "never more than 0.00 m apart"),
        (box(2, 0, 401, 200), "same", "never more than 2.0 m apart, within the 3.0 m"),
        (box(0, 20, 400, 220), "shifted", "lies 20 m to the north."),
        (box(0, 0, 450, 200), "different", "0.0 m² lies only in your parcel, and 10,000 m² only"),
        (boundary_of([[(0, 0), (400, 0), (400, 200), (200, 230), (0, 200)]]), "different", "up to 30 m to the north:"),
        (box(395, 0, 795, 200), "different", "different land to the east, but it overlaps your parcel by 1,000 m²"),
        (box(400, 0, 800, 200), "apart", "400 m to the east"),
        (box(0, -3_000_000, 400, -2_999_800), "apart", "3,000 km to the south"),
    ],
)
def test_the_verdict_says_what_the_difference_means(second, verdict, words):
    found = areacore.compare(FIELD, second, tolerance_m=3)
    assert found.verdict == verdict
    assert words in found.message.replace("\N{NO-BREAK SPACE}", " ").replace("1.00 ha", "10,000 m²")
    assert found.to_json()["only_second_m2"] + found.common_m2 == pytest.approx(true_area(second), abs=0.01)


@pytest.mark.parametrize("radius", [15, 800])
def test_sad69_taken_for_sirgas_is_named_even_where_the_lots_do_not_touch(radius):
    first = boundary_of([star(random.Random(1), radius, 12)])
    ring = next(first.rings())
    second = areacore.Boundary.from_ring(
        *pyproj.Transformer.from_crs(4674, 4618, always_xy=True).transform(ring.lon, ring.lat)
    )
    found = areacore.compare(first, second)
    assert (found.verdict, 60 < found.shift.metres < 80) == ("shifted", True)
    assert "to the north-east, which suggests" in found.message


def test_fields_count_each_square_metre_once():
    fields = [
        box(0, 0, 200, 200),
        box(150, 0, 300, 100),
        box(350, 150, 450, 250),
        box(10, 10, 20, 20),
        box(200, 100, 300, 200),
    ]
    found = Accounts(FIELD, [*fields, box(9e6, 0, 9e6 + 10, 10)])
    assert found.counted_m2 == pytest.approx([40_000, 10_000, 2500, 0, 10_000, 0], abs=0.01)
    assert found.unassigned_m2 == pytest.approx(17_500, abs=0.01)
    assert [(p.kind, p.fields, round(p.area_m2)) for p in found.problems][:3] == [
        ("overlap", (0, 1), 5000),
        ("outside", (2,), 7500),
        ("overlap", (0, 3), 100),
    ]
    assert [(p.kind, p.fields) for p in found.problems[3:]] == [("outside", (5,))]
    trimmed = found.trimmed()
    assert list(map(true_area, trimmed)) == pytest.approx(found.counted_m2, abs=0.01)
    assert (trimmed[0], trimmed[4]) == (fields[0], fields[4])
    assert Accounts(FIELD, list(filter(None, trimmed))).problems == []


@pytest.mark.parametrize("seed", range(5))
def test_the_pieces_of_a_division_leave_nothing_unassigned(seed):
    found = Accounts(farm(seed), areacore.divide(farm(seed), shares=[1, 2, 3], azimuth_deg=seed * 50))
    assert (found.problems, found.unassigned_m2) == ([], pytest.approx(0, abs=0.01 + 1e-8 * true_area(farm(seed))))
