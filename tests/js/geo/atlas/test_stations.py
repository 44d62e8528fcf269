"""The scripts' routes, sheets, UTM zone and figures of the Earth, against `areacore`."""

from dataclasses import asdict, astuple, replace

import numpy as np
import pytest

from areacore.arrays import wrap
from areacore.atlas import zone
from areacore.atlas.figures_of_earth import authalic_latitude, regions, sphere_of
from areacore.atlas.routes import routes
from areacore.atlas.sheets import SIZES, Sheet
from areacore.earth.ellipsoid import ELLIPSOIDS, WGS84
from areacore.projections.utm import FALSE_EASTING, UtmZone
from tests.support.scripts import run_script

POINTS = np.random.default_rng(18).uniform((-180, -90), (180, 90), (40, 2)).tolist()


def test_both_routes_are_the_same():
    ends = list(zip(POINTS[::2], POINTS[1::2], strict=True))
    ends += [((170, 40), (-120, 40)), ((0, 40), (90, 40.0000001)), ((0, 60), (90, 60.001)), ((10, 0), (-80, 0))]
    ends += [((5, -20), (5, 70)), ((10, 89.9), (-150, -89.9)), ((3, 4), (3, 4))]
    poles = [((10, 90), (60, 20)), ((10, 20), (60, -90))]
    found = run_script(["geo/atlas/routes"], "({routes}, ends) => routes.routes(...ends)", ends + poles)
    for each, both in zip(ends, found, strict=False):
        for route, expected in zip(both, routes(*each), strict=True):
            assert route["metres"] == pytest.approx(expected.metres, abs=0.005)
            bearings = np.array([route["firstBearing"], route["lastBearing"]])
            assert bearings == pytest.approx([expected.first_bearing, expected.last_bearing], abs=1e-9)
            assert np.abs(wrap(route["points"] - expected.points)).max() < 1e-9
    for each, (_, rhumb), bearing in zip(poles, found[len(ends) :], (180, 180), strict=True):
        assert (rhumb["metres"], rhumb["firstBearing"]) == pytest.approx((routes(*each)[1].metres, bearing), abs=0.005)


def test_sheets_and_their_neighbours_are_the_same():
    points = [*POINTS[:8], (180, 0), (-180, -0.001), (179.9999, 84), (-54, -24), (0, -90)]
    figures = list(ELLIPSOIDS.values())
    cases = [(point, scale, figures[at % len(figures)]) for at, point in enumerate(points) for scale in SIZES]
    script = """({sheets}, [point, size, figure]) => {
        const here = sheets.Sheet.containing(...point, size);
        return [here, here.neighbour(2, -1)].map((sheet) =>
            [sheet.bounds, sheet.centre, sheet.exists, sheet.zone.name, sheet.areas(figure)]);
    }"""
    found = run_script(["geo/atlas/sheets"], script, [(point, SIZES[scale], asdict(e)) for point, scale, e in cases])
    for (point, scale, figure), both in zip(cases, found, strict=True):
        here = Sheet.containing(*point, scale)
        expected = here, replace(here, column=here.column + 2, row=here.row - 1)
        for sheet, (bounds, centre, exists, name, areas) in zip(expected, both, strict=True):
            assert (tuple(bounds), tuple(centre), exists) == (sheet.bounds, sheet.centre, sheet.exists)
            assert name == str(UtmZone.containing(*sheet.centre))
            in_order = [areas[name] for name in ("true", "utm", "byCentre", "byCorners")]
            assert in_order == pytest.approx(astuple(sheet.areas(figure)), rel=1e-9)


def test_utms_error_across_a_zone_is_the_same():
    metres = [-350_000, -1, 0, 1e-4, 90_000, 333_000]
    script = f"""({{zone}}, [lon, lat]) => [
        {metres}.map((metres) => zone.areaError(metres, lat)),
        zone.halfWidth(lat), zone.trueAt(lat), zone.placeInZone(lon, lat),
    ]"""
    points = [(-53.1, -24.2), (179, 0), (-180, 60), (3, -75)]
    found = run_script(["geo/atlas/zone"], script, points)
    for (lon, lat), (errors, half_width, true_at, place) in zip(points, found, strict=True):
        assert errors == pytest.approx(zone.area_error(np.array(metres, dtype=float), lat), abs=1e-11)
        assert half_width == pytest.approx(zone.half_width(lat), abs=1e-6)
        # areacore interpolates between whole kilometres.
        assert true_at == pytest.approx(zone.true_at(lat), abs=1)
        own = UtmZone.containing(lon, lat)
        easting = own.projection(WGS84).forward(np.array([lon], dtype=float), np.array([lat], dtype=float))[0][0]
        assert place["zone"]["name"] == str(own)
        assert place["metres"] == pytest.approx(easting - FALSE_EASTING, abs=1e-6)


FIGURE_MODULES = ["geo/atlas/figures-of-earth", "geo/constructions/latitudes"]
FIGURE_SCRIPT = """(page, [axis, rf, first, second]) => {
    const earth = page["figures-of-earth"];
    const figure = earth.figureOf(axis, rf);
    return {
        ...earth.regions(first, second, 25, figure),
        radius: earth.sphereOf(figure).a,
        whole: earth.quadrangleArea(-90, 90, 360, figure),
        beta: earth.authalicLatitude(first, figure),
        geocentric: page.latitudes.threeLatitudes(first, figure.a, figure.f).geocentric,
        metres: earth.meridianDistance(first, second, figure),
    };
}"""
PARALLELS = [(-24, -10), (90, 89.999), (0, 0), (45, -90), (-89.5, 60)]


def test_the_earths_ellipsoids_have_the_same_regions():
    cases = [(each, *pair) for each in [*ELLIPSOIDS.values(), sphere_of(WGS84)] for pair in PARALLELS]
    sent = [(each.a, each.f and 1 / each.f, *pair) for each, *pair in cases]
    found = run_script(FIGURE_MODULES, FIGURE_SCRIPT, sent)
    for (figure, first, second), row in zip(cases, found, strict=True):
        expected = asdict(regions(first, second, 25, figure))
        expected["radius"] = sphere_of(figure).a
        expected["beta"] = authalic_latitude(np.array([first], dtype=float), figure)[0]
        expected["metres"] = figure.geod.inv(0, first, 0, second)[2]
        assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-9, abs=1e-9)


def swept(a, f, first, second):
    """The length of the meridian's ellipse between two latitudes, and the area that it sweeps round the axis."""
    b, (nodes, weights) = a * (1 - f), np.polynomial.legendre.leggauss(80)
    low, high = np.arctan((1 - f) * np.tan(np.radians(sorted((first, second)))))
    angle = low + (nodes + 1) / 2 * (high - low)
    lengths = np.hypot(a * np.sin(angle), b * np.cos(angle)) * weights * (high - low) / 2
    return lengths.sum(), 2 * np.pi * a * np.cos(angle) @ lengths


def test_a_far_flatter_ellipsoid_has_the_areas_that_its_ellipse_sweeps():
    """areacore's ellipsoids stop at a flattening of 1/50."""
    cases = [(a, rf, *pair) for a, rf in [(6e6, 2), (60_268_000, 10.2), (1, 1.8)] for pair in PARALLELS]
    found = run_script(FIGURE_MODULES, FIGURE_SCRIPT, cases)
    for (a, rf, first, second), row in zip(cases, found, strict=True):
        (metres, between), whole = swept(a, 1 / rf, first, second), swept(a, 1 / rf, -90, 90)[1]
        expected = {"metres": metres, "zone": between, "quadrangle": between * 25 / 360, "whole": whole}
        expected["radius"] = np.sqrt(whole / (4 * np.pi))
        assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-9)
        assert row["cap"] == pytest.approx(swept(a, 1 / rf, abs(first), 90)[1], abs=1e-12 * whole)
        assert np.sin(np.radians(row["beta"])) == pytest.approx(1 - 2 * swept(a, 1 / rf, first, 90)[1] / whole)
        reduced = np.arctan((1 - 1 / rf) * np.tan(np.radians(first)))
        assert np.radians(row["geocentric"]) == pytest.approx(np.arctan((1 - 1 / rf) * np.tan(reduced)))
