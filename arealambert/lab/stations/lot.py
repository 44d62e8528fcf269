"""Lot 1, from the clicks to the deed."""

from arealambert.documents.figures import figures_scene
from arealambert.documents.phrases.amounts import Amounts
from arealambert.lab.shapes import lot_1
from arealambert.lab.state import State
from arealambert.lab.stations.view import View


def show(state: State, amounts: Amounts) -> View:
    """Lambert's figure beside UTM's."""
    return View(figure=figures_scene(lot_1(), amounts))
