"""PostgreSQL that answers the first request after a restart, and fails at once while it is down.

The pool's own check sleeps for longer after each dead connection, and a restart leaves all of them dead.
"""

import threading
from typing import Any

import psycopg
from django.db.backends.postgresql import base
from psycopg_pool import ConnectionPool

_was_down = threading.Event()


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        pool: Any = self.pool
        if not pool:
            return super().get_new_connection(conn_params)
        if _was_down.is_set() or not pool.get_stats()["pool_size"]:
            _reach(conn_params)
        for passed_over in range(pool.max_size):
            connection = super().get_new_connection(conn_params)
            try:
                ConnectionPool.check_connection(connection)
            except psycopg.Error:
                connection.close()
                pool.putconn(connection)
                if not passed_over:
                    _reach(conn_params)
            else:
                return connection
        return super().get_new_connection(conn_params)


def _reach(conn_params: dict[str, Any]) -> None:
    """Raise the reason if the server is down. The pool would wait out its timeout, and give none."""
    try:
        psycopg.connect(**conn_params).close()
    except psycopg.OperationalError:
        _was_down.set()
        raise
    _was_down.clear()
