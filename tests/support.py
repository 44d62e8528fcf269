"""Reference values and made-up boundaries that several test files use."""

import json
from pathlib import Path

import numpy as np
from geographiclib.geodesic import Geodesic

from areacore import Boundary

ROOT = Path(__file__).parent.parent
REFERENCE = ROOT / "tests/data/reference"
INPUTS = ROOT / "tests/data/inputs"
CASES = {case["name"]: case for case in json.loads((REFERENCE / "areas.json").read_text())}
LOT_1 = CASES["lot-1"]["geometry"]


def case_boundary(name):
    return Boundary.from_geojson(CASES[name]["geometry"])


def polygon(*rings):
    return {"type": "Polygon", "coordinates": [[list(point) for point in ring] for ring in rings]}


def multipolygon(*parts):
    return {"type": "MultiPolygon", "coordinates": [polygon(*part)["coordinates"] for part in parts]}


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def karney_area(ring, a=6378137.0, f=1 / 298.257223563):
    """The area by GeographicLib's pure-Python code, which the product does not use."""
    shape = Geodesic(a, f).Polygon()
    for lon, lat, *_ in ring:
        shape.AddPoint(lat, lon)
    return abs(shape.Compute(False, True)[2])


def walk(lon, lat, azimuth, metres):
    end = Geodesic.WGS84.Direct(lat, lon, azimuth, metres)
    return end["lon2"], end["lat2"]


def star(rng, centre, radius, count):
    """A simple ring round a centre that stays outside a quarter of the radius."""
    azimuths = (np.arange(count) + rng.uniform(0.1, 0.9, count)) * 360 / count
    return [walk(*centre, azimuth, radius * rng.uniform(0.6, 1)) for azimuth in azimuths]


def random_rings(seed):
    """An outline from 10 m to 3,000 km in radius, anywhere; odd seeds have a hole, and some sit on a pole."""
    rng = np.random.default_rng(seed)
    radius = 10 ** rng.uniform(1, 6.477)
    centre = rng.uniform(-180, 180), np.degrees(np.arcsin(rng.uniform(-1, 1)))
    if seed % 7 == 0:
        centre = walk(centre[0], 90 * np.sign(centre[1]), 45, radius * rng.uniform(0, 1.2))
    elif seed % 7 == 1:
        centre = walk(180, centre[1], 90, radius * rng.uniform(-0.5, 0.5))
    rings = [star(rng, centre, radius, rng.integers(6, 30))]
    if seed % 2:
        rings.append(star(rng, centre, radius / 5, rng.integers(4, 9)))
    return rings


def true_tolerance(area, rings, relative=1e-8):
    """0.01 m², or 0.1 m² within a degree of a pole, plus a share of the area."""
    polar = any(abs(point[1]) > 89 - 1e-9 for ring in rings for point in ring)
    return (0.1 if polar else 0.01) + relative * area
