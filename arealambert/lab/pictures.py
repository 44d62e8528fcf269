"""The lab's maps and figures as pictures to download."""

import textwrap

import numpy as np

from arealambert.documents.phrases.amounts import Amounts
from arealambert.documents.scene import INK, PAPER, Dots, Path, Scene, Text, rectangle
from arealambert.lab.colours import colour_layer, legend
from arealambert.lab.maps import CARRIED, HEIGHT, WIDTH, base_layer, layer
from arealambert.lab.state import Side, State
from arealambert.lab.stations import carry, lot, point, routes, sheets, sphere, utm
from arealambert.lab.stations.view import View, fitted_maps
from arealambert.web.language import current_wording

_STATIONS = {
    "carry": carry.show,
    "lot": lot.show,
    "point": point.show,
    "routes": routes.show,
    "sheets": sheets.show,
    "sphere": sphere.show,
    "utm": utm.show,
}
_TITLE_HEIGHT = 36


def picture(state: State, side: Side | None) -> Scene | None:
    """One of the two maps, or else the station's figure; on white. None if the station has no such thing."""
    if state.view not in _STATIONS:
        return None
    view = _STATIONS[state.view](state, Amounts.usual(current_wording()))
    if side:
        return _map(state, side, view) if side in view.overlays else None
    inner = view.figure
    return inner and Scene(
        inner.width, inner.height, inner.title, [_white(0, inner.height, inner.width), *inner.shapes]
    )


def _map(state: State, side: Side, view: View) -> Scene:
    """With its name, its caption and its legend."""
    wording, fitted, coloured = current_wording(), fitted_maps(state)[side], state.colour != "none"
    title = wording.translate(fitted.world.kind.title)
    caption = [line for text in view.captions.get(side, []) for line in textwrap.wrap(text, 75)]
    bottom = _TITLE_HEIGHT + HEIGHT
    below = bottom + 20 * len(caption)
    scene = Scene(WIDTH, below + 12 + (56 if coloured else 0), title)
    scene.add(_white(0, scene.height))
    layers = [colour_layer(fitted, state.colour)] if coloured else []
    spots = np.array([spot for at in view.marks if (spot := fitted.spot(at))]).reshape(-1, 2)
    on_top = layer(*view.overlays[side], Dots(spots, PAPER, 5.5), Dots(spots, CARRIED, 4))
    for each in (*layers, base_layer(fitted, coloured, state.tissot), on_top):
        scene.inset(each, 0, _TITLE_HEIGHT)
    # A zoomed map runs past its box.
    scene.add(_white(0, _TITLE_HEIGHT), _white(bottom, scene.height), Text(WIDTH / 2, 24, title, 20, INK, bold=True))
    scene.add(*(Text(WIDTH / 2, bottom + 20 * row, line, 15, INK) for row, line in enumerate(caption, 1)))
    if coloured:
        scene.inset(legend(state.colour, wording), 90, below + 8)
    return scene


def _white(top: float, bottom: float, width: float = WIDTH) -> Path:
    return Path([rectangle(0, top, width, bottom)], None, fill=PAPER)
