import csv
import io
import re

import pytest
from django.utils.html import strip_tags
from geographiclib.geodesic import Geodesic

from tests.support.reference import CASES, LOT_1, REFERENCE, polygon


def tab(call, name, **body):
    answer = call("POST", f"/_/tabs/{name}", {"geometry": LOT_1, **body})
    return " ".join(strip_tags(answer.json()["html"]).split())


@pytest.mark.parametrize(
    ("hectares", "source", "words"),
    [
        (16.2, "imagery", "can explain the difference, and it does not pass"),
        (16.2, "survey", "more than the drawing can explain, but it does not pass"),
        (17, "phone", "more than the drawing can explain, and it passes"),
        (17, "typed", "passes 5% of the deed&#x27;s area, but so rough"),
    ],
)
def test_the_deeds_verdict_follows_the_difference_and_the_accuracy(call, hectares, source, words):
    assert words in tab(
        call, "area-check", deed={"value": hectares, "unit": "ha"}, accuracy={"source": source, "sigma_m": 20}
    )


def test_a_users_own_unit_stays_text_in_the_deed(call):
    body = {"geometry": LOT_1, "deed": {"value": 160, "unit": {"name": "<i>{x}", "m2": 1000}}}
    html = call("POST", "/_/tabs/area-check", body).json()["html"]
    assert "1.09\xa0&lt;i&gt;{x} (1,095\xa0m²; 0.68%) larger" in html
    assert "<i>" not in html


@pytest.mark.parametrize("name", CASES)
def test_every_tab_answers_for_every_reference_boundary(call, name):
    for each in ("area-check", "methods", "steps"):
        text = tab(call, each, geometry=CASES[name]["geometry"], altitude_m=100)
        assert "m²" in text
        assert not re.search(r"\b(nan|inf)\b", text)


def test_the_steps_file_is_the_thesiss_table_in_a_brazilian_spreadsheet(call):
    answer = call("POST", "/_/tabs/steps.csv", {"geometry": LOT_1}, **{"Accept-Language": "pt-BR"})
    assert answer.content.startswith(b"\xef\xbb\xbf")
    ours = list(csv.DictReader(io.StringIO(answer.content.decode("utf-8-sig")), delimiter=";"))
    for row, expected in zip(ours, csv.DictReader((REFERENCE / "lot-1-steps.csv").open()), strict=True):
        for column, value in expected.items():
            assert "." not in row[column]
            assert float(row[column].replace(",", ".")) == pytest.approx(float(value), rel=1e-11)
    assert abs(sum(float(row["danielsen_partial_m2"].replace(",", ".")) for row in ours)) == pytest.approx(
        161094.579, abs=0.01
    )


def test_a_vertex_name_is_no_formula_in_the_steps_file(call):
    geometry = {**polygon([(0, 0), (1, 0), (1, 1)]), "vertex_names": [["=1+1", 'a"b', ""]]}
    text = call("POST", "/_/tabs/steps.csv", {"geometry": geometry}).content.decode()
    assert [row[1] for row in csv.reader(io.StringIO(text))][1:] == ["'=1+1", 'a"b', "3"]


def test_a_new_length_or_azimuth_moves_the_sides_end(call):
    side = [[-53, -24, None], [-53.01, -24, None]]
    end = call(
        "POST", "/_/side-end", {"side": side, "length": 100, "azimuth": "45°30'", "units": {"length": "braca"}}
    ).json()
    line = Geodesic.WGS84.Inverse(-24, -53, end["lat"], end["lon"])
    assert (line["s12"], line["azi1"]) == pytest.approx((220, 45.5), abs=1e-6)


def test_the_deed_accuracy_and_altitude_are_saved_with_the_parcel(db, call, client):
    details = {
        "deed": {"value": 6.69, "unit": "alqueire_paulista"},
        "accuracy": {"source": "typed", "sigma_m": 3, "pixel_m": 17},
        "altitude_m": 500,
    }
    saved = call("POST", "/api/v1/parcels", {"geometry": LOT_1, **details}).json()
    assert call("GET", f"/api/v1/parcels/{saved['id']}").json().items() >= details.items()
    assert "16.1120\xa0ha" in client.get(saved["url"]).content.decode()


@pytest.mark.parametrize(("m2", "kind"), [(161_119, "UTM area"), (161_094.579 * (1 + 3000 / 6.364e6), "ground area")])
def test_a_deed_that_states_another_kind_of_area_is_said_to_agree(call, m2, kind):
    text = tab(call, "area-check", deed={"value": m2}, altitude_m=1500, accuracy={"source": "typed", "sigma_m": 0.01})
    assert f"The deed agrees with the {kind}" in text
    assert "than the deed says" not in text


def test_a_deed_in_the_wrong_alqueire_is_pointed_to_the_right_one(call):
    wrong = tab(call, "area-check", deed={"value": 3.33, "unit": "alqueire_paulista"})
    assert "If it means alqueires mineiros or goianos (48,400 m² each), the difference is only 0.048%" in wrong
    assert "Check the deed" not in tab(call, "area-check", deed={"value": 3.33, "unit": "alqueire_mineiro"})


@pytest.mark.parametrize(("source", "explained"), [("imagery", True), ("survey", False)])
def test_points_clicked_from_afar_are_no_better_than_their_pixel(call, source, explained):
    text = tab(call, "area-check", deed={"value": 16.8, "unit": "ha"}, accuracy={"source": source, "pixel_m": 17})
    assert ("The drawing can explain" in text) == explained


def test_a_shared_parcel_shows_its_deeds_alqueire(db, call):
    body = {"geometry": LOT_1, "deed": {"value": 3.33, "unit": "alqueire_mineiro"}}
    page = call("GET", f"/p/{call('POST', '/api/v1/parcels', body).json()['id']}", **{"Accept-Language": "pt-BR"})
    assert "<b>3,33</b> alqueires mineiros" in page.text
