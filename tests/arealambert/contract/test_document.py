"""The OpenAPI document tells the truth about refusals, and about what may be sent."""

import pytest
from django.db import OperationalError, connection
from jsonschema import Draft202012Validator

from tests.support.contract.answers import check_answer, document
from tests.support.contract.samples import PARCEL, SAMPLES, Sample
from tests.support.contract.site import operations

PUBLIC = [route for route in SAMPLES if " /api/" in route]


def described(route):
    method, path = route.split()
    return document()["paths"][path][method.lower()]


@pytest.mark.parametrize("route", PUBLIC)
def test_what_any_route_may_refuse_is_declared(site, route):
    answers = described(route)["responses"]
    assert "too_large" in answers["413"]["description"]
    assert "Retry-After" in answers["429"]["headers"]
    assert ("503" in answers) == ("/parcels" in route)
    assert site.send(route, SAMPLES[route][0], Host="elsewhere.example").json()["error"]["code"] == "bad_address"


def test_the_refusals_that_take_some_setting_up_fit_too(site, settings):
    change = "PUT /api/v1/parcels/{id}"
    assert site.send(change, Sample({**PARCEL, "version": 7})).status_code == 409
    settings.MAX_VERTICES = 3
    assert site.send(change, SAMPLES[change][0]).status_code == 413
    settings.SAVES_PER_MINUTE = 0
    assert site.send(change, SAMPLES[change][0]).status_code == 429


def test_a_database_that_cannot_be_reached_gives_the_declared_answer(site):
    def refuse(*_):
        raise OperationalError("unable to open database file")

    with connection.execute_wrapper(refuse):
        response = site.client.get("/api/v1/parcels/abc")
    assert response.status_code == 503
    check_answer(response, "GET /api/v1/parcels/{id}")


@pytest.mark.parametrize(
    ("text", "member"),
    [
        ("x;y\n300000;7330000\n301000;7330000\n301000;7331000\n", "sample_m"),
        (
            "Do marco 1, segue com azimute 0° e 100 m até o marco 2; 90° e 100 m; 225° e 141,42 m ao marco 1.",
            "deed_text",
        ),
    ],
)
def test_what_an_imports_error_adds_is_declared(site, text, member):
    assert member in site.send("POST /api/v1/import", Sample(form={"file": ["a.txt", text]})).json()["error"]


def test_a_language_in_the_query_is_used_without_a_redirect(site):
    response = site.send("GET /api/v1/parcels/{id}", Sample(path={"id": "abc"}, query={"lang": "pt-br"}))
    assert (response.status_code, response["Content-Language"]) == (404, "pt-br")


def test_no_two_models_share_a_name():
    """Ninja lists models by name, so one would silently stand for the other."""
    found = {}
    for route in PUBLIC:
        for model in filter(None, [*operations()[route].models, *operations()[route].response_models.values()]):
            for name, schema in model.model_json_schema().get("$defs", {}).items():
                assert "__" not in name
                assert found.setdefault(name, schema) == schema, name


@pytest.mark.parametrize("route", [route for route in PUBLIC if SAMPLES[route][0].body])
def test_the_document_allows_each_sound_request(route):
    schema = described(route)["requestBody"]["content"]["application/json"]["schema"]
    for sample in SAMPLES[route]:
        Draft202012Validator({**schema, "components": document()["components"]}).validate(sample.body)


def test_a_key_that_only_adds_to_the_answer_is_declared_optional():
    for route in ("GET /api/v1/parcels/{id}", "GET /api/v1/parcels/{id}/versions/{version}"):
        assert described(route)["security"] == [{}, {"EditKey": []}]
