import pytest

from arealambert.rooms import leading
from tests.support.car import car_stand_in, feature
from tests.support.contract.samples import CORNERS
from tests.support.contract.site import Site


@pytest.fixture(scope="package")
def car():
    with car_stand_in() as server:
        server.features = [feature(CORNERS)]
        yield server


@pytest.fixture
def site(db, client, settings, car, geocoder, monkeypatch):
    """No timer saves a teacher's place: its thread would outlive the test."""
    monkeypatch.setattr(leading, "_save_later", lambda id: None)
    settings.CAR_SERVICE, settings.GEOCODER_URL = car.url, geocoder.url
    return Site(client)
