"""Geometries that once broke a route."""

import math

import pytest

from tests.support.contract.awkward import EMPTY_GEOMETRIES
from tests.support.contract.samples import CORNERS, SQUARE, Sample
from tests.support.reference import polygon


@pytest.mark.parametrize("geometry", EMPTY_GEOMETRIES)
def test_an_empty_geometry_cannot_be_repaired(site, geometry):
    assert site.send("POST /_/repairs", Sample({"geometry": geometry})).json()["error"]["code"] == "too_few_points"


def test_a_repair_names_the_place_of_a_fault_that_it_cannot_mend(site):
    error = site.send("POST /_/repairs", Sample({"geometry": polygon(CORNERS, CORNERS[:2])})).json()["error"]
    assert (error["code"], error["ring"]) == ("too_few_points", 2)


def test_trimming_sends_back_no_number_that_json_lacks(site):
    fence = {"geometry": {"type": "LineString", "coordinates": [[0, 0], [math.nan, 1]]}}
    assert site.send("POST /_/fields/trim", Sample({"geometry": SQUARE, "fields": [fence]})).status_code == 422
