"""What a station gives to be drawn."""

from dataclasses import dataclass, field

from areacore.atlas.maps import world_map
from arealambert.documents.scene import Scene, Shape
from arealambert.lab.maps import FittedMap
from arealambert.lab.state import SIDES, Side, State


@dataclass
class View:
    """A station has the two maps, or a figure of its own, or both."""

    overlays: dict[Side, list[Shape]] = field(default_factory=dict)
    captions: dict[Side, list[str]] = field(default_factory=dict)
    marks: list[tuple[float, float]] = field(default_factory=list)
    """Longitudes and latitudes to put a dot on."""
    figure: Scene | None = None


def fitted_maps(state: State) -> dict[Side, FittedMap]:
    """The two maps."""
    worlds = {side: world_map(getattr(state, side), state.centre, state.zone) for side in SIDES}
    return {side: FittedMap(world, state.zoom, state.look) for side, world in worlds.items()}
