"""Telling a full, read-only or unreachable store from a fault of ours."""

import errno
import sqlite3

from django import db

_DISK_ERRORS = {errno.ENOSPC, errno.EROFS, errno.EDQUOT, errno.EFBIG}
_SQLITE_CODES = {
    sqlite3.SQLITE_BUSY,
    sqlite3.SQLITE_CANTOPEN,
    sqlite3.SQLITE_FULL,
    sqlite3.SQLITE_IOERR,
    sqlite3.SQLITE_READONLY,
}
# The connection, a read-only server, a lack of resources, a shutdown, and input or output.
_POSTGRESQL_STATES = ("08", "25006", "53", "57P", "58")


def is_storage_fault(error: BaseException) -> bool:
    """Whether the same work may pass once the disk or the database is back."""
    cause = (error.__cause__ or error) if isinstance(error, db.Error) else error
    if isinstance(cause, OSError):
        return cause.errno in _DISK_ERRORS
    if isinstance(cause, sqlite3.Error):
        # The lowest byte is the primary code.
        return (getattr(cause, "sqlite_errorcode", 0) & 0xFF) in _SQLITE_CODES
    if state := getattr(cause, "sqlstate", None):
        return bool(state.startswith(_POSTGRESQL_STATES))
    # A server that cannot be reached gives no state.
    return isinstance(error, db.OperationalError)
