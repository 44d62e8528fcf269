"""No request gets an error 500, and each answer fits its schema.

TEST_ROUNDS and TEST_SEED give a longer or another run.
"""

import os
from dataclasses import replace

import pytest

from arealambert import urls
from arealambert.documents.writers import WRITERS
from arealambert.lab.state import State
from tests.support.contract.awkward import BROKEN_GEOMETRIES, EMPTY_GEOMETRIES, ODD_TEXTS, TEXTS
from tests.support.contract.samples import PAGES, SAMPLES
from tests.support.contract.site import in_address, operations, query_string, schema_of
from tests.support.contract.variations import Variations, with_each_geometry

ROUNDS, SEED = int(os.environ.get("TEST_ROUNDS", 6)), os.environ.get("TEST_SEED", "1")
LANGUAGES = ["en", "pt-BR"]


def test_no_route_is_left_out():
    assert set(operations()) == set(SAMPLES)
    assert {str(each.pattern) for each in urls.urlpatterns} == {*PAGES, "api/v1/", "_/"}


@pytest.mark.parametrize("route", SAMPLES)
def test_a_route_answers_within_its_contract(site, route):
    members, definitions = schema_of(operations()[route])
    vary = Variations(definitions, f"{SEED} {route}")
    first = SAMPLES[route][0]
    for sample in SAMPLES[route]:
        response = site.send(route, sample)
        assert response.status_code < 300, response.content
    if "{id}" in route:
        for key in ("", "wrong \xff"):
            site.send(route, first, key)
        assert site.send(route, replace(first, path={"id": "\x00"})).status_code == 404
    if first.body is not None:
        assert site.send(route, replace(first, body=[])).status_code == 400
    for geometry in EMPTY_GEOMETRIES + [each for each in BROKEN_GEOMETRIES if vary.chance(ROUNDS / 60)]:
        for body in with_each_geometry(first.body, geometry):
            site.send(route, replace(first, body=body))
    for text in TEXTS.values():
        if (body := vary.with_every_text(members.get("body", {}), first.body, text)) != first.body:
            site.send(route, replace(first, body=body))
    for _ in range(ROUNDS if "body" in members else ROUNDS // 3 if members else 0):
        sample = vary.pick(SAMPLES[route])
        for _ in range(vary.pick([1, 1, 2, 3])):
            sample = varied(sample, members, vary)
        site.send(route, sample, **{"Accept-Language": vary.pick(LANGUAGES)})


def varied(sample, members, vary):
    source = "body" if "body" in members and vary.chance(0.9) else vary.pick(sorted(members))
    if "extension" in sample.path:
        sample = replace(sample, path={"extension": vary.pick(list(WRITERS))})
    if source == "file":
        file = [vary.of({"type": "string"}, part) if vary.chance(0.6) else part for part in sample.form["file"]]
        return replace(sample, form={**sample.form, "file": file})
    before = getattr(sample, source)
    after = vary.of(members[source], before)
    if source == "body":
        return replace(sample, body=after)
    if not isinstance(after, dict):
        return sample
    return replace(sample, **{source: {**before, **after} if source == "path" else after | _file_of(before)})


def _file_of(form):
    return {"file": form["file"]} if "file" in form else {}


@pytest.mark.parametrize("address", PAGES.values())
def test_a_page_takes_any_address(site, address):
    vary = Variations({}, f"{SEED} {address}")
    parts = {"version": 1, "extension": "csv"}
    parts |= {"id": site.parcel["id"]} if "{id}" in address else {"code": site.room.code} if "{code}" in address else {}
    assert site.get(address.format_map(parts)).status_code in (200, 204)
    for _ in range(ROUNDS // 3):
        odd = {vary.pick(sorted(parts)): in_address(vary.pick(ODD_TEXTS))}
        query = {vary.pick(["lang", "code", "path", "next"]): vary.pick(["", "/", "pt"]) + vary.pick(ODD_TEXTS)}
        path = address.format_map(parts | odd).partition("?")[0]
        site.get(f"{path}?{query_string(query)}", **{"Accept-Language": vary.pick([*LANGUAGES, "\xff;q=x"])})


@pytest.mark.parametrize("view", State.model_json_schema()["properties"]["view"]["enum"])
def test_the_labs_pictures_take_any_query(site, view):
    schema = State.model_json_schema()
    vary = Variations(schema["$defs"], f"{SEED} {view}")
    for _ in range(ROUNDS // 6):
        names = [name for name in schema["properties"] if vary.chance(0.3)]
        query = {name: vary.new(schema["properties"][name]) for name in names}
        query = {name: ",".join(map(str, each)) if isinstance(each, list) else each for name, each in query.items()}
        picture = f"{vary.pick(['left', 'right', 'figure'])}.{'png' if vary.chance(0.1) else 'svg'}"
        site.get(f"/lab/{picture}?{query_string({**query, 'view': view})}")
