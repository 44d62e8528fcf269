"""Sockets, against the real server on each database."""

import json
import socket
import time
from contextlib import suppress

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from tests.support.fields import FENCE
from tests.support.reference import LOT_1, karney_area
from tests.support.saving import create, save
from tests.support.servers import serve
from tests.support.shapes import wavy_polygon


def watch(server, parcel, query="", **options):
    return connect(server.socket_url(parcel["id"]) + query, proxy=None, max_size=None, **options)


def until(viewer, seconds=20, **wanted):
    while not (message := json.loads(viewer.recv(seconds))).items() >= wanted.items():
        pass
    return message


def test_a_viewer_gets_the_parcel_then_each_save_its_deletion_and_its_return(server):
    parcel = create(server)
    path = f"/api/v1/parcels/{parcel['id']}"
    with watch(server, parcel) as viewer:
        for version in (1, 2):
            assert json.loads(viewer.recv(20)) == {"type": "parcel", **server.call("GET", path)[1]}
            if version == 1:
                save(server, parcel, 1)
        server.call("DELETE", path, key=parcel["edit_key"])
        until(viewer, type="deleted")
        server.call("POST", f"{path}/undelete", key=parcel["edit_key"])
        until(viewer, type="parcel", version=2)


def test_a_socket_carries_the_fields_and_never_the_neighbours_or_references(server):
    neighbours = [{"point": LOT_1["coordinates"][0][0], "name": "Dona Maria"}]
    more = {"neighbours": neighbours, "references": [{"name": "CAR da Maria", "geometry": LOT_1}], "fields": [FENCE]}
    parcel = server.call("POST", "/api/v1/parcels", {"name": "Sítio", "geometry": LOT_1, **more})[1]
    assert parcel["neighbours"] == neighbours
    with watch(server, parcel) as viewer:
        assert "Maria" not in str(until(viewer, name="Sítio", fields=parcel["fields"]))


def test_watchers_are_counted_and_follow_the_presenter(server):
    parcel, view = create(server), {"bounds": [-53, -25, -52, -24], "aspect": "polar"}
    with watch(server, parcel, "?room") as first:
        with watch(server, parcel), watch(server, parcel):
            until(first, watchers=3)
        until(first, watchers=1)
        server.call("POST", f"/_/parcels/{parcel['id']}/present", {"view": view}, parcel["edit_key"])
        until(first, presented=view)
        server.call("POST", f"/api/v1/parcels/{parcel['id']}/key", key=parcel["edit_key"])
        until(first, presented=None)


def test_a_page_counts_once_though_it_polls_too_or_left_a_socket_behind(server):
    parcel = create(server)

    def poll(page):
        messages = server.call("GET", f"/_/parcels/{parcel['id']}/poll?version=1&page={page}")[1]["messages"]
        return messages[-1]["watchers"]

    with (
        watch(server, parcel, "?page=a"),
        watch(server, parcel, "?page=a"),
        watch(server, parcel, "?room&page=b") as last,
    ):
        until(last, watchers=2)
        assert poll("b") == 2


def test_another_sites_page_is_refused_and_our_own_is_not(server):
    parcel = create(server)
    with pytest.raises(InvalidStatus, match="403"), watch(server, parcel, origin="http://elsewhere.test"):
        pass
    with watch(server, parcel, origin=server.url) as viewer:
        until(viewer, type="parcel")


@pytest.mark.parametrize(("messages", "code"), [(["x" * 2000], 4413), (["{}"] * 20, 4429)], ids=["size", "rate"])
def test_a_socket_changes_nothing_and_is_closed_past_its_limits(server, messages, code):
    parcel = create(server)
    with watch(server, parcel) as viewer:
        viewer.recv(20)
        for message in [json.dumps({"type": "parcel", "name": "Mine", "version": 1}), *messages]:
            viewer.send(message)
        with pytest.raises(ConnectionClosed, match=str(code)):
            viewer.recv(20)
    assert server.call("GET", f"/api/v1/parcels/{parcel['id']}")[1]["version"] == 1


def test_a_large_parcel_is_saved_in_another_process_and_still_reaches_its_viewers(server):
    parcel, geometry = create(server), wavy_polygon(8000)
    with watch(server, parcel) as viewer:
        status, saved = server.call(
            "PUT", f"/api/v1/parcels/{parcel['id']}", {"geometry": geometry, "version": 1}, parcel["edit_key"]
        )
        assert (status, saved["area_m2"]) == (200, pytest.approx(karney_area(geometry["coordinates"][0])))
        until(viewer, version=2)
    assert b"<kml" in server.call("GET", f"/p/{parcel['id']}.kml")[1]


def test_servers_that_share_redis_share_a_clients_limit(shared, tmp_path):
    settings = {**shared, "AREALAMBERT_NEW_PARCELS_PER_HOUR": "1", "AREALAMBERT_PROXIES": "1"}
    with serve(tmp_path, **settings) as one, serve(tmp_path, **settings) as other:

        def statuses(client):
            body, headers = {"geometry": LOT_1}, {"X-Forwarded-For": client}
            return [each.call("POST", "/api/v1/parcels", body, **headers)[0] for each in (one, other)]

        # The hour may turn between one client's two requests, but not for both clients.
        assert [201, 429] in [statuses("192.0.2.8"), statuses("192.0.2.9")]


def save_until_heard(server, parcel, viewer):
    """A server joins the channel layer some time after its first viewer comes. Returns the version that arrived."""
    for version in range(2, 42):
        assert save(server, parcel, version - 1) == 200
        with suppress(TimeoutError):
            until(viewer, 0.5, version=version)
            return version
    pytest.fail("No save reached the viewer.")


def test_an_edit_crosses_servers_by_redis_after_thirty_idle_seconds(shared, tmp_path):
    # With looking turned off, only the channel layer can carry the edit.
    settings = {**shared, "AREALAMBERT_LOOK_SECONDS": "600"}
    with serve(tmp_path, **settings) as one, serve(tmp_path, **settings) as other:
        parcel = create(one)
        with watch(other, parcel, "?room") as viewer:
            until(viewer, watchers=1)
            version = save_until_heard(one, parcel, viewer)
            time.sleep(30)  # Not a wait: the idleness is what is tested.
            assert save(one, parcel, version) == 200
            until(viewer, version=version + 1)


def test_without_redis_saving_works_and_viewers_still_catch_up(shared, tmp_path):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        settings = {**shared, "REDIS_URL": f"redis://127.0.0.1:{closed.getsockname()[1]}"}
        with (
            serve(tmp_path, **settings) as one,
            serve(tmp_path, **settings) as other,
            watch(other, parcel := create(one)) as viewer,
        ):
            until(viewer, version=1)
            assert save(one, parcel, 1) == 200
            until(viewer, version=2)
            assert one.call("GET", "/healthz") == (200, {"status": "degraded", "database": "ok", "redis": "down"})
