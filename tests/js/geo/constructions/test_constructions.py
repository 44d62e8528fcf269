"""The constructions' numbers, against PROJ, areacore, the reference areas and plain integration."""

import numpy as np
import pyproj
import pytest

from areacore import Boundary
from areacore.earth.authalic import authalic_sphere
from areacore.earth.ellipsoid import WGS84, Ellipsoid
from areacore.methods.danielsen import PartialAreas
from tests.support.reference import CASES, karney_area, polygon
from tests.support.scripts import parts_of, run_script

R = 6_371_007.1809
LATITUDES = [-90, -89.9, -60, -24, 0, 0.5, 45, 64, 89.9]
FIGURES = [(WGS84.a, WGS84.f), (3_396_190, 1 / 50), (6e7, 0.1), (1, 0.5), (1000, 0), (WGS84.a, 1e-9)]
# Two polar caps, joined by a corridor between 0° and 10° east.
BOTH_POLES = [(10, -80), (10, 0), (10, 80), (130, 80), (-110, 80), (0, 80), (0, 0), (0, -80), (-110, -80), (130, -80)]
PARCELS = {name: case["geometry"] for name, case in CASES.items()} | {"both-poles": polygon(BOTH_POLES)}


@pytest.fixture(scope="module")
def found():
    """Every answer, from one run of Node."""
    script = """({chord, cylinder, latitudes, strips}, {lats, figures, parcels, R}) => ({
        caps: lats.map((lat) => chord.capAndDisc(lat, R)),
        swings: lats.map((lat) => [0, 0.3, 1].map((swung) => Object.values(chord.swing(lat, swung)))),
        slices: lats.map((lat) => cylinder.sliceAt(lat, R)),
        unrolled: lats.map((lat) => cylinder.onSheet(130, lat, 1, 1)),
        rolling: [0, 0.4, 1 - 1e-9].map((by) =>
            [...Array(721).keys()].map((n) => cylinder.onSheet(n / 2 - 180, 30, 1, by))),
        ellipses: figures.map(([a, f]) => lats.map((lat) => {
            const point = latitudes.threeLatitudes(lat, a, f);
            return {...point, back: latitudes.latitudeTowards(3 * point.x, 3 * point.z, f)};
        })),
        parcels: Object.fromEntries(Object.entries(parcels).map(([name, parts]) => {
            const {strips: all, trueArea} = strips.stripsOf(parts);
            return [name, {trueArea, strips: all.map(({line, ...strip}) => strip)}];
        })),
    })"""
    parcels = {name: parts_of(geometry) for name, geometry in PARCELS.items()}
    case = {"lats": LATITUDES, "figures": FIGURES, "parcels": parcels, "R": R}
    modules = [f"geo/constructions/{name}" for name in ("chord", "cylinder", "latitudes", "strips")]
    return run_script(modules, script, [case])[0]


def zone_by_integration(south, north, a, f=0.0):
    """∫ 2π M N cos φ dφ."""
    nodes, weights = np.polynomial.legendre.leggauss(80)
    lat, e2 = np.radians(south + (north - south) * (nodes + 1) / 2), f * (2 - f)
    return (
        np.pi
        * np.radians(north - south)
        * weights
        @ (a * a * (1 - e2) * np.cos(lat) / (1 - e2 * np.sin(lat) ** 2) ** 2)
    )


def test_the_chord_is_projs_polar_radius_and_its_disc_has_the_caps_area(found):
    lambert = pyproj.Proj(proj="laea", lat_0=-90, R=R)
    for lat, sizes in zip(LATITUDES, found["caps"], strict=True):
        assert sizes["chord"] == pytest.approx(np.hypot(*lambert(0, lat)), abs=1e-3)
        assert [sizes["cap"], sizes["disc"]] == pytest.approx([zone_by_integration(-90, lat, R)] * 2, rel=1e-9)


def test_a_chord_starts_on_the_sphere_keeps_its_length_and_ends_on_the_plane(found):
    for lat, (start, midway, end) in zip(np.radians(LATITUDES), found["swings"], strict=True):
        assert start == pytest.approx([np.cos(lat), np.sin(lat)], abs=1e-12)
        length = np.hypot(np.cos(lat), np.sin(lat) + 1)
        assert np.hypot(midway[0], midway[1] + 1) == pytest.approx(length, abs=1e-12)
        assert end == pytest.approx([length, -1], abs=1e-12)


def test_every_slice_holds_its_point_and_a_tenth_of_the_globe(found):
    for lat, piece in zip(LATITUDES, found["slices"], strict=True):
        assert piece["south"] <= lat <= piece["north"]
        areas = [piece["zone"], piece["band"], zone_by_integration(piece["south"], piece["north"], R)]
        assert areas == pytest.approx([0.4 * np.pi * R**2] * 3, rel=1e-12)


def test_the_cylinder_unrolls_with_no_stretching_into_projs_map(found):
    x, _, y = R * np.array(found["unrolled"]).T
    expected = pyproj.Proj(proj="cea", R=R)([130] * len(LATITUDES), LATITUDES)
    assert np.array([x, y]) == pytest.approx(np.array(expected), abs=1e-6)
    lengths = np.linalg.norm(np.diff(found["rolling"], axis=1), axis=2).sum(axis=1)
    assert lengths == pytest.approx([2 * np.pi] * 3, rel=1e-5)


@pytest.mark.parametrize("index", range(len(FIGURES)))
def test_each_latitude_is_what_its_construction_says(found, index):
    a, f = FIGURES[index]
    to_space = pyproj.Transformer.from_pipeline(f"+proj=cart +a={a} +f={f}")
    for lat, point in zip(LATITUDES, found["ellipses"][index], strict=True):
        x, _, z = to_space.transform(0, lat, 0)
        assert [point["x"], point["z"]] == pytest.approx([x, z], abs=a * 1e-12)
        assert np.degrees(np.arctan2([z, z], [x - point["foot"], x])) == pytest.approx(
            [lat, point["geocentric"]], abs=1e-9
        )
        assert point["back"] == pytest.approx(lat, abs=1e-9)
        assert 2 * np.pi * point["radius"] ** 2 == pytest.approx(zone_by_integration(0, 90, a, f), rel=1e-11)
        zones = [point["zone"], abs(zone_by_integration(0, point["authalic"], point["radius"]))]
        assert zones == pytest.approx([abs(zone_by_integration(0, lat, a, f))] * 2, rel=1e-11)


@pytest.mark.parametrize("index", [0, 1])
def test_the_authalic_latitude_is_areacores(found, index):
    expected = np.degrees(authalic_sphere(Ellipsoid(*FIGURES[index])).latitude(np.radians(LATITUDES)))
    assert [point["authalic"] for point in found["ellipses"][index]] == pytest.approx(expected, abs=1e-11)


@pytest.mark.parametrize("name", PARCELS)
def test_each_strip_is_areacores_and_their_sum_is_the_true_area(found, name):
    parcel = found["parcels"][name]
    sides = [strip for strip in parcel["strips"] if strip["kind"] != "pole"]
    rings = Boundary.from_geojson(PARCELS[name]).rings()
    expected = np.concatenate([PartialAreas(ring, WGS84).by_side for ring in rings])
    # A long side on the equator is the difference of two areas of 1e13 m², which areacore rounds by up to 0.007 m².
    assert [strip["sense"] * strip["area"] for strip in sides] == pytest.approx(expected, abs=0.01, rel=1e-12)

    parts = [[[(v["lon"], v["lat"]) for v in ring] for ring in part] for part in parts_of(PARCELS[name])]
    true = sum(karney_area(outer) - sum(map(karney_area, holes)) for outer, *holes in parts)
    polar = max(abs(lat) for part in parts for _, lat in part[0]) > 89
    tolerance = (0.1 if polar else 0.01) + 1e-8 * true
    assert [parcel["strips"][-1]["sum"], parcel["trueArea"]] == pytest.approx([true] * 2, abs=tolerance, rel=0)
