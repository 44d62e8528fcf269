"""What an earlier release stored opens whole. Never change these files: add a new set beside them."""

import json
import sqlite3
from contextlib import closing
from itertools import product

import pytest
from django.core.management import call_command
from django.db import connection, models
from django.db.migrations.executor import MigrationExecutor

from arealambert.parcels.restoring import restore
from tests.support.fields import PASTURE
from tests.support.reference import ROOT
from tests.support.servers import serve

SETS = sorted((ROOT / "tests/data/stored").glob("[0-9]*"))


def holds(found, expected):
    """A later release may add fields."""
    if isinstance(expected, dict):
        return all(name in found and holds(found[name], value) for name, value in expected.items())
    if isinstance(expected, list):
        return len(found) == len(expected) and all(map(holds, found, expected))
    return found == expected


def check(folder, get, answers="answers.json"):
    for request in json.loads((folder / answers).read_text()):
        status, body = get(request["path"], request["key"])
        assert status == request["status"], request["path"]
        assert holds(body, request["body"]), request["path"]


@pytest.mark.parametrize("folder", SETS, ids=lambda folder: folder.name)
def test_a_stored_database_opens_whole(folder, tmp_path):
    with closing(sqlite3.connect(tmp_path / "arealambert.sqlite3")) as database:
        database.executescript((folder / "database.sql").read_text())
    with serve(tmp_path) as server:
        # Rooms have answers of their own, since a backup holds none.
        for answers in folder.glob("*.json"):
            check(folder, lambda path, key: server.call("GET", path, key=key), answers.name)


def getting(call):
    def get(path, key):
        answer = call("GET", path, key=key)
        return answer.status_code, answer.json() if path.startswith("/api/") else {}

    return get


@pytest.mark.parametrize("folder", SETS, ids=lambda folder: folder.name)
def test_a_stored_backup_restores_whole(folder, db, call):
    restore(folder / "backup.jsonl.gz")
    check(folder, getting(call))


@pytest.mark.django_db(transaction=True)
def test_rows_from_before_fields_migrate_in_this_database_and_can_then_take_fields(call):
    """The sets are SQLite's. This moves their rows into whichever database the tests run on."""
    old_sets = [folder for folder in SETS if "0002_fields" not in (folder / "database.sql").read_text()]
    executor = MigrationExecutor(connection)
    old = executor.migrate([("parcels", "0001_initial")]).apps
    try:
        for folder, table in product(old_sets, ("parcel", "revision")):
            model = old.get_model("parcels", table)
            model.objects.bulk_create(model(**row) for row in rows_of(folder, model))
    finally:
        call_command("migrate", "parcels", verbosity=0)
    for folder in old_sets:
        check(folder, getting(call))
    first = json.loads((SETS[0] / "answers.json").read_text())[0]
    parcel = call("GET", first["path"], key=first["key"]).json()
    assert (parcel["fields"], parcel["references"]) == ([], [])
    changed = call("PUT", first["path"], {**parcel, "fields": [PASTURE]}, first["key"]).json()
    assert changed["fields"][0]["name"] == PASTURE["name"]


def rows_of(folder, model):
    def value(column, stored):
        if isinstance(column, models.DateTimeField):
            return stored and f"{stored}Z"
        return stored and json.loads(stored) if isinstance(column, models.JSONField) else stored

    columns = [column for column in model._meta.fields if not column.auto_created]
    with closing(sqlite3.connect(":memory:")) as database:
        database.executescript((folder / "database.sql").read_text())
        database.row_factory = sqlite3.Row
        rows = database.execute(f"SELECT * FROM {model._meta.db_table}").fetchall()
    return [{column.attname: value(column, row[column.column]) for column in columns} for row in rows]


def test_the_migrations_match_the_models(db):
    call_command("makemigrations", check=True, dry_run=True)
