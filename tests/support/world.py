"""The lab's maps and regions, as its scripts are given them."""

import json
from functools import cache
from pathlib import Path

from areacore.projections.table import PROJECTIONS


def map_kind(id):
    """The members of a row of the page's config that the scripts' numbers read."""
    return {name: getattr(PROJECTIONS[id], name) for name in ("id", "keeps", "centre", "radius", "box")}


@cache
def packed_regions():
    """The parts of each country, state and continent."""
    world = json.loads((Path(__file__).parents[2] / "static/data/world.json").read_text())
    return {id: shape["parts"] for id, shape in world["shapes"].items()}
