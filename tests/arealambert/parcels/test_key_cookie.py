"""The cookies that hold a browser's spare keys."""

import secrets
from datetime import timedelta

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from arealambert.parcels.models import Parcel, id_for
from tests.support.reference import LOT_1

NAME = "arealambert_keys"
OWN_PAGE = {"Origin": "http://testserver", "Sec-Fetch-Site": "same-origin"}


def exchange(client, keys=(), forget=(), headers=OWN_PAGE, **options):
    body = {"keys": list(keys), "forget": list(forget)}
    return client.post("/_/keys/3", body, **{"content_type": "application/json", "headers": headers, **options})


def returned(client):
    return {id: entry["key"] for id, entry in exchange(client).json()["parcels"].items()}


def copies(saved, count, chosen=True):
    """Ids and keys of more parcels, made as a page makes them or else as a program does."""
    content = Parcel.objects.get(id=saved["id"]).content()
    keys = [secrets.token_hex(20) for _ in range(count)]
    parcels = [Parcel(**({"id": id_for(key)} if chosen else {}), **content) for key in keys]
    pairs = [(parcel.id, parcel.issue_key(key)) for parcel, key in zip(parcels, keys, strict=True)]
    Parcel.objects.bulk_create(parcels)
    return pairs


@pytest.fixture
def held(client, saved):
    pair = saved["id"], saved["edit_key"]
    assert exchange(client, [pair]).json() == {"parcels": {}, "added": True, "no_room": []}
    return pair


def test_a_key_comes_back_to_its_own_browser_and_edits(client, call, held):
    id, key = held
    answer = exchange(client)
    assert answer.json() == {"parcels": {id: {"key": key, "name": "Sítio"}}, "added": False, "no_room": []}
    assert answer["Cache-Control"] == "no-store"
    assert returned(Client()) == {}
    change = {"geometry": LOT_1, "version": 1}
    assert call("PUT", f"/api/v1/parcels/{id}", change).status_code == 401  # The cookie alone opens nothing.
    assert call("PUT", f"/api/v1/parcels/{id}", change, key).status_code == 200


@pytest.mark.parametrize(
    ("origin", "secure", "is_secure"),
    [("http://testserver", False, False), ("https://testserver", True, True), ("https://testserver", False, True)],
    ids=["plain HTTP", "HTTPS", "a proxy that says nothing"],
)
def test_each_use_renews_it_for_400_days_and_for_one_path(client, held, origin, secure, is_secure):
    cookie = exchange(client, headers={**OWN_PAGE, "Origin": origin}, secure=secure).cookies[NAME]
    assert (cookie["max-age"], cookie["path"], cookie["domain"]) == (34_560_000, "/_/keys/3", "")
    assert (cookie["httponly"], cookie["samesite"], bool(cookie["secure"])) == (True, "Strict", is_secure)


def test_a_visitor_with_no_keys_gets_no_cookie(client, saved):
    assert not exchange(client).cookies
    assert not exchange(client, [(saved["id"], "x" * 32)]).cookies


def test_the_server_writes_nothing_and_its_hash_opens_nothing(client, saved):
    with CaptureQueriesContext(connection) as queries:
        exchange(client, [(saved["id"], saved["edit_key"])])
    assert [query["sql"].split()[0] for query in queries] == ["SELECT"]
    client.cookies[NAME] = f"{saved['id']}:{Parcel.objects.get().key_hash}"
    assert returned(client) == {}


def test_a_replaced_key_is_cut_off_and_its_successor_takes_its_place(client, call, held):
    id, old = held
    new = call("POST", f"/api/v1/parcels/{id}/key", {}, old).json()["edit_key"]
    assert returned(client) == {}
    exchange(client, [(id, new)])
    assert exchange(client, [(id, old)]).json()["parcels"][id]["key"] == new
    exchange(client)
    assert client.cookies[NAME].value == f"{id}:{new}"


def test_a_replacement_whose_answer_was_lost_comes_back(client, call, held):
    (id, old), new = held, secrets.token_hex(20)
    exchange(client, [(id, old), (id, new)])
    call("POST", f"/api/v1/parcels/{id}/key", {"edit_key": new}, old)
    assert returned(client) == {id: new}


def test_a_forgotten_parcel_leaves_the_cookie(client, saved, held):
    [other] = copies(saved, 1)
    exchange(client, [other])
    assert exchange(client, [held, other], [held[0]]).json()["parcels"].keys() == {other[0]}
    assert returned(client) == dict([other])
    assert exchange(client, forget=[other[0]]).cookies[NAME]["max-age"] == 0


@pytest.mark.parametrize(("days", "taken_down", "comes"), [(29, False, True), (31, False, False), (0, True, False)])
def test_a_deleted_parcel_comes_back_while_its_owner_can_undelete_it(client, held, days, taken_down, comes):
    Parcel.objects.update(deleted_at=timezone.now() - timedelta(days=days), taken_down=taken_down)
    assert bool(returned(client)) == comes


def test_a_visit_before_the_site_is_restored_loses_no_key(client, held):
    parcel = Parcel.objects.get()
    Parcel.objects.all().delete()
    assert returned(client) == {}
    parcel.save()
    assert returned(client) == dict([held])


@pytest.mark.parametrize(
    ("headers", "content_type"),
    [
        ({"Origin": "http://sibling.testserver", "Sec-Fetch-Site": "same-site"}, "application/json"),
        ({"Origin": "http://other.test", "Sec-Fetch-Site": "cross-site"}, "application/json"),
        ({"Origin": "http://sibling.testserver"}, "application/json"),
        ({"Origin": "http://testserver:81"}, "application/json"),
        ({"Origin": "null"}, "application/json"),
        ({}, "application/json"),
        ({**OWN_PAGE, "Referer": "http://testserver/p/abc/embed?lang=en"}, "application/json"),
        (OWN_PAGE, "text/plain"),
    ],
)
def test_no_other_site_reads_or_changes_it(client, held, headers, content_type):
    body = f'{{"forget": ["{held[0]}"]}}'
    answer = client.post("/_/keys/3", body, content_type=content_type, headers=headers)
    assert (answer.status_code, answer.cookies, held[1] in answer.text) == (403, {}, False)
    for asked in (client.get("/_/keys/3", headers=headers), client.options("/_/keys/3", headers=headers)):
        assert (asked.status_code, "Access-Control-Allow-Origin" in asked) == (405, False)


def test_plain_http_has_only_the_origin_to_go_by(client, held):
    assert exchange(client, headers={"Origin": "http://testserver"}).json()["parcels"].keys() == {held[0]}


def test_damage_and_a_second_cookie_of_its_name_hide_no_key(client, saved):
    id, key = saved["id"], saved["edit_key"]
    cookies = f'{NAME}=é..:.{"A" * 27}.\0:{key}.{id}:{key}; {NAME}="{id}:{"x" * 32}'
    answer = exchange(client, [(id, "a\r\nb; Path=/"), ("", ""), ("\0", key)], HTTP_COOKIE=cookies)
    assert answer.json()["parcels"].keys() == {id}
    assert answer.cookies[NAME].coded_value == f"{id}:{key}.{'A' * 27}"
    assert client.post("/_/keys/8", {}, content_type="application/json", headers=OWN_PAGE).status_code == 404


@pytest.mark.parametrize(("chosen", "most"), [(True, 100), (False, 43)])
def test_a_full_cookie_keeps_the_earlier_keys_names_the_rest_and_fits_a_proxy(client, saved, chosen, most):
    pairs = copies(saved, 120, chosen)
    exchange(client, pairs[:5])
    answer = exchange(client, [*pairs[5:], *pairs[:5]], secure=True)
    assert answer.json()["no_room"] == [id for id, _ in pairs[most:]]
    assert returned(client) == dict(pairs[:most])
    # nginx's default `proxy_buffer_size`, less the status line and the server's own headers.
    assert len(answer.serialize_headers()) + len(answer.cookies.output()) < 4096 - 300

    Parcel.objects.filter(id=pairs[0][0]).delete()
    exchange(client, pairs)
    assert returned(client) == dict(pairs[1 : most + 1])
