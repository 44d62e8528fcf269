"""An online geocoder that speaks Nominatim's protocol, asked within Nominatim's usage policy.

The policy allows one request a second from the whole site, wants the application named and the
answers cached, and forbids search-as-you-type. So the server asks, and only on the user's Enter.
"""

import hashlib
import json
import math
from http.client import HTTPException
from importlib.metadata import version
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import Request, urlopen

from django.conf import settings
from django.core.cache import cache

from areacore import AreaError
from arealambert.places.gazetteer import Town
from arealambert.web.pauses import check_pause, pause_if_asked

_TIMEOUT_SECONDS = 5
_KEEP_SECONDS = 7 * 24 * 3600
_MOST_BYTES = 2**20


def geocode(text: str, language: str, country: str = "") -> list[Town]:
    """The places that the geocoder finds, in one country if its ISO code is given."""
    asked = {"q": " ".join(text.casefold().split()), "format": "jsonv2", "limit": 6, "accept-language": language}
    query = urlencode(asked | ({"countrycodes": country} if country else {}))
    key = "geocoder:" + hashlib.sha256(query.encode()).hexdigest()
    found: list[Town] | None = cache.get(key)
    if found is None:
        check_pause("geocoder")
        if not cache.add("geocoder:turn", True, 1):
            raise AreaError("geocoder_busy", "The online search is busy. Try again in a moment.")
        found = _ask(query)
        cache.set(key, found, _KEEP_SECONDS)
    return found


def _ask(query: str) -> list[Town]:
    address = settings.GEOCODER_URL + ("&" if "?" in settings.GEOCODER_URL else "?") + query
    agent = f"AreaLambert/{version('arealambert')} {settings.GEOCODER_CONTACT}".strip()
    try:
        with urlopen(Request(address, headers={"User-Agent": agent}), timeout=_TIMEOUT_SECONDS) as answer:
            rows = json.loads(answer.read(_MOST_BYTES))
        towns = [Town(*_name_and_region(row["display_name"]), float(row["lon"]), float(row["lat"])) for row in rows]
    except (OSError, HTTPException, ValueError, LookupError, TypeError) as error:
        if isinstance(error, HTTPError):
            pause_if_asked("geocoder", error)
        raise AreaError("geocoder_down", "The online search did not answer. The built-in places still work.") from error
    return [town for town in towns if math.isfinite(town.lon) and abs(town.lat) <= 90]


def _name_and_region(display_name: object) -> tuple[str, str]:
    name, _, region = str(display_name).partition(", ")
    return name, region
