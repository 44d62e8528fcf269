import json

import pytest
from django.urls import URLResolver, get_resolver, resolve

from arealambert.server.costs import RULES, is_heavy
from tests.support.reference import LOT_1
from tests.support.shapes import wavy_polygon

CONTINENT = {"type": "Polygon", "coordinates": [[[-70, -30], [-40, -30], [-40, 0]]]}


def routes(patterns, start=""):
    for each in patterns:
        route = start + str(each.pattern)
        yield from routes(each.url_patterns, route) if isinstance(each, URLResolver) else [route]


@pytest.fixture
def heavy(rf, db):
    def heavy(method, path, body=""):
        request = rf.generic(method, path, body if isinstance(body, str) else json.dumps(body))
        return is_heavy(request, resolve(request.path_info))

    return heavy


def test_every_route_is_classed_by_its_cost():
    assert {route for route in routes(get_resolver().url_patterns) if not route.startswith("admin/")} == set(RULES)


def test_ordinary_requests_stay_in_the_server(heavy, saved):
    id = saved["id"]
    assert not heavy("POST", "/api/v1/measure", {"geometry": LOT_1})
    assert not heavy("PUT", f"/api/v1/parcels/{id}", {"geometry": wavy_polygon(300), "version": 1})
    assert not heavy("POST", "/_/summaries", {"ids": [id]})
    for path in ("/_/ping", f"/p/{id}", f"/p/{id}/v/1", f"/_/parcels/{id}/poll?version=0", "/_/rooms/a/hand-ins"):
        assert not heavy("GET", path)


@pytest.mark.parametrize(
    ("path", "body"),
    [
        ("/api/v1/deed", {"text": "45°"}),
        ("/api/v1/measure", {"geometry": LOT_1, "methods": "all"}),
        ("/api/v1/measure", {"geometry": LOT_1, "methods": ["sub_blocks"]}),
        ("/api/v1/measure", {"geometry": wavy_polygon(1500)}),
        ("/api/v1/measure", {"geometry": CONTINENT}),
        ("/api/v1/parcels", {"geometry": LOT_1, "references": [{"geometry": CONTINENT}]}),
        ("/_/rooms", {"name": "a" * 200_000}),
    ],
)
def test_a_costly_body_is_heavy(heavy, path, body):
    assert heavy("POST", path, body)


@pytest.mark.parametrize(
    "body", ["", "[]", "{", '{"coordinates": [["a", 1], [null, {}]]}', '{"coordinates": [[1e999, NaN]], "ids": 3}']
)
def test_any_body_can_be_judged(heavy, body):
    for path in ("/api/v1/measure", "/_/summaries"):
        assert heavy("POST", path, body) in (True, False)


def test_a_parcel_that_is_large_only_by_its_references_is_heavy_to_read_until_they_go(heavy, saved, call):
    id, path = saved["id"], f"/api/v1/parcels/{saved['id']}"
    references = [{"name": "CAR", "geometry": wavy_polygon(6000)}]
    call("PUT", path, {"geometry": LOT_1, "version": 1, "references": references}, saved["edit_key"])
    assert heavy("GET", path)
    assert [heavy("GET", f"/_/parcels/{id}/poll?version={version}") for version in (1, 2)] == [True, False]
    call("PUT", path, {"geometry": LOT_1, "version": 2, "references": [], "new_entry": True}, saved["edit_key"])
    assert (heavy("GET", path), heavy("GET", f"{path}/versions/2")) == (False, True)
