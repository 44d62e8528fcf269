"""UTM across a zone."""

import numpy as np

import areacore
from areacore.atlas.zone import area_error, half_width
from areacore.earth.ellipsoid import WGS84
from areacore.errors import excerpt
from areacore.methods.utm import centre_on_grid
from arealambert.documents.phrases.amounts import Amounts
from arealambert.documents.scene import INK, UTM
from arealambert.lab import shapes
from arealambert.lab.chart import Axis, Chart
from arealambert.lab.maps import CARRIED
from arealambert.lab.state import State
from arealambert.lab.stations.view import View


def show(state: State, amounts: Amounts) -> View:
    """The error against the distance from the central meridian, with the user's parcel or the example marked."""
    wording = amounts.wording
    name, boundary, _ = shapes.chosen(state.shape, wording)
    measured = boundary and areacore.measure(boundary, "utm")
    if not boundary or not measured or measured.areas_m2["utm"] is None:
        name, boundary = wording.say("Lot 1, Goioerê"), shapes.lot_1()
        measured = areacore.measure(boundary, "utm")
    gap = (measured.areas_m2["utm"] or 0) - measured.area_m2
    metres, edge = centre_on_grid(boundary, WGS84)[0], half_width(0)
    chart = Chart(
        wording.say("UTM's error of area across a zone"),
        Axis(
            wording.say("km from the central meridian"),
            -350,
            350,
            range(-300, 301, 100),
            lambda km: wording.number(km, "g"),
        ),
        Axis(
            wording.say("UTM's error of area"),
            -0.13,
            0.23,
            (-0.1, 0, 0.1, 0.2),
            lambda v: wording.number(v, "g") + "%",
        ),
    )
    across = np.linspace(-edge, edge, 81)
    chart.curve(across / 1000, 100 * area_error(across, 0), UTM)
    here = 100 * area_error(np.array([state.km * 1000]), 0).item()
    chart.mark(state.km, here, f"{wording.number(here, '+.3f')}%", INK, below=True)
    chart.mark(metres / 1000, min(100 * gap / measured.area_m2, 0.21), excerpt(name, 30), CARRIED)
    return View(figure=chart.scene)
