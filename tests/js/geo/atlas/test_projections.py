"""The scripts' world maps and their factors, against `areacore`."""

import numpy as np
import pytest

from areacore.arrays import wrap
from areacore.atlas.maps import world_map
from areacore.projections.table import PROJECTIONS
from tests.support.scripts import run_script
from tests.support.world import map_kind

RANDOM = np.random.default_rng(18)
POINTS = np.vstack(
    (
        RANDOM.uniform((-180, -90), (180, 90), (100, 2)),
        [(0, 0), (180, 10), (-180, -10), (30, 90), (-70, -90), (-54, 0), (12, 89.9), (12, -85.03), (126, 5)],
    )
)
TURNED = [((-52.5, -24), 22), ((179, 61), 60), ((20, 90), 1), ((0, -89.9999), 31)]
MAPS = [
    (id, *each) for id, kind in PROJECTIONS.items() for each in (TURNED if isinstance(kind.centre, str) else TURNED[:1])
]


@pytest.fixture(scope="module")
def found():
    script = """({projections, factors}, [kind, centre, zone, points]) => {
        const map = projections.projectionFor(kind, centre, zone);
        return points.map((point) => ({
            plane: map.forward(...point),
            shows: map.shows(...point),
            within: map.within(...point),
            ...factors.factorsAt(map, ...point),
        }));
    }"""
    cases = [(map_kind(id), centre, zone, POINTS.tolist()) for id, centre, zone in MAPS]
    answers = run_script(["geo/atlas/projections", "geo/atlas/factors"], script, cases)
    return {
        each: {name: np.array([row[name] for row in rows]) for name in rows[0]}
        for each, rows in zip(MAPS, answers, strict=True)
    }


def clear_of_tears(world):
    """The points that are shown, but for those at a pole or beside the antipode, where differences lose digits."""
    reach = np.hypot(*world.place(POINTS).T)
    by_rim = reach > 12.7e6 if world.kind.radius == 180 else False
    return world.shows(POINTS) & (np.abs(POINTS[:, 1]) < 89) & ~np.array(by_rim)


@pytest.mark.parametrize("each", MAPS, ids=str)
def test_a_map_shows_the_same_points_in_the_same_places(found, each):
    world, rows = world_map(*each), found[each]
    shown = world.shows(POINTS)
    assert rows["shows"].tolist() == shown.tolist()
    # UTM's series stops two terms sooner in the scripts, which tells only far outside the zone.
    metres = 0.05 if world.kind.id == "utm" else 0.002
    assert rows["plane"][shown].astype(float) == pytest.approx(world.place(POINTS[shown]), abs=metres)
    assert wrap(rows["within"] - world.within(POINTS)) == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize("each", MAPS, ids=str)
def test_the_factors_are_the_same(found, each):
    world, rows = world_map(*each), found[each]
    kept = clear_of_tears(world)
    expected = world.factors(POINTS[kept])
    for name in ("h", "k", "area", "north", "east"):
        assert rows[name][kept] == pytest.approx(getattr(expected, name), rel=1e-6, abs=1e-6), name
    assert rows["angle"][kept] == pytest.approx(expected.angle, abs=1e-4)
    for name, form in zip("EFG", expected.form, strict=True):
        assert rows[name][kept] == pytest.approx(form, rel=1e-6, abs=1e-6 * 6.4e6**2), name
    assert rows["earth"][kept] == pytest.approx(expected.meridian_radius * expected.parallel_radius, rel=1e-12)
    assert rows["equalArea"][kept].tolist() == expected.equal_area.tolist()
    assert rows["conformal"][kept].tolist() == expected.conformal.tolist()


@pytest.mark.parametrize("each", MAPS, ids=str)
def test_a_map_keeps_what_the_table_says_even_at_its_edge_and_poles(found, each):
    world, rows = world_map(*each), found[each]
    kept = world.shows(POINTS)
    assert (np.abs(rows["area"][kept] - 1) < 5e-4).all() == (world.kind.keeps in ("all", "areas"))
    assert rows["equalArea"][kept].all() == (world.kind.keeps in ("all", "areas"))
    assert rows["conformal"][kept].all() == (world.kind.keeps in ("all", "shapes"))
