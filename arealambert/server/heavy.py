"""Answering heavy requests in other processes, with a deadline, a memory cap and a fair queue.

Heavy work holds Python's lock, so every small request and socket of the server would wait for it, and a thread cannot
be stopped. A worker runs the very same Django site, and is killed when its work must end. The database then rolls back
what it had not committed.
"""

from collections.abc import Callable

from django.conf import settings
from django.core.handlers.asgi import ASGIRequest
from django.db import connection
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.urls import Resolver404, ResolverMatch, resolve
from django.utils import translation
from ninja.throttling import BaseThrottle

from areacore import AreaError
from arealambert.live import hub as parcels_hub
from arealambert.rooms import hub as rooms_hub
from arealambert.server.costs import IMPORTS, declared_bytes, is_heavy
from arealambert.server.fair_queue import FairQueue
from arealambert.server.handler import exchange_of
from arealambert.server.pipe import Job
from arealambert.server.workers import OverLimit, Workers
from arealambert.web.errors import body_too_large, error_response
from arealambert.web.jobs import IN_WORKER

# A whole class may ask from one address in one instant.
_MOST_WAITING = 500
_LONGEST_WAIT_SECONDS = 60


class HeavyRequests:
    """Django middleware. It stands outside the others, so that they too run in the worker."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self._get_response = get_response
        self._queue = FairQueue(settings.HEAVY_WORKERS or 1, _MOST_WAITING, _LONGEST_WAIT_SECONDS)
        self._workers = Workers()

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if IN_WORKER in request.META or not (match := _heavy_route(request)):
            return self._get_response(request)
        try:
            return self._in_worker(request, match)
        except OverLimit:
            refusal = _over_limit(match)
        except AreaError as error:
            refusal = error
        with translation.override(translation.get_language_from_request(request)):
            return error_response(refusal)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        """In a worker, this is how a view meets the memory cap."""
        if isinstance(error, MemoryError) and request.resolver_match:
            return error_response(_over_limit(request.resolver_match))
        return None

    def _in_worker(self, request: HttpRequest, match: ResolverMatch) -> HttpResponse:
        if declared_bytes(request) > settings.MAX_BODY_BYTES:
            raise body_too_large()
        exchange = exchange_of(request)
        exchange.end_turn()
        if not connection.in_atomic_block:
            connection.close()  # Small requests need the pool's connections meanwhile.
        # Under ASGI a large body waits on disk. Under WSGI it is still arriving, which must not take up a turn.
        arrived = None if isinstance(request, ASGIRequest) else request.read()
        with self._queue.turn(BaseThrottle().get_ident(request) or "", exchange.sender_left.is_set):
            body = request.read() if arrived is None else arrived
            try:
                answer, content = self._workers.run(_job(request, match, len(body)), body, exchange.sender_left.is_set)
            finally:
                _announce(request, match)
        response = HttpResponse(content, status=answer.status, headers=answer.headers)
        response.cookies = answer.cookies
        return response


def _heavy_route(request: HttpRequest) -> ResolverMatch | None:
    try:
        match = resolve(request.path_info)
    except Resolver404:
        return None
    # A file can crash the library that reads it, so imports leave the server even if it has no workers for the rest.
    return match if match.route in IMPORTS or (settings.HEAVY_WORKERS and is_heavy(request, match)) else None


def _job(request: HttpRequest, match: ResolverMatch, body_bytes: int) -> Job:
    environ = {name: value for name, value in request.META.items() if isinstance(value, str)}
    # WSGI holds an address's bytes as Latin-1. Django has decoded the path, and under ASGI the query too.
    for name in ("SCRIPT_NAME", "PATH_INFO", *(["QUERY_STRING"] if isinstance(request, ASGIRequest) else [])):
        environ[name] = environ.get(name, "").encode().decode("latin-1")
    environ |= {"CONTENT_LENGTH": str(body_bytes), "wsgi.url_scheme": request.scheme or "http"}
    if match.route in IMPORTS:
        return Job(environ, settings.IMPORT_SECONDS, settings.IMPORT_MEMORY_MB)
    return Job(environ, settings.HEAVY_SECONDS, settings.HEAVY_MEMORY_MB)


def _announce(request: HttpRequest, match: ResolverMatch) -> None:
    """Without Redis a worker reaches none of our sockets, and one that was killed may have committed first."""
    if request.method not in ("GET", "HEAD") and "id" in match.kwargs:
        (rooms_hub if match.route.startswith("_/rooms/") else parcels_hub).announce(match.kwargs["id"])


def _over_limit(match: ResolverMatch) -> AreaError:
    if match.route in IMPORTS:
        return AreaError("too_large", "The file is damaged, or needs more time or memory than this site allows.")
    return AreaError("too_large", "This needs more time or memory than this site allows.")
