import json

import numpy as np
import pyproj
import pytest
import shapely

from areacore import Boundary
from areacore.atlas.figures_of_earth import authalic_gap
from areacore.atlas.maps import world_map
from areacore.atlas.shape import Shape
from areacore.atlas.sheets import SIZES, Sheet
from areacore.earth.ellipsoid import ELLIPSOIDS
from areacore.projections.factors import Factors
from areacore.projections.table import PROJECTIONS
from tests.support.reference import REFERENCE, case_boundary, karney_area, polygon
from tests.support.shapes import FARM, POND, every_winding

PROJ = {
    "lambert": "+proj=laea +lon_0=-45 +lat_0=25",
    "lambert_equatorial": "+proj=laea",
    "lambert_south": "+proj=laea +lat_0=-90",
    "lambert_north": "+proj=laea +lat_0=90",
    # The cylinder that touches the authalic sphere is a little narrower than the ellipsoid's equator.
    "cylindrical": f"+proj=cea +k_0={6371007.180918474 / 6378137}",
    "albers": "+proj=aea +lat_1=-2 +lat_2=-22 +lon_0=-54 +lat_0=-12",
    "polyconic": "+proj=poly +lon_0=-54",
    "mercator": "+proj=merc",
    "web_mercator": "+proj=webmerc",
    "utm": "+proj=utm +zone=22",
    "globe": "+proj=ortho +lon_0=-45 +lat_0=25",
    "orthographic": "+proj=ortho +lon_0=-45 +lat_0=25",
    "equal_earth": "+proj=eqearth",
    "gall_peters": "+proj=cea +lat_ts=45",
    "stereographic": "+proj=stere +lon_0=-45 +lat_0=25",
    "conformal_conic": "+proj=lcc +lat_1=-2 +lat_2=-22 +lon_0=-54 +lat_0=-12",
    "plate_carree": "+proj=eqc",
}
# PROJ has these for a sphere alone.
ON_THE_AUTHALIC_SPHERE = {"mollweide": "moll", "eckert_iv": "eck4", "hammer": "hammer"}
EQUAL_AREA = [id for id, kind in PROJECTIONS.items() if kind.keeps == "areas"]
EVERYWHERE = np.random.default_rng(4).uniform((-175, -89), (175, 89), (400, 2))
POINTS = np.random.default_rng(3).uniform((-85, -30), (-15, 70), (60, 2))


def both(id):
    return world_map(id, (-45, 25), 22), pyproj.Proj(f"{PROJ[id]} +ellps=WGS84")


def test_every_map_is_checked_against_proj():
    assert {*PROJ, *ON_THE_AUTHALIC_SPHERE, "robinson"} == set(PROJECTIONS)


@pytest.mark.parametrize("id", PROJ)
def test_each_map_is_projs_both_ways(id):
    ours, projs = both(id)
    expected = np.column_stack(projs(*POINTS.T))
    assert ours.place(POINTS) == pytest.approx(expected, abs=1e-3, rel=0)
    assert ours.locate(expected) == pytest.approx(POINTS, abs=1e-7, rel=0)


@pytest.mark.parametrize(("id", "name"), ON_THE_AUTHALIC_SPHERE.items())
def test_a_spherical_equal_area_map_is_projs_at_the_authalic_latitude(id, name):
    radius, (lon, lat) = 6371007.180918474, EVERYWHERE.T
    sin_beta = pyproj.Proj(f"{PROJ['cylindrical']} +ellps=WGS84")(lon, lat)[1] / radius
    expected = np.column_stack(pyproj.Proj(proj=name, R=radius)(lon, np.degrees(np.arcsin(sin_beta))))
    assert world_map(id).place(EVERYWHERE) == pytest.approx(expected, abs=1e-3, rel=0)
    assert np.column_stack(world_map(id).projection.inverse(*expected.T)) == pytest.approx(EVERYWHERE, abs=1e-7, rel=0)


@pytest.mark.parametrize(
    ("latitudes", "metres"),
    # PROJ keeps the table in single precision, and its spline ends at the pole in another way.
    [(np.arange(-90.0, 91, 5), 1), (np.linspace(-60, 60, 499), 10), (np.linspace(-90, 90, 499), 12_000)],
    ids=["on the table's rows", "between them", "near the poles"],
)
def test_robinsons_map_is_projs(latitudes, metres):
    points, ours = np.column_stack((np.full_like(latitudes, 179), latitudes)), world_map("robinson")
    expected = np.column_stack(pyproj.Proj("+proj=robin +ellps=WGS84")(*points.T))
    assert ours.place(points) == pytest.approx(expected, abs=metres, rel=0)
    assert np.column_stack(ours.projection.inverse(*ours.place(points).T)) == pytest.approx(points, abs=1e-9, rel=0)


@pytest.mark.parametrize(("id", "kind"), PROJECTIONS.items())
def test_each_map_keeps_what_its_group_says(id, kind):
    found = world_map(id, (-45, 25)).factors(POINTS)
    assert set(found.equal_area) == {kind.keeps in ("all", "areas")}
    assert set(found.conformal) == {kind.keeps in ("all", "shapes")}


@pytest.mark.parametrize("id", PROJ)
def test_the_factors_are_projs(id):
    ours, projs = both(id)
    found, expected = Factors.at(ours.projection, POINTS), projs.get_factors(*POINTS.T)
    x_lon, x_lat, y_lon, y_lat = 6378137 * np.array(
        [expected.dx_dlam, expected.dx_dphi, expected.dy_dlam, expected.dy_dphi]
    )
    form = x_lat**2 + y_lat**2, x_lat * x_lon + y_lat * y_lon, x_lon**2 + y_lon**2
    assert np.array(found.form) == pytest.approx(np.array(form), rel=1e-6, abs=1e7)
    if id not in ("web_mercator", "plate_carree"):  # PROJ measures those against a sphere.
        scales = expected.meridional_scale, expected.parallel_scale, expected.areal_scale
        assert np.array([found.h, found.k, found.area]) == pytest.approx(np.array(scales), rel=1e-6)
        assert found.angle == pytest.approx(expected.angular_distortion, abs=1e-3)


def test_a_carried_shape_keeps_its_true_area():
    shape = Shape.of(case_boundary("large-triangle"))
    for centre in [(10, 80, 0), (180, 0, 70), (-50, -89, -150)]:
        assert karney_area(shape.at(*centre).rings[0].tolist()) == pytest.approx(shape.area_m2, rel=1e-6)


def test_a_quarter_turn_points_a_shapes_north_to_the_east():
    arrow = Shape.of(Boundary.from_ring([-0.1, 0.1, 0], [0, 0, 3]))
    ring = arrow.at(40, 0, 90).rings[0]
    assert np.ptp(ring, axis=0) == pytest.approx((3, 0.2), rel=0.01)
    assert ring[ring[:, 0].argmax(), 1] == pytest.approx(0, abs=1e-6)


def test_a_shape_on_the_globes_far_side_has_its_true_area():
    circle = Shape.circle(1_000_000)
    assert circle.at(135, -25).on(both("globe")[0]) == ([], circle.area_m2)


def test_the_authalic_gap_is_projs_on_a_very_flat_ellipsoid():
    lat = np.linspace(-89, 89, 21)
    height = pyproj.Proj("+proj=cea +a=1000 +f=0.4")(np.zeros(22), np.append(lat, 90))[1]
    assert authalic_gap(lat, 0.4) == pytest.approx(lat - np.degrees(np.arcsin(height[:-1] / height[-1])), abs=1e-9)


@pytest.mark.parametrize("id", EQUAL_AREA)
def test_an_equal_area_map_keeps_a_shapes_area_across_its_cuts_and_its_antipode(id):
    circle = Shape.circle(1_500_000)
    for centre in [(0, 0), (180, 3), (126, 40), (135, -25), (140, -20), (20, 89), (20, -85), (-170, 78)]:
        world, moved = world_map(id, (-45, 25)), circle.at(*centre)
        rings, (area,) = moved.on(world)[0], world.areas(moved.rings)
        assert area == pytest.approx(circle.area_m2, rel=1e-4), centre
        # As a page fills them: a stray band would add to this.
        filled = shapely.Polygon()
        for ring in rings:
            filled = filled.symmetric_difference(shapely.make_valid(shapely.Polygon(ring)))
        assert filled.area == pytest.approx(circle.area_m2, rel=0.05), centre


@pytest.mark.parametrize(("id", "centre"), [("mercator", (0, 88)), ("orthographic", (135, -25)), ("utm", (10, 0))])
def test_a_shape_off_the_map_has_no_area_there(id, centre):
    assert Shape.circle(1_000_000).at(*centre).on(both(id)[0])[1] is None


def test_each_sheet_has_the_reference_area_and_projs_utm_area():
    for case in json.loads((REFERENCE / "sheets.json").read_text()):
        sheet = Sheet.containing(-53.99, case["north"] - 1e-4, int(case["scale"][2:]))
        found, (west, south, east, north) = sheet.areas(ELLIPSOIDS["SAD69"]), sheet.bounds
        assert found.true == pytest.approx(case["area_m2"], abs=0.01)
        grid, lon, lat = (
            pyproj.Proj("+proj=utm +zone=22 +ellps=aust_SA"),
            [west, east, east, west],
            [south, south, north, north],
        )
        utm = shapely.Polygon(zip(*grid(lon, lat), strict=True)).area
        centre, corners = (
            grid.get_factors(*sheet.centre).parallel_scale,
            np.mean(grid.get_factors(lon, lat).parallel_scale),
        )
        assert (found.utm, found.by_centre, found.by_corners) == pytest.approx(
            (utm, utm / centre**2, utm / corners**2), rel=1e-8
        )


def test_no_sheet_straddles_two_zones():
    assert all(21_600 % width == 0 for _, width in SIZES.values())


def test_a_carried_shape_leaves_its_hole_out_whichever_way_it_runs():
    expected = karney_area(FARM) - karney_area(POND)
    for rings in every_winding(FARM, POND):
        shape = Shape.of(Boundary.from_geojson(polygon(*rings)))
        assert (shape.area_m2, np.dot(shape.signs, both("albers")[0].areas(shape.rings))) == pytest.approx(
            (expected, expected), rel=1e-4
        )


@pytest.mark.parametrize("radius_m", [200, 30_000])
@pytest.mark.parametrize("id", ["hammer", "eckert_iv"])
def test_a_small_shapes_area_is_measured_right_across_a_cut_and_round_a_pole(id, radius_m):
    circle = Shape.circle(radius_m)
    for centre in [(180, 35), (180, -70), (40, 89.999), (40, -89.9)]:
        assert world_map(id).areas(circle.at(*centre).rings) == pytest.approx([circle.area_m2], rel=1e-3), centre
