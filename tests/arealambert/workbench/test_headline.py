import html
import io
import json
import math
import re
from dataclasses import asdict

import numpy as np
import pypdf
import pytest
from django.utils import translation

import areacore
from areacore.units import UNITS
from areacore.wording import ENGLISH
from arealambert.documents.phrases.amounts import Amounts
from arealambert.parcels.land import Drawing
from arealambert.workbench.headline import headline_of
from arealambert.workbench.margin import area_within
from tests.support.reference import LOT_1, polygon
from tests.support.scripts import run_script
from tests.support.shapes import random_rings, walk

SQUARE = [walk(-50, -22, azimuth, 100 * math.sqrt(2)) for azimuth in (45, 135, 225, 315)]
POND = [walk(-50, -22, azimuth, 25 * math.sqrt(2)) for azimuth in (45, 135, 225, 315)]


def own(*sigmas, source="imagery"):
    return [{"point": point, "sigma_m": sigma, "source": source} for point, sigma in zip(SQUARE, sigmas, strict=False)]


@pytest.fixture
def page_of(db, call):
    def page_of(geometry, language="en", **details):
        saved = call("POST", "/api/v1/parcels", {"geometry": geometry, **details}).json()
        return call("GET", f"/p/{saved['id']}", **{"Accept-Language": language}).text

    return page_of


def headline_in(page):
    markup = page[page.index('<div id="headline">') : page.index('<button type="button" id="next-corner"')]
    return " ".join(html.unescape(re.sub("<[^>]*>", "", markup)).split())


def test_lot_1_drawn_on_imagery_has_its_margin_on_the_page_and_in_the_links_preview(page_of):
    page = page_of(LOT_1, "pt-BR", accuracy={"source": "imagery"})
    assert "16,11 ha ± 0,19 6,66 alqueires paulistas (24.200 m² cada) 161.094,58 m²" in headline_in(page)
    assert "16,11\xa0ha ±\xa00,19 · 6,66\xa0alqueires paulistas" in re.search('og:description" content="(.*)"', page)[1]


# A square's corner adds σ² × (its diagonal)² / 4 to the variance: the margin is 200 m × √(2Σσ²).
@pytest.mark.parametrize(
    ("accuracy", "area", "advice"),
    [
        ({"corners": own(2, 2, 2, 2)}, "4.00 ha ± 0.11", "Imagery is good to about 2 m. A surveyor"),
        ({"corners": own(70, 70, 70, 70)}, "4.0 ha ± 4.0", "4 corners were marked from far away"),
        ({"corners": own(70, 2, 2, 2)}, "4.0 ha ± 2.0", "One corner was marked from far away"),
        ({"corners": own(5, 5, 5, 5, source="phone")}, "4.00 ha ± 0.28", "A phone's GPS"),
        ({"corners": own(*[11.8] * 4, source="phone")}, "4.00 ha ± 0.67", "4 corners had a weak GPS signal"),
        ({"source": "survey", "corners": own(2)}, "4.00 ha ± 0.06", "One corner was marked by hand"),
        ({"unknown": True, "corners": own(2)}, "4.00 ha ± 0.11", "assumes 2 m for the corners that were not"),
        ({"source": "typed", "sigma_m": 0.05}, "4.000 ha ± 0.003", "corners good to 0.05 m"),
        ({"pixel_m": 17}, "4.00 ha ± 0.96", "4 corners were marked from far away"),
        ({"pixel_m": 17, "corners": own(2, 2, 2)}, "4.00 ha ± 0.49", "One corner was marked from far away"),
        ({"pixel_m": 17, "corners": own(2, 2, 2, 2)}, "4.00 ha ± 0.11", "Imagery is good"),
        ({"source": "phone", "pixel_m": 4}, "4.00 ha ± 0.28", "A phone's GPS"),
    ],
)
def test_the_margin_and_the_advice_follow_how_each_corner_was_placed(page_of, accuracy, area, advice):
    text = headline_in(page_of(polygon(SQUARE), accuracy=accuracy))
    assert text.startswith(f"True area {area} ")
    assert advice in text


def test_corners_that_were_surveyed_or_came_from_elsewhere_get_no_margin(page_of):
    surveyed, unknown = (
        headline_in(page_of(polygon(SQUARE), **details)) for details in ({"accuracy": {"source": "survey"}}, {})
    )
    assert surveyed == "True area 4.00 ha 9.88 acres (4,046.8564 m² each) 40,000.00 m² · Perimeter 800.00 m"
    assert unknown == f"{surveyed} No margin of error is given: it is not known how exact the corners are."


def test_the_fence_is_given_apart_from_the_holes_and_the_api_still_adds_them(page_of, call):
    geometry = polygon(SQUARE, POND)
    assert "Outer perimeter (the fence) 800.00 m · Around the areas left out 200.00 m" in headline_in(page_of(geometry))
    assert call("POST", "/api/v1/measure", {"geometry": geometry}).json()["perimeter_m"] == pytest.approx(1000)


@pytest.mark.parametrize(
    ("m2", "margin_m2", "unit", "written"),
    [
        (161_094.58, 1900, "ha", ("16.11", "0.19")),
        (161_094.58, 1900, "m2", ("161,100", "1,900")),
        (161_094.58, 16_000, "ha", ("16.1", "1.6")),
        (161_094.58, 1000, "ha", ("16.11", "0.10")),
        (48_765_432, 2_300_000, "ha", ("4,880", "230")),
        (360.4, 110, "ha", ("0.036", "0.011")),
        (30_000, 1_200_000, "ha", ("3", "120")),
        (161_094.58, None, "ha", ("16.11", "")),
    ],
)
def test_an_area_has_no_digit_past_its_margins_second(m2, margin_m2, unit, written):
    area, margin = area_within(m2, margin_m2, UNITS[unit], Amounts.usual(ENGLISH))
    assert (area.number, margin) == written


def random_drawing(seed):
    rng = np.random.default_rng(seed)
    rings = [[[*point] for point in ring] for ring in random_rings(seed)]
    points, share = [point for ring in rings for point in ring], rng.choice([0, 0.1, 0.5, 1])
    ways = [(2, "imagery"), (5, "phone"), (17, "imagery"), (11.8, "phone")][: rng.integers(1, 5)]
    corners = [
        {"point": point[:2], **dict(zip(("sigma_m", "source"), ways[rng.integers(len(ways))], strict=True))}
        for point in points
        if rng.random() < share
    ]
    for point in points[seed % 2 :] if seed % 3 == 0 else ():
        point.append(rng.uniform(0, 2000))
    return {
        "geometry": {"type": "Polygon", "coordinates": rings},
        "altitude_m": 500 if seed % 5 == 0 else None,
        "deed": None,
        "accuracy": {
            "source": str(rng.choice(["imagery", "imagery", "phone", "survey", "typed"])),
            "sigma_m": float(rng.choice([0.0125, 0.3, 2500])),
            "pixel_m": float(rng.choice([0, 0, 0, 4, 35])),
            "unknown": bool(rng.random() < 0.5),
            "corners": corners,
        },
    }


@pytest.mark.parametrize("language", ["en", "pt-BR"])
def test_the_script_says_what_the_server_says(call, language):
    drawings = [random_drawing(seed) for seed in range(200)]
    # Two right areas can round to different hundredths of a m², so both sides word the server's.
    for given in drawings:
        given["area_m2"] = areacore.area(areacore.Boundary.from_geojson(given["geometry"]))
    script = """({record, measure, "headline-text": text}, saved) => {
        const {parcel} = record.recordOf(saved);
        const measured = {...measure.measure(parcel.parts).measured, area_m2: saved.area_m2};
        const {remedy, ...headline} = text.headlineOf(measured, parcel);
        return [headline, remedy.cause];
    }"""
    modules = ["parcels/record", "geo/measure", "workbench/results/headline-text"]
    config = json.loads(
        re.search('id="config"[^>]*>(.*?)</script>', call("GET", "/", **{"Accept-Language": language}).text)[1]
    )
    found = run_script(modules, script, drawings, language=language, config=config)
    for given, (scripts, _) in zip(drawings, found, strict=True):
        drawing = Drawing(**given)
        with translation.override(language):
            servers = asdict(headline_of(drawing.boundary(), drawing.accuracy, drawing.amounts()))
        del servers["words"]
        assert scripts == servers
    assert len({cause for _, cause in found}) == 9


def test_the_report_gives_the_headlines_margin_and_the_fence(db, call):
    def report(**details):
        saved = call("POST", "/api/v1/parcels", {"geometry": polygon(SQUARE, POND), **details}).json()
        pages = pypdf.PdfReader(io.BytesIO(call("GET", f"/p/{saved['id']}.pdf").content)).pages
        return " ".join(" ".join(page.extract_text() for page in pages).split())

    text = report(accuracy={"source": "survey", "corners": own(17)})
    assert "the outer perimeter (the fence) is 800.00 m, and that of the left-out areas 200.00 m" in text
    assert "With corners good to between 0.1 and 17 m, the area is uncertain by about ±4,800 m²" in text
    assert "It is not known how exact" not in text
    assert "It is not known how exact" in report()
