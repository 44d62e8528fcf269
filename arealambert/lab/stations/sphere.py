"""Sphere and ellipsoid."""

import numpy as np

from areacore.atlas.figures_of_earth import authalic_gap
from areacore.notation.angles import write_angle
from arealambert.documents.phrases.amounts import Amounts
from arealambert.documents.scene import LAMBERT
from arealambert.lab.chart import Axis, Chart
from arealambert.lab.maps import CARRIED
from arealambert.lab.state import State
from arealambert.lab.stations.view import View


def show(state: State, amounts: Amounts) -> View:
    """The gap between the two latitudes, from pole to pole."""
    wording, flattening = amounts.wording, 1 / state.rf if state.rf else 0
    latitudes = np.linspace(-90, 90, 91)
    minutes = 60 * authalic_gap(latitudes, flattening)
    tick = float(f"{max(minutes.max(), 0.1) / 2:.1g}")
    reach, title = max(2.5 * tick, 1.2 * minutes.max()), wording.say("Geodetic less authalic latitude")
    chart = Chart(
        title,
        Axis(
            wording.say("Geodetic latitude φ"), -90, 90, range(-90, 91, 30), lambda lat: wording.number(lat, "g") + "°"
        ),
        Axis(title, -reach, reach, [tick * at for at in range(-2, 3)], lambda value: wording.number(value, "g") + "′"),
    )
    chart.curve(latitudes, minutes, LAMBERT)
    gap = authalic_gap(np.array([float(state.lat)]), flattening).item()
    chart.mark(state.lat, 60 * gap, write_angle(abs(gap), 0).removeprefix("0°0"), CARRIED, below=state.lat < 0)
    return View(figure=chart.scene)
