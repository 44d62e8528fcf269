"""Point anywhere."""

import numpy as np

from areacore.projections.factors import Factors
from arealambert.documents.phrases.amounts import Amounts
from arealambert.lab.maps import CARRIED, CARRIED_TINT
from arealambert.lab.state import State
from arealambert.lab.stations.view import View, fitted_maps

_ELLIPSE_M = 900_000


def show(state: State, amounts: Amounts) -> View:
    """Tissot's ellipse at one point, on each map."""
    wording, point = amounts.wording, np.array([state.point], dtype=float)
    view = View(marks=[state.point])
    for side, fitted in fitted_maps(state).items():
        world = fitted.world
        view.overlays[side], view.captions[side] = [], [wording.say("The point is off this map.")]
        if not world.shows(point)[0]:
            continue
        true, seen = world.factors(point), Factors.at(world.projection, world.within(point))
        view.captions[side] = [
            wording.say(
                "Here areas are {area:,.3f} times their size, and angles change by up to {angle:.1f}°.",
                area=true.area.item(),
                angle=true.angle.item(),
            )
        ]
        turn = np.linspace(0, 2 * np.pi, 48)[:, None]
        size = _ELLIPSE_M / max(1, seen.h.item() / 4, seen.k.item() / 4) / fitted.zoom
        ellipse = world.place(world.within(point)) + size * (np.cos(turn) * seen.east + np.sin(turn) * seen.north)
        view.overlays[side] = [fitted.path([ellipse], CARRIED, 1.5, CARRIED_TINT)]
    return view
