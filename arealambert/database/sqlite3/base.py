"""SQLite that can still be read on a full or read-only disk.

Under WAL even a reader makes two files beside the database. Where it cannot, this connects for reading alone.
A connection lasts for one request, so the next request tries the usual way again.
"""

import sqlite3
from pathlib import Path
from typing import Any

from django.db.backends.sqlite3 import base

from arealambert.database.faults import is_storage_fault


class DatabaseWrapper(base.DatabaseWrapper):
    init_commands: list[str]
    unlocked_since: int | None = None
    """The file's time of change, if this connection reads it with no lock."""

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        self.unlocked_since = None
        # Django would leave the connection open if one of these failed, and its failure would spread to the next.
        commands, self.init_commands = self.init_commands, []
        try:
            return self._connect_and_read(conn_params, commands)
        except sqlite3.OperationalError as error:
            file = Path(conn_params["database"]).resolve()
            if not is_storage_fault(error) or error.sqlite_errorname.startswith("SQLITE_BUSY") or not file.is_file():
                raise
        log = Path(f"{file}-wal")
        if log.exists() and log.stat().st_size:
            way = "readonly_shm=1"
        else:
            way, self.unlocked_since = "immutable=1", file.stat().st_mtime_ns
        return self._connect_and_read({**conn_params, "database": f"{file.as_uri()}?mode=ro&{way}"}, [])

    def _connect_and_read(self, conn_params: dict[str, Any], commands: list[str]) -> Any:
        connection = super().get_new_connection(conn_params)
        try:
            for command in (*commands, "PRAGMA schema_version"):
                connection.execute(command)
        except sqlite3.Error:
            connection.close()
            raise
        return connection


def changed_while_read(connection: Any) -> bool:
    """Whether another process wrote to a file that this connection has been reading with no lock."""
    since = getattr(connection, "unlocked_since", None)
    return since is not None and since != Path(connection.settings_dict["NAME"]).stat().st_mtime_ns
