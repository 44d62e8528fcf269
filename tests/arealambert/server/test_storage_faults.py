"""A disk that takes no more, made with a limit on the size of files or of the database."""

import sqlite3
import sys
from contextlib import closing

import pytest
from django.db import connection

from tests.support.reference import LOT_1
from tests.support.saving import create, save
from tests.support.servers import serve

WELL, UNWRITABLE = (200, {"status": "ok", "database": "ok"}), (503, {"status": "down", "database": "unwritable"})


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux sets another process's limits")
def test_with_a_full_disk_viewing_goes_on_saving_says_why_and_both_recover(tmp_path):
    import resource

    def limit_files(size):
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

    with (tmp_path / "log").open("w") as log, serve(tmp_path, stderr=log) as server:
        parcel = create(server)
        path = f"/api/v1/parcels/{parcel['id']}"
        for version, data_in_the_log in ((1, False), (3, True)):
            with closing(sqlite3.connect(tmp_path / "arealambert.sqlite3")) as reader:
                if data_in_the_log:  # Only the last connection to close empties it.
                    reader.execute("PRAGMA schema_version")
                assert save(server, parcel, version, f"Kept {version}") == 200
                limit_files(0)
                status, body = server.call("POST", "/api/v1/parcels", {"geometry": LOT_1})
                assert (status, body["error"]["code"]) == (503, "storage_unavailable")
                assert save(server, parcel, version + 1) == 503
                assert server.call("GET", "/healthz") == UNWRITABLE
                assert server.call("GET", path)[1]["name"] == f"Kept {version}"
                assert server.call("GET", f"/p/{parcel['id']}")[0] == 200
                limit_files(resource.RLIM_INFINITY)
                assert server.call("GET", "/healthz") == WELL
                assert save(server, parcel, version + 1) == 200


@pytest.fixture
def pragma(transactional_db):
    if connection.vendor != "sqlite":
        pytest.skip("These are SQLite's limits")

    def run(text):
        with connection.cursor() as cursor:  # One left open would keep its statement running, which stops a VACUUM.
            return cursor.execute(f"PRAGMA {text}").fetchone()

    yield run
    run("query_only=0")
    run("max_page_count=1073741823")


def health(client):
    answer = client.get("/healthz")
    return answer.status_code, answer.json()


def test_health_sees_a_read_only_database_before_anyone_saves(pragma, client):
    pragma("query_only=1")
    assert health(client) == UNWRITABLE
    pragma("query_only=0")
    assert health(client) == WELL


def test_a_disk_with_room_for_the_trial_but_not_for_a_save_is_not_well(pragma, client, call):
    connection.cursor().execute("VACUUM")
    pragma(f"max_page_count={pragma('page_count')[0] + 30}")
    assert health(client) == WELL
    ring = [[-53 + step / 3e5, -24 - (step * (3000 - step)) / 7e8] for step in range(3000)]
    large = {"geometry": {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}}
    assert call("POST", "/api/v1/parcels", large).status_code == 503
    assert health(client) == UNWRITABLE


def test_a_crowd_of_health_checks_writes_once(transactional_db, client, monkeypatch):
    monkeypatch.setattr("time.monotonic", lambda: 1000)
    writes = []
    with connection.execute_wrapper(lambda run, sql, *rest: (writes.append(sql), run(sql, *rest))[1]):
        assert [health(client) for _ in range(5)] == [WELL] * 5
    assert sum(sql.startswith("INSERT") for sql in writes) == 1
