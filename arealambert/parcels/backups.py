"""All stored data as one file, which any later release restores into either database.

It holds each parcel with its history, what is left of each erased one, and each operator, present or removed.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.apps.registry import Apps
from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from arealambert.database.sqlite3.base import changed_while_read
from arealambert.parcels import backup_file
from arealambert.parcels.backup_file import BadBackup, Line


def back_up(path: Path) -> int:
    """Write the data as it is at one moment, without holding up a save. Returns the number of parcels."""
    counts: Counter[str] = Counter()

    def lines() -> Iterator[Line]:
        for line in _snapshot():
            counts.update(line.keys())
            yield line
        if not counts["parcel"] and not counts["erased"] and _holds_parcels(path):
            raise BadBackup("It holds parcels, and this site has none. Check which site this is, or name another file.")

    own_files = [Path(f"{connection.settings_dict['NAME']}{end}").resolve() for end in ("", "-wal", "-shm")]
    if connection.vendor == "sqlite" and path.resolve() in own_files:
        raise BadBackup("It is the database itself. Name another file.")
    backup_file.write(path, lines())
    return counts["parcel"]


def _holds_parcels(path: Path) -> bool:
    with suppress(OSError, BadBackup):
        return any("parcel" in line for line in backup_file.read(path))
    return False


def _stored_models() -> Apps:
    """The models as this database has them. It may be an earlier release's, which a backup must not migrate."""
    loader = MigrationLoader(connection)
    applied = [key for key in loader.applied_migrations if key[0] in ("parcels", "auth")]
    if not all(key in loader.graph.nodes for key in applied):
        raise BadBackup("The database is a later release's. Back it up with that release.")
    apps: Apps = loader.graph.make_state(applied).apps
    return apps


def _snapshot() -> Iterator[Line]:
    apps = _stored_models()
    tables = {model.__name__: model._default_manager for model in apps.get_models()}
    # Django's own transaction would take SQLite's write lock.
    connection.cursor().execute(
        "BEGIN DEFERRED" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
    )
    try:
        now = timezone.now()
        for id in list(tables["Parcel"].order_by("created_at").values_list("id", flat=True)):
            history = tables["Revision"].filter(parcel=id).order_by("version")
            parcel = _row(tables["Parcel"].get(id=id))
            yield {
                "parcel": {**parcel, "copied_at": parcel.get("copied_at") or now},
                "history": [_row(entry, "id", "parcel") for entry in history],
            }
        changes = {}
        if "ErasedParcel" in tables:
            for erased in map(_row, tables["ErasedParcel"].all()):
                yield {"erased": {**erased, "copied_at": erased["copied_at"] or now}}
            changes = dict(tables["OperatorChange"].values_list("username", "at"))
        for operator in (_row(user, "id") for user in tables["User"].all()):
            yield {"operator": operator, "at": changes.pop(operator["username"], now)}
        for username, at in changes.items():
            yield {"removed_operator": username, "at": at}
    finally:
        connection.cursor().execute("ROLLBACK")
    if changed_while_read(connection):
        raise BadBackup("The database changed while it was read. Run this as the user that serves the site.")


def _row(instance: models.Model, *without: str) -> dict[str, Any]:
    return {field.name: getattr(instance, field.name) for field in instance._meta.fields if field.name not in without}
