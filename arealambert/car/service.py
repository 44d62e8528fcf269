"""Asking CAR's WFS, within a deadline, a size limit, a cache and a limit for the whole site."""

import json
import logging
import ssl
import threading
import time
import zlib
from concurrent.futures import Future
from functools import cache as once
from http.client import HTTPException
from importlib.metadata import version
from typing import Any
from urllib.error import HTTPError, URLError
from urllib.parse import parse_qsl, quote, urlencode, urlsplit
from urllib.request import HTTPRedirectHandler, HTTPSHandler, Request, build_opener

from django.conf import settings
from django.core.cache import cache

from areacore import AreaError
from arealambert.web.pauses import check_pause, pause_if_asked
from arealambert.web.rates import allow

Feature = dict[str, Any]

MOST_BYTES = 4 * 2**20
QUESTIONS_PER_MINUTE = 120
_KEEP_SECONDS = 15 * 60
# Replies share this many places in the cache, which bounds the memory that they take.
_CACHE_SLOTS = 200
_DEGREES = ("4674", "4326", "CRS84")


def down() -> AreaError:
    """The error for any reply that is no list of properties."""
    return AreaError("car_down", "CAR's service did not answer. It is often down: try again later.")


class Question:
    """The features of one state that pass a CQL filter. It is sent at once, so that several can wait together."""

    def __init__(self, state: str, condition: str, deadline: float) -> None:
        """The deadline is a time of `time.monotonic`."""
        self._address, self._deadline = _address(state, condition), deadline
        self._slot = f"car:{zlib.crc32(f'{state} {condition}'.encode()) % _CACHE_SLOTS}"
        self._reply: Future[bytes] = Future()
        address, packed = cache.get(self._slot, ("", b""))
        self._is_kept = address == self._address
        if self._is_kept:
            self._reply.set_result(zlib.decompress(packed))
        elif allow("car-service", QUESTIONS_PER_MINUTE, 60):
            # A socket's timeout bounds neither the look-up of a name nor a reply that trickles.
            threading.Thread(target=self._ask, daemon=True).start()
        else:
            self._reply.set_exception(AreaError("car_busy", "Many people are asking CAR now. Try again in a minute."))

    def features(self) -> list[Feature]:
        """Wait for the reply, until the deadline."""
        try:
            body = self._reply.result(max(0, self._deadline - time.monotonic()))
            features = _features_in(body)
        except AreaError:
            raise
        except (OSError, HTTPException, ValueError, RecursionError) as error:
            # A URLError tells of the connection; another's text may quote the place of someone's land.
            cause = error if isinstance(error, URLError) else type(error).__name__
            logging.getLogger(__name__).warning("CAR's service failed: %s", cause)
            raise down() from error
        if not self._is_kept:
            cache.set(self._slot, (self._address, zlib.compress(body)), _KEEP_SECONDS)
        return features

    def _ask(self) -> None:
        try:
            self._reply.set_result(_download(self._address, self._deadline))
        except Exception as error:
            self._reply.set_exception(error)


def _address(state: str, condition: str) -> str:
    service = urlsplit(settings.CAR_SERVICE)
    query = dict(parse_qsl(service.query)) | {
        "service": "WFS",
        "version": "1.0.0",
        "request": "GetFeature",
        "typeName": f"sicar:sicar_imoveis_{state.lower()}",
        "outputFormat": "application/json",
        "CQL_FILTER": condition,
    }
    return service._replace(query=urlencode(query, quote_via=quote)).geturl()


@once
def tls_context() -> ssl.SSLContext:
    """CAR's server needs a lower security level than Python's. Its certificate and name are still verified."""
    context = ssl.create_default_context()
    context.set_ciphers("DEFAULT:@SECLEVEL=1")
    return context


class _SameHostOnly(HTTPRedirectHandler):
    def redirect_request(self, req: Request, fp: Any, code: int, msg: str, headers: Any, newurl: str) -> Request | None:
        # A redirect's own body would be read with no limit.
        fp.close()
        if urlsplit(newurl)[:2] != urlsplit(req.full_url)[:2]:
            return None
        return super().redirect_request(req, fp, code, msg, headers, newurl)


def _download(address: str, deadline: float) -> bytes:
    agent = f"AreaLambert/{version('arealambert')} {settings.GEOCODER_CONTACT}".strip()
    opener = build_opener(_SameHostOnly, HTTPSHandler(context=tls_context()))
    body = bytearray()
    seconds = max(0.001, deadline - time.monotonic())
    check_pause("car")
    try:
        reply = opener.open(Request(address, headers={"User-Agent": agent}), timeout=seconds)
    except HTTPError as error:
        pause_if_asked("car", error)
        raise
    with reply:
        while chunk := reply.read1(2**16):
            body += chunk
            if len(body) > MOST_BYTES:
                raise AreaError("car_too_large", "CAR's answer is larger than {mb:g} MB.", mb=MOST_BYTES / 2**20)
            if time.monotonic() > deadline:
                raise TimeoutError
    return bytes(body)


def _features_in(body: bytes) -> list[Feature]:
    """An error can come with status 200, as XML or HTML. An empty list has no ``crs``."""
    match json.loads(body):
        case {"type": "FeatureCollection", "features": list(features)} as collection:
            crs = collection.get("crs")
            if not features or not crs or any(name in str(crs) for name in _DEGREES):
                return features
    raise ValueError("not a FeatureCollection in degrees")
