"""A geodesic and a rhumb line."""

from areacore.atlas.routes import routes
from arealambert.documents.phrases.amounts import Amounts
from arealambert.documents.scene import PAPER
from arealambert.lab.maps import BESIDE, CARRIED
from arealambert.lab.state import State
from arealambert.lab.stations.view import View, fitted_maps


def show(state: State, amounts: Amounts) -> View:
    """Both routes on both maps, edged in white."""
    view, both = View(marks=[state.a, state.b]), routes(state.a, state.b)
    for side, fitted in fitted_maps(state).items():
        shortest, steady = (fitted.world.lines([route.points]) for route in both)
        view.overlays[side] = [
            fitted.path([*shortest, *steady], PAPER, 5),
            fitted.path(steady, BESIDE, 2, dashed=True),
            fitted.path(shortest, CARRIED, 3),
        ]
    return view
