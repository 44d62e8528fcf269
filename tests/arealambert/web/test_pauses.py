"""An outside service that says "not now" is left alone for as long as it asks."""

import pytest
from django.utils.http import http_date

from tests.support.car import CODE, car_stand_in, collection


@pytest.fixture(scope="module")
def stand_in():
    with car_stand_in() as server:
        yield server


@pytest.fixture(params=["geocoder", "car"])
def service(request, stand_in, settings, call, clock):
    """The stand-in in either role. ``search`` gives the fault that the user is told, if any."""
    stand_in.reset()
    settings.GEOCODER_URL = settings.CAR_SERVICE = stand_in.url
    nothing_found = collection([]) if request.param == "car" else b"[]"

    def search():
        if request.param == "car":
            return call("POST", "/_/car", {"code": CODE}).json().get("error")
        return call("POST", "/_/places", {"text": "Fazenda Azul", "online": True}).json().get("fault")

    def refuse_once(status, headers):
        stand_in.mishap = lambda handler: (
            handler.reply(b"", status, **headers) if len(stand_in.asked) == 1 else handler.reply(nothing_found)
        )

    stand_in.search, stand_in.refuse_once, stand_in.role = search, refuse_once, request.param
    return stand_in


@pytest.mark.parametrize(
    ("status", "header", "seconds", "words"),
    [
        (429, "90", 90, "90 seconds"),
        (503, "601", 601, "11 minutes"),
        (429, 3 * 3600, 3 * 3600, "3 hours"),
        (429, None, 60, "60 seconds"),
        (429, "soon", 60, "60 seconds"),
        (429, "-5", 60, "60 seconds"),
        (429, -30, 2, "2 seconds"),
        (429, "9" * 5000, 24 * 3600, "24 hours"),
    ],
    ids=["seconds", "503", "date", "none", "nonsense", "negative", "past date", "for ever"],
)
def test_it_is_not_asked_until_the_time_it_gave(service, clock, status, header, seconds, words):
    value = http_date(clock.now + header) if isinstance(header, int) else header
    service.refuse_once(status, {"Retry-After": value} if value else {})
    fault = service.search()
    assert fault["code"] == f"{service.role}_busy"
    assert fault["message"].endswith(f"Try again in {words}.")
    clock.now += seconds - 0.5
    assert service.search()["message"].endswith("Try again in 2 seconds.")
    assert len(service.asked) == 1
    clock.now += 1
    assert service.search() is None


def test_a_503_with_no_time_is_a_service_that_is_down(service, clock):
    service.refuse_once(503, {})
    assert service.search()["code"] == f"{service.role}_down"
    clock.now += 2
    assert service.search() is None


def test_a_kept_answer_is_still_given_during_a_pause(service, call, clock):
    service.refuse_once(200, {})
    service.asked.append({})
    assert service.search() is None
    clock.now += 2
    service.mishap = lambda handler: handler.reply(b"", 429)
    call("POST", "/_/car", {"point": [-53, -24]})
    call("POST", "/_/places", {"text": "Sítio Verde", "online": True})
    assert service.search() is None
