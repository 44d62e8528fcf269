"""Heavy requests, and the limit on sockets, against a real server with one worker and its spare."""

import http.client
import json
import os
import sys
import time
from contextlib import ExitStack, closing

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from tests.support.reference import LOT_1
from tests.support.saving import create, save
from tests.support.servers import serve
from tests.support.shapes import wavy_polygon

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="looks at the workers in /proc")

METHODS = ("POST", "/_/tabs/methods", {"geometry": LOT_1})
LARGE = wavy_polygon(1500)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("heavy")
    settings = {"AREALAMBERT_HEAVY_WORKERS": "1", "AREALAMBERT_PROXIES": "1", "AREALAMBERT_NEW_PARCELS_PER_HOUR": "6"}
    with serve(folder, DJANGO_SETTINGS_MODULE="tests.support.mishaps", **settings) as server:
        server.folder = folder
        yield server


def eventually(condition):
    give_up = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < give_up
        time.sleep(0.02)


def start(site, method, path, body, **headers):
    """Send a request, and read no answer yet. Closing the connection is leaving."""
    connection = http.client.HTTPConnection("127.0.0.1", site.port, timeout=60)
    connection.request(method, path, json.dumps(body), headers)
    return closing(connection)


def test_leaving_stops_running_and_queued_work_and_nobody_else_waits_meanwhile(site):
    running, queued = site.folder / "running", site.folder / "queued"
    with start(site, *METHODS, Hang="running"):
        eventually(running.exists)
        with start(site, *METHODS, Hang="queued"):
            assert site.call("POST", "/api/v1/measure", {"geometry": LOT_1})[0] == 200
            assert save(site, create(site), 1) == 200
            assert site.call(*METHODS, **{"X-Forwarded-For": "192.0.2.7"})[0] == 200
        eventually(
            lambda: os.getpriority(os.PRIO_PROCESS, int(running.readlink().name)) > os.nice(0) or os.nice(0) > 18
        )
    eventually(lambda: not running.exists())
    assert site.call(*METHODS)[0] == 200
    assert not queued.is_symlink()


@pytest.mark.parametrize("mishap", [{"Hang": "late", "Seconds": "0.3"}, {"Crash": "1"}], ids=["deadline", "crash"])
def test_work_that_overruns_or_crashes_is_refused_in_the_users_language_and_the_next_is_answered(site, mishap):
    status, body = site.call(
        "POST", "/_/outline" if "Crash" in mishap else METHODS[1], {}, **mishap, **{"Accept-Language": "pt"}
    )
    assert (status, body["error"]["code"]) == (413, "too_large")
    assert "este site" in body["error"]["message"]
    eventually(lambda: not (site.folder / "late").exists())
    assert site.call(*METHODS)[0] == 200


def test_a_save_that_is_stopped_halfway_leaves_nothing(site):
    parcel = create(site)
    path, key = f"/api/v1/parcels/{parcel['id']}", parcel["edit_key"]
    change = {"geometry": LARGE, "version": 1}
    status, body = site.call("PUT", path, {**change, "name": "gorge"}, key)
    assert (status, body["error"]["code"]) == (413, "too_large")
    with start(site, "PUT", path, {**change, "name": "hang"}, Authorization=f"Bearer {key}"):
        eventually((site.folder / "hang").exists)
    assert site.call("PUT", path, {**change, "name": "Sítio"}, key)[1]["version"] == 2
    history = site.call("GET", f"{path}/versions", key=key)[1]["versions"]
    assert [entry["name"] for entry in history] == ["Sítio", ""]


def test_an_import_reports_its_progress_and_stops_when_told_to(site):
    with start(site, "POST", "/api/v1/import", {}, Job="abc", Hang="import") as connection:
        eventually(lambda: site.call("GET", "/_/imports/abc")[1] == {"counts": [1, 2]})
        site.call("DELETE", "/_/imports/abc")
        assert json.load(connection.getresponse())["error"]["code"] == "cancelled"


def test_the_server_and_its_workers_share_one_rate_limit(site):
    def status(geometry):
        return site.call("POST", "/api/v1/parcels", {"geometry": geometry}, **{"X-Forwarded-For": "192.0.2.8"})[0]

    for _ in range(2):  # The hour may turn once.
        eventually(lambda: status(LOT_1) == 429)
        if status(LARGE) == 429:
            return
    pytest.fail("The worker counts by itself.")


def test_sockets_are_turned_away_near_the_limit_on_open_files_and_http_goes_on(site):
    id = create(site)["id"]

    def is_admitted():
        try:
            return bool(sockets.enter_context(connect(site.socket_url(id), proxy=None)).recv(30))
        except ConnectionClosed as closed:
            return closed.rcvd.code

    with ExitStack() as sockets:
        # The limit rose from 64 to 140, of which 128 are kept for HTTP.
        assert [is_admitted() for _ in range(13)] == [True] * 12 + [1013]
        with start(site, "GET", f"/_/parcels/{id}/poll?version=0&page=a", {}) as connection:
            answer = connection.getresponse()
            assert (answer.status, answer.getheader("Connection")) == (200, "close")
        sockets.close()
        eventually(lambda: is_admitted() is True)


def test_under_wsgi_an_import_has_its_limits_even_with_no_workers_for_the_rest(client, settings):
    def status():
        return client.post("/api/v1/import", {"file": SimpleUploadedFile("a", json.dumps(LOT_1).encode())}).status_code

    client.defaults["HTTP_HOST"] = "localhost"
    settings.MIDDLEWARE = ["arealambert.server.heavy.HeavyRequests", *settings.MIDDLEWARE]
    settings.HEAVY_WORKERS = settings.HEAVY_SECONDS = 0
    assert status() == 200
    assert client.post(*METHODS[1:], content_type="application/json").status_code == 200
    settings.IMPORT_SECONDS = 0
    assert status() == 413
