"""The scripts' carried shapes, and their areas on each map, against `areacore`."""

import json
from functools import cache
from pathlib import Path

import numpy as np
import pytest
import shapely

from areacore import Boundary
from areacore.arrays import wrap
from areacore.atlas.maps import world_map
from areacore.atlas.shape import Shape
from areacore.earth.ellipsoid import WGS84
from areacore.projections.table import PROJECTIONS
from areacore.rings.centre import directions, unit_vectors
from areacore.rings.geojson import RawRing
from arealambert.lab.shapes import lot_1, unpacked
from tests.support.scripts import run_script
from tests.support.world import map_kind, packed_regions

LOT = json.loads((Path(__file__).parents[4] / "static/data/lot-1.json").read_text())
# South Africa has a hole, Fiji lies across 180°, Antarctica is round a pole, and 142 is Asia.
AT_HOME = [(id, None, 0) for id in ("GL", "BR-PR", "FJ", "AQ", "142", "lot", "circle")]
RANDOM = np.random.default_rng(18)
IN_THE_OPEN = [
    (id, tuple(RANDOM.uniform((-90, -50), (0, 50)).round(2).tolist()), int(RANDOM.integers(-180, 180)))
    for id in ("ZA", "lot", "002")
]
# Across the cut of the maps about 0°, and of those about 54° W; on a pole; and beside one.
AT_A_TEAR = [
    *(("lot", at, 20) for at in ((180, 35), (126, -30), (40, 90))),
    ("LU", (-100, -90), 0),
    ("ZA", (-178, -60), 0),
    ("ZA", (125, 83), 135),
    ("AQ", None, 0),
    ("142", (130, 20), -70),
]
PLACINGS = list(dict.fromkeys(AT_HOME + IN_THE_OPEN + AT_A_TEAR))
EDGE = 180 - 1e-12
CENTRE, ZONE = (-50, -20), 22
SHAPE = """(({Shape}, source) =>
    Array.isArray(source) ? Shape.fromPacked(source) : source ? Shape.fromGeometry(source) : Shape.circle(1e6))"""


def source(id):
    return {"lot": LOT.get("geometry", LOT), "circle": None}.get(id, packed_regions().get(id))


@cache
def at_home(id):
    if id == "circle":
        return Shape.circle(1e6)
    if id == "lot":
        return Shape.of(lot_1())
    return Shape.of(Boundary([[RawRing(*unpacked(ring).T) for ring in part] for part in packed_regions()[id]]))


def placed(id, at, turn):
    return at_home(id).at(*at, turn) if at else at_home(id)


def metres_apart(a, b):
    return 6.4e6 * np.linalg.norm(unit_vectors(*np.atleast_2d(a).T) - unit_vectors(*np.atleast_2d(b).T), axis=1)


@pytest.fixture(scope="module")
def found():
    script = f"""({{shape, areas, projections}}, [source, placings, kinds]) => {{
        const home = {SHAPE}(shape, source);
        const maps = kinds.map((kind) => projections.projectionFor(kind, {list(CENTRE)}, {ZONE}));
        return placings.map(([at, turn]) => {{
            const carried = home.at(at, turn);
            const {{rings, signs, centre, areaM2, sizeM}} = carried;
            return {{rings, signs, centre, areaM2, sizeM, onMaps: maps.map((map) => areas.areaOnMap(carried, map))}};
        }});
    }}"""
    ids, kinds = list(dict.fromkeys(id for id, _, _ in PLACINGS)), list(map(map_kind, PROJECTIONS))
    cases = [(source(id), [each[1:] for each in PLACINGS if each[0] == id], kinds) for id in ids]
    answers = run_script([f"geo/atlas/{name}" for name in ("shape", "areas", "projections")], script, cases)
    return {
        (id, *placing): each | {"onMaps": dict(zip(PROJECTIONS, each["onMaps"], strict=True))}
        for id, (_, placings, _), answer in zip(ids, cases, answers, strict=True)
        for placing, each in zip(placings, answer, strict=True)
    }


@pytest.mark.parametrize("placing", PLACINGS, ids=str)
def test_a_shape_is_carried_and_turned_to_the_same_place(found, placing):
    shape, carried = placed(*placing), found[placing]
    # The two centres come from sides divided in different ways.
    metres = 3e-6 * shape.size_m
    assert metres_apart(carried["centre"], shape.centre) < metres
    assert carried["signs"] == shape.signs
    assert list(map(len, carried["rings"])) == list(map(len, shape.rings))
    assert metres_apart(np.concatenate(carried["rings"]), np.concatenate(shape.rings)).max() < metres
    assert carried["sizeM"] == pytest.approx(at_home(placing[0]).size_m, rel=1e-5)


@pytest.mark.parametrize("placing", PLACINGS, ids=str)
def test_a_carried_shape_has_its_true_area_and_runs_anticlockwise(found, placing):
    carried = found[placing]
    assert carried["areaM2"] == pytest.approx(at_home(placing[0]).area_m2, rel=1e-9)
    rings = [WGS84.geod.polygon_area_perimeter(*np.array(ring).T.copy())[0] for ring in carried["rings"]]
    assert min(rings) > 0
    assert np.dot(carried["signs"], rings) == pytest.approx(carried["areaM2"], rel=1e-6)


@pytest.mark.parametrize("placing", [AT_HOME[0], *IN_THE_OPEN], ids=str)
def test_the_area_on_each_map_is_the_same(found, placing):
    shape = placed(*placing)
    for id, area in found[placing]["onMaps"].items():
        expected = shape.on(world_map(id, CENTRE, ZONE))[1]
        assert area == (expected and pytest.approx(expected, rel=2e-5)), id


def finely_cut(shape, meridian):
    """Each ring's sign and pieces, in degrees east of a meridian and north, with some 10,000 points in all."""
    shares = np.linspace(0, 1, 10_000 // sum(map(len, shape.rings)), endpoint=False)[:, None]
    for sign, ring in zip(shape.signs, shape.rings, strict=True):
        # A ring round a pole is closed from its point nearest that pole, so as not to cross itself.
        ends = unit_vectors(*np.roll(ring, -np.abs(ring[:, 1]).argmax(), axis=0).T)[:, None]
        lon, lat = directions((ends + shares * (np.roll(ends, -1, axis=0) - ends)).reshape(-1, 3))
        east = np.unwrap(wrap(np.append(lon, lon[0]) - meridian), period=360)
        points = np.column_stack((east, np.append(lat, lat[0])))
        if abs(turn := east[-1] - east[0]) > 180:
            points = np.vstack((points, [(east[at], np.copysign(90, turn)) for at in (-1, 0)]))
        for shift in (-360, 0, 360):
            region = shapely.make_valid(shapely.Polygon(points + np.array([shift, 0])))
            for piece in shapely.get_parts(region.intersection(shapely.box(-EDGE, -90, EDGE, 90))):
                if piece.area:
                    yield sign, shapely.get_coordinates(shapely.segmentize(piece.exterior, piece.length / 3000))


@pytest.mark.parametrize("placing", AT_A_TEAR, ids=str)
def test_a_shape_at_a_cut_or_a_pole_covers_what_its_finely_cut_pieces_do(found, placing):
    """areacore follows a map's edge too coarsely to judge a small shape there."""
    shape = placed(*placing)
    pieces = {meridian: list(finely_cut(shape, meridian)) for meridian in (0, -54)}
    for id in ("robinson", "plate_carree", "polyconic", "mercator", "conformal_conic"):
        world = world_map(id)
        meridian = world.centre[0]
        placed_pieces = [(sign, points + np.array([meridian, 0])) for sign, points in pieces[meridian]]
        expected = None
        if all(np.abs(points[:, 1]).max() <= world.kind.box[1] for _, points in placed_pieces):
            expected = sum(sign * shapely.Polygon(world.place(points)).area for sign, points in placed_pieces)
        assert found[placing]["onMaps"][id] == (expected and pytest.approx(expected, rel=2e-5)), id


@pytest.mark.parametrize("placing", AT_A_TEAR, ids=str)
def test_no_tear_changes_an_area_on_the_globe_or_a_map_that_keeps_areas(found, placing):
    areas = [area for id, area in found[placing]["onMaps"].items() if PROJECTIONS[id].keeps in ("all", "areas")]
    assert areas == pytest.approx([at_home(placing[0]).area_m2] * len(areas), rel=1e-9)
