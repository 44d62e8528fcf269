"""The map for each row of the table of projections, and the lines drawn on all of them."""

from functools import lru_cache

import numpy as np

from areacore.arrays import Floats, Pair
from areacore.atlas.cut_map import CutMap
from areacore.atlas.round_map import RoundMap
from areacore.atlas.world_map import WorldMap
from areacore.projections.table import PROJECTIONS


def world_map(id: str, centre: tuple[float, float] = (0, 0), zone: int = 22) -> WorldMap:
    """The map, given a centre and a UTM zone for the kinds that take one."""
    fixed = PROJECTIONS[id].centre
    return _built(id, centre if fixed == "turned" else (zone * 6.0 - 183, 0.0) if isinstance(fixed, str) else fixed)


@lru_cache(maxsize=64)
def _built(id: str, centre: tuple[float, float]) -> WorldMap:
    kind = PROJECTIONS[id]
    return RoundMap(kind, centre, kind.radius) if kind.radius else CutMap(kind, centre)


def graticule(step: int = 30) -> list[Floats]:
    """Meridians and parallels."""

    def rows(pair: Pair) -> Floats:
        return np.column_stack(np.broadcast_arrays(*pair))

    along, across = np.linspace(-89.9, 89.9, 46), np.arange(-180.0, 181, 4)
    meridians = [rows((np.array(float(lon)), along)) for lon in range(-180, 180, step)]
    return meridians + [rows((across, np.array(float(lat)))) for lat in range(step - 90, 90, step)]
