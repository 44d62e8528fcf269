"""A browser's spare copy of its edit keys, in cookies that outlast what scripts store. The server keeps none of it.

A browser spreads its keys over several cookies. Each has a path of its own, so a request carries one at most, and only
to the route that reads it. A value is entries with "." between them. An entry is "id:key" or, for a key of 40 hex
digits from which its parcel's id follows, the key alone in base64.
"""

import base64
import re
from collections.abc import Iterable
from typing import NamedTuple

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from areacore import AreaError
from arealambert.parcels.models import id_for
from arealambert.parcels.schemas import KEY_PATTERN

NAME = "arealambert_keys"
COUNT = 8
# A browser takes 4,096 bytes, but by default nginx takes no more than that for all of an answer's headers.
MOST_BYTES = 2800
# The longest that browsers allow. Each use starts it again.
_SECONDS = 400 * 24 * 3600
_ID = re.compile(r"[A-Za-z0-9]{1,22}")
_HEX_KEY = re.compile(r"[0-9a-f]{40}")
_PACKED_KEY = re.compile(r"[A-Za-z0-9_-]{27}")


class Entry(NamedTuple):
    """A parcel's id and a key, which may no longer open it."""

    id: str
    key: str

    def is_well_formed(self) -> bool:
        """Whether a parcel could have this id and key. Nothing else may be written into a header."""
        return bool(_ID.fullmatch(self.id) and re.fullmatch(KEY_PATTERN, self.key))


def check_own_page(request: HttpRequest) -> None:
    """Refuse all but our own pages' scripts. SameSite alone would let in a sibling subdomain, or another port."""
    origin = request.headers.get("Origin", "")
    # Over plain HTTP, browsers send no Sec-Fetch-Site.
    if "Sec-Fetch-Site" in request.headers:
        is_ours = request.headers["Sec-Fetch-Site"] == "same-origin"
    else:
        is_ours = bool(origin) and origin in (f"{request.scheme}://{request.get_host()}", settings.PUBLIC_URL)
    is_embed = request.headers.get("Referer", "").partition("?")[0].endswith("/embed")
    # A form cannot send JSON, and another site's script would need our permission to.
    if not is_ours or is_embed or request.content_type != "application/json":
        raise AreaError("wrong_key", "Only this site's own pages can ask for a browser's keys.")


def read(request: HttpRequest) -> list[Entry]:
    """What the request carries, less anything damaged."""
    # A sibling subdomain can set a cookie of the same name, which in `request.COOKIES` would hide ours.
    cookies = (cookie.strip().partition("=") for cookie in request.headers.get("Cookie", "").split(";"))
    entries = (_decode(text) for name, _, value in cookies if name == NAME for text in value.split("."))
    return [entry for entry in entries if entry.is_well_formed()]


def fitting(entries: Iterable[Entry]) -> list[Entry]:
    """As many of the first as one cookie holds."""
    taken, size = [], 0
    for entry in entries:
        size += len(_encode(entry)) + 1
        if size > MOST_BYTES:
            break
        taken.append(entry)
    return taken


def write(request: HttpRequest, response: HttpResponse, entries: list[Entry]) -> None:
    """Set the cookie of this request's path. With no entries, remove it."""
    # A proxy may end TLS without saying so, but the browser knows.
    is_secure = request.is_secure() or request.headers.get("Origin", "").startswith("https:")
    response.set_cookie(
        NAME,
        ".".join(map(_encode, entries)),
        max_age=_SECONDS if entries else 0,
        path=request.path,
        secure=is_secure,
        httponly=True,
        samesite="Strict",
    )


def _encode(entry: Entry) -> str:
    if _HEX_KEY.fullmatch(entry.key) and entry.id == id_for(entry.key):
        return base64.urlsafe_b64encode(bytes.fromhex(entry.key)).decode().rstrip("=")
    return f"{entry.id}:{entry.key}"


def _decode(text: str) -> Entry:
    if _PACKED_KEY.fullmatch(text):
        key = base64.urlsafe_b64decode(f"{text}=").hex()
        return Entry(id_for(key), key)
    id, _, key = text.partition(":")
    return Entry(id, key)
