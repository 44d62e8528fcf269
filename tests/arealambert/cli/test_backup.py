import json
import sqlite3
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psycopg
import pytest
from websockets.sync.client import connect

from arealambert.parcels import backup_file
from tests.support.reference import ROOT
from tests.support.saving import create, save
from tests.support.servers import COMMAND, OUTAGES, run_command, serve


def everything(server, parcel):
    paths = ("", "/versions", "/versions/1")
    found = [server.call("GET", f"/api/v1/parcels/{parcel['id']}{path}", key=parcel["edit_key"])[1] for path in paths]
    return [{**each, "url": None} for each in found]


def test_a_backup_made_while_saving_moves_from_sqlite_to_a_serving_postgresql(tmp_path, shared):
    file, stop = tmp_path / "backup.gz", threading.Event()
    with serve(tmp_path / "old") as old, ThreadPoolExecutor(1) as pool:
        parcel, busy = create(old), create(old)
        save(old, parcel, 1, "Sítio São João")

        def keep_saving(version=1):
            while not stop.wait(0.02):
                assert save(old, busy, version) == 200
                version += 1

        saving = pool.submit(keep_saving)
        done = run_command(tmp_path / "old", "backup", file)
        stop.set()
        saving.result()
        assert "Wrote 2" in done.stdout, done.stderr
        before = everything(old, parcel)
    with serve(tmp_path / "new", **shared) as new:
        assert "Restored 2" in run_command(tmp_path / "new", "restore", file, **shared).stdout
        assert everything(new, parcel) == before
        current, history, _ = everything(new, busy)
        assert current["version"] == history["versions"][0]["version"]
        assert save(new, parcel, 2) == 200
        assert "Wrote 2" in run_command(tmp_path / "new", "backup", file, **shared).stdout
        check_restarts(new, parcel, OUTAGES[shared["DATABASE_URL"]], shared["DATABASE_URL"])


def check_restarts(server, parcel, outage, url):
    """It shares the test above's server, since starting one takes longer than this does."""
    path = f"/api/v1/parcels/{parcel['id']}"
    with psycopg.connect(url) as blocker, ThreadPoolExecutor(8) as pool:
        # Requests that wait on a lock fill the pool, and the restart then leaves it full of dead connections.
        blocker.execute("LOCK parcels_parcel")
        asked = [pool.submit(server.call, "GET", path) for _ in range(8)]
        while blocker.execute("SELECT count(*) FROM pg_locks WHERE NOT granted").fetchone()[0] < 8:
            assert not any(each.done() for each in asked)
        blocker.rollback()
    with outage():
        pass
    assert save(server, parcel, 3) == 200
    with connect(server.socket_url(parcel["id"])) as viewer:
        assert json.loads(viewer.recv(30))["version"] == 4
        with outage():
            assert server.call("GET", path)[1]["error"]["code"] == "storage_unavailable"
            assert server.call("GET", f"/p/{parcel['id']}")[0] == 503
            assert server.call("GET", "/healthz") == (503, {"status": "down", "database": "down"})
        assert save(server, parcel, 4) == 200
        assert json.loads(viewer.recv(30))["version"] == 5


@pytest.fixture
def good(tmp_path):
    """A backup in a folder of its own, and a check that the folder still holds just that."""
    content = (ROOT / "tests/data/stored/1/backup.jsonl.gz").read_bytes()
    (tmp_path / "backups").mkdir()
    (file := tmp_path / "backups/good").write_bytes(content)
    yield file
    assert [each.read_bytes() for each in file.parent.iterdir()] == [content]


def test_a_site_that_does_not_exist_is_refused_and_not_made(tmp_path, good, shared):
    with psycopg.connect(shared["DATABASE_URL"], autocommit=True) as cluster:
        cluster.execute("CREATE DATABASE empty")
    empty = shared["DATABASE_URL"].rpartition("/")[0] + "/empty"
    for settings in ({}, {"DATABASE_URL": empty}):
        done = run_command(tmp_path / "mistyped", "backup", good, **settings)
        assert (done.returncode, "There is no site in" in done.stderr) == (1, True)
    assert run_command(tmp_path / "mistyped", "restore", tmp_path / "missing").returncode == 1
    assert not (tmp_path / "mistyped").exists()
    with psycopg.connect(empty) as database:
        assert not database.execute("SELECT * FROM pg_tables WHERE schemaname = 'public'").fetchall()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no ulimit")
def test_an_earlier_releases_site_is_not_migrated_and_a_full_disk_spoils_no_backup(tmp_path, good):
    with closing(sqlite3.connect(database := tmp_path / "arealambert.sqlite3")) as old:
        old.executescript((ROOT / "tests/data/stored/1/database.sql").read_text())
    before = database.read_bytes()
    done = run_command(tmp_path, "backup", good, command=["sh", "-c", 'ulimit -f 1; exec "$@"', "sh", *COMMAND])
    assert (done.returncode, "File too large" in done.stderr) == (1, True)
    assert run_command(tmp_path, "backup", tmp_path / "new").returncode == 0
    names = [[line["parcel"]["name"] for line in backup_file.read(file)] for file in (good, tmp_path / "new")]
    assert names[0] == names[1]
    assert database.read_bytes() == before


def test_a_backup_that_is_interrupted_replaces_nothing(good):
    def interrupted():
        yield {"parcel": {}}
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        backup_file.write(good, interrupted())
