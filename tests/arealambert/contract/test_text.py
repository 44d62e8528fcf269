"""Whatever a user types as a name or a note breaks no page, no file and no database."""

import io
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

import areacore
from arealambert.documents.writers import WRITERS
from arealambert.parcels.models import Parcel
from tests.support.contract.awkward import TEXTS
from tests.support.contract.samples import CROSSED, PARCEL, SAMPLES, SQUARE, Sample
from tests.support.contract.site import operations, schema_of
from tests.support.contract.variations import Variations


def parcel_with(text):
    schemas, definitions = schema_of(operations()["POST /api/v1/parcels"])
    return Variations(definitions).with_every_text(schemas["body"], PARCEL, text)


@pytest.mark.parametrize(
    ("text", "endings"),
    [(TEXTS["storable"], ["", "/preview.png", *(f".{extension}" for extension in WRITERS)]), ("W" * 95, [".pdf"])],
    ids=["odd", "long"],
)
def test_a_parcels_page_and_files_are_written_whatever_its_names(site, text, endings):
    status, saved = site.call("POST", "/api/v1/parcels", parcel_with(text))
    assert status == 201
    for ending in endings:
        assert site.get(f"/p/{saved['id']}{ending}", Authorization=f"Bearer {saved['edit_key']}").status_code == 200


def test_a_line_break_that_was_stored_in_a_vertex_name_is_a_space_in_the_report(site):
    Parcel.objects.update_or_create(
        id=site.parcel["id"], defaults={"geometry": {**SQUARE, "vertex_names": [["Marco\r\nvelho", "B", "C", "D"]]}}
    )
    report = PdfReader(io.BytesIO(site.get(f"/p/{site.parcel['id']}.pdf").content))
    assert "Marco velho" in "".join(page.extract_text() for page in report.pages)


def test_what_no_database_can_hold_is_dropped_from_names_and_notes(site):
    body = {**parcel_with("\x00\x01\uffff!"), "geometry": SQUARE}
    saved = site.send("POST /api/v1/parcels", Sample(body)).json()
    assert (saved["name"], saved["notes"], saved["fields"][0]["name"]) == ("Sítio!", "Cerca nova!", "Pasto!")


@pytest.mark.parametrize(("route", "geometry"), [("POST /api/v1/parcels", SQUARE), ("POST /_/repairs", CROSSED)])
@pytest.mark.parametrize("name", ["a\x00", "a\ud83d", "W" * 101], ids=["NUL", "surrogate", "long"])
def test_a_vertex_name_that_cannot_be_kept_is_refused_with_its_place(site, route, geometry, name):
    body = {"geometry": {**geometry, "vertex_names": [["A", "B", name, "D"]]}}
    error = site.send(route, replace(SAMPLES[route][0], body=body)).json()["error"]
    assert (error["code"], error["vertex"]) == ("bad_geometry", 3)


@pytest.mark.parametrize("extension", ["kml", "gpx", "csv", "geojson"])
def test_the_library_writes_a_file_that_opens_whatever_the_vertex_names(tmp_path, extension):
    names = ["a\x00\x1cb", "c\ud83dd", "e\nf"]
    path = tmp_path / f"a.{extension}"
    areacore.write(areacore.Boundary.from_ring([-53, -52.99, -52.99], [-24, -24, -23.99], names=names), path)
    assert all(name in path.read_text(encoding="utf-8") for name in ("a b", "c d", "e f"))
    if extension in ("kml", "gpx"):
        ElementTree.parse(path)
