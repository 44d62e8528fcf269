"""Map sheets."""

from dataclasses import replace

import numpy as np

from areacore.atlas.sheets import Sheet
from areacore.earth.ellipsoid import ELLIPSOIDS
from areacore.projections.utm import UtmZone
from arealambert.documents.phrases.amounts import Amounts
from arealambert.documents.scene import INK, MUTED, PAPER, UTM_TINT, Path, Scene, Text, rectangle
from arealambert.lab.maps import CARRIED, HEIGHT, WIDTH
from arealambert.lab.state import State
from arealambert.lab.stations.view import View, fitted_maps

_AROUND = 2
_CELL = (112, 88)
_CORNER = (20, 42)
_SHRUNK = "#ddd8ee"


def show(state: State, amounts: Amounts) -> View:
    """The chosen sheet amid its neighbours, and its place on the left map."""
    wording, ellipsoid = amounts.wording, ELLIPSOIDS[state.datum]
    sheet = Sheet.containing(*state.point, state.scale)
    title = wording.say("UTM's error on each sheet at 1:{scale:,}", scale=state.scale)
    scene = Scene(WIDTH, HEIGHT, title, [Text(WIDTH / 2, 26, title, 19, INK)])
    for across, down in np.ndindex(2 * _AROUND + 1, 2 * _AROUND + 1):
        if (other := _neighbour(sheet, across, down)).exists:
            areas, (left, top, right, bottom) = other.areas(ellipsoid), _box(across, down)
            scene.add(
                Path([rectangle(left, top, right, bottom)], PAPER, 3, UTM_TINT if areas.utm > areas.true else _SHRUNK)
            )
            scene.add(
                Text(
                    (left + right) / 2,
                    top + 44,
                    wording.number(100 * (areas.utm / areas.true - 1), "+.4f") + "%",
                    18,
                    INK,
                )
            )
            scene.add(Text((left + right) / 2, top + 66, str(UtmZone.containing(*other.centre)), 15, MUTED))
    scene.add(Path([rectangle(*_box(_AROUND, _AROUND))], CARRIED, 4))

    fitted, outline = fitted_maps(state)["left"], rectangle(*sheet.bounds)[:-1]
    drawn = fitted.path(fitted.world.regions([outline])[0], CARRIED, 1.5, CARRIED)
    return View({"left": [drawn]}, marks=[state.point], figure=scene)


def _neighbour(sheet: Sheet, across: int, down: int) -> Sheet:
    return replace(sheet, column=sheet.column + across - _AROUND, row=sheet.row - down + _AROUND)


def _box(across: int, down: int) -> tuple[float, float, float, float]:
    left, top = _CORNER[0] + across * _CELL[0], _CORNER[1] + down * _CELL[1]
    return left, top, left + _CELL[0], top + _CELL[1]
