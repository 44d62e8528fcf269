import io
import json
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from django.conf import settings
from PIL import Image

from areacore.projections.table import PROJECTIONS
from areacore.wording import ENGLISH
from arealambert.lab import shapes
from arealambert.lab.state import State
from tests.support.reference import LOT_1

VIEWS = ["carry", "point", "routes", "utm", "sheets", "sphere", "lot"]
WORLD = json.loads((settings.STATIC_SOURCE_DIR / "data/world.json").read_text())


def svg(client, which="left", **state):
    answer = client.get(f"/lab/{which}.svg", state)
    assert answer.status_code == 200, state
    return answer.content.decode()


def texts(markup):
    return " ".join(each.text for each in ElementTree.fromstring(markup).iter() if each.tag.endswith("text"))


def test_every_region_is_a_valid_shape_of_about_its_published_area():
    km2 = {code: shapes.chosen(code, ENGLISH)[2].area_m2 / 1e6 for code in WORLD["shapes"]}
    states = [code for code in km2 if code.startswith("BR-")]
    assert (len(km2), len(states)) == (207, 27)
    assert (km2["BR"], sum(km2[code] for code in states)) == pytest.approx((8.51e6, 8.51e6), rel=0.01)
    assert km2["BR-GO"] == pytest.approx(340_243, rel=0.005)  # Without the Federal District.
    published = {"BR-PR": 199_299, "BR-MG": 586_514, "002": 30.37e6, "005": 17.84e6, "003": 24.71e6, "150": 10.18e6}
    published |= {"142": 44.58e6, "009": 8.53e6}
    assert {code: km2[code] for code in published} == pytest.approx(published, rel=0.02)


@pytest.mark.parametrize("id", PROJECTIONS)
def test_any_state_gives_a_map_with_finite_numbers(client, id):
    rng = np.random.default_rng(len(id))
    edges = [(180, 0), (-180, 90), (0, -90), (135, -25), (0, 0), (126, 12)]
    for turn in range(6):
        spots = [edges[rng.integers(6)] if turn % 2 else rng.uniform((-180, -90), (180, 90)) for _ in range(6)]
        names = ("centre", "at", "point", "a", "b", "look")
        state = {name: f"{lon},{lat}" for name, (lon, lat) in zip(names, spots, strict=True)}
        state |= {"left": id, "view": ["carry", "point", "carry", "routes", "sheets", "carry"][turn], "turn": 50 * turn}
        state |= {"shape": ["AQ", "lot", "circle"][turn % 3], "zoom": 1 + turn // 3 * 20}
        markup = svg(client, right="globe", colour="area" if turn == 4 else "none", **state)
        assert not re.search(r"\b(nan|inf)\b", re.sub('base64,[^"]*', "", markup)), state


@pytest.mark.parametrize("rf", [0, 2, 298.257, 1e9])
def test_the_latitudes_chart_serves_any_flattening(client, rf):
    assert not re.search(r"\b(nan|inf)\b", svg(client, "figure", view="sphere", rf=rf, lat=90))


def test_the_globe_distorts_nothing_and_the_orthographic_map_does(client):
    near_the_rim = {"view": "point", "centre": "0,0", "point": "60,0", "right": "orthographic", "left": "globe"}
    assert "1.000 times their size, and angles change by up to 0.0°" in texts(svg(client, **near_the_rim))
    assert "0.500 times their size" in texts(svg(client, "right", **near_the_rim))


def test_a_picture_has_a_line_for_each_shape(client):
    said = texts(svg(client, left="mollweide", more="BR-PR;002,60,40,90"))
    assert re.findall(r"(\w+): [\d,]+.km² on this map, 1.00 times", said) == ["Greenland", "Brazil", "Paraná", "Africa"]


def test_a_damaged_address_still_opens(client):
    damaged = {"left": "globe", "zone": "99", "at": "nan,1", "scale": "7", "more": "GL,1", "rf": "1"}
    assert State.from_query(damaged) == State(left="globe")
    assert "Lot 1" in texts(svg(client, view="<b>", shape="d~1~x", centre="1"))
    assert client.get("/lab/figure.svg?view=build").status_code == 404


def test_a_saved_parcel_is_carried_under_its_name_as_text(db, call, client):
    saved = call("POST", "/api/v1/parcels", {"name": "<i>{x}", "geometry": LOT_1}).json()
    assert "<i>{x}" in texts(svg(client, shape=saved["id"]))
    assert "<i>{x}" in texts(svg(client, "figure", shape=saved["id"], view="utm"))


@pytest.mark.parametrize(
    "address", ["left.%s?colour=area", "right.%s?view=routes", *(f"figure.%s?view={v}" for v in VIEWS[3:7])]
)
def test_each_figure_downloads_as_svg_and_png(client, address):
    assert len(ElementTree.fromstring(client.get(f"/lab/{address % 'svg'}").content)) > 5
    picture = Image.open(io.BytesIO(client.get(f"/lab/{address % 'png'}").content))
    assert (picture.width, len(picture.getcolors(10**6)) > 20) == (1800, True)


def test_the_drawing_page_loads_nothing_of_the_lab(client):
    assert not re.search(r"/(js|css)/lab", client.get("/").content.decode())
