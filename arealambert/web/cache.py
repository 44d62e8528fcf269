"""The shared cache, which must not take the site down with it."""

import logging
import time
from typing import Any

from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache

_REST_SECONDS = 2


class ForgivingRedisCache(RedisCache):
    """Redis; while that is down, this process's own memory, so that limits still hold within each worker."""

    _rest_until = 0.0
    # Django makes a cache object for each request's thread, and each would open its own connections.
    _clients: dict[str, Any] = {}  # noqa: RUF012

    def __init__(self, server: str, params: dict[str, Any]) -> None:
        super().__init__(server, params)
        self._cache = self._clients.setdefault(server, self._cache)
        self._local = LocMemCache("while-redis-is-down", {"OPTIONS": {"MAX_ENTRIES": 10_000}})

    def reachable(self) -> bool:
        """Whether Redis answers."""
        self.get("health")
        return time.monotonic() >= self._rest_until

    def add(self, *arguments: Any, **options: Any) -> Any:
        return self._either("add", arguments, options)

    def get(self, *arguments: Any, **options: Any) -> Any:
        return self._either("get", arguments, options)

    def set(self, *arguments: Any, **options: Any) -> Any:
        return self._either("set", arguments, options)

    def incr(self, *arguments: Any, **options: Any) -> Any:
        return self._either("incr", arguments, options)

    def _either(self, method: str, arguments: Any, options: Any) -> Any:
        from redis import RedisError

        if time.monotonic() >= self._rest_until:
            try:
                return getattr(super(), method)(*arguments, **options)
            except RedisError as error:
                ForgivingRedisCache._rest_until = time.monotonic() + _REST_SECONDS
                logging.getLogger(__name__).warning("Redis is unreachable: %s", type(error).__name__)
        return getattr(self._local, method)(*arguments, **options)
