"""What each route may cost, judged before it runs.

A request stays in the server only if its work is bounded, and about that of drawing a page. Each rule says whether a
request is heavy, from what is cheap to see: the body's size, its points and their spread, and the stored parcel's size.
"""

import json
from collections.abc import Callable, Iterator
from typing import Any

from django.db import DatabaseError
from django.db.models import F, Q, Sum, TextField
from django.db.models.functions import Cast, Length
from django.http import HttpRequest
from django.urls import ResolverMatch

from arealambert.parcels.models import Parcel, Revision
from arealambert.rooms.models import Pupil

Rule = Callable[[HttpRequest, dict[str, Any]], bool]

_LARGE_BYTES = 128 * 1024
_MANY_POINTS = 1000
_MANY_FIELDS = 200
# The methods divide long sides, so a few points far apart cost as much as many points.
_LONG_DEGREES, _LONG_METRES = 20, 2_000_000


def is_heavy(request: HttpRequest, match: ResolverMatch) -> bool:
    """Whether it must run in a worker. On any route, a large body is heavy to parse."""
    if declared_bytes(request) > _LARGE_BYTES or "Transfer-Encoding" in request.headers:
        return True
    try:
        return RULES.get(match.route, _never)(request, match.kwargs)
    except DatabaseError:  # The view will meet it too, and knows what to answer.
        return False


def declared_bytes(request: HttpRequest) -> int:
    """The body's size, by its header."""
    declared = str(request.META.get("CONTENT_LENGTH", ""))
    return int(declared[:20]) if declared.isdecimal() else 0


def _never(request: HttpRequest, named: dict[str, Any]) -> bool:
    return False


def _always(request: HttpRequest, named: dict[str, Any]) -> bool:
    return True


def _text_over(most_bytes: int) -> Rule:
    return lambda request, named: len(request.body) + len(request.META.get("QUERY_STRING", "")) > most_bytes


def _either(first: Rule, second: Rule) -> Rule:
    return lambda request, named: first(request, named) or second(request, named)


def _large_drawing(request: HttpRequest, named: dict[str, Any]) -> bool:
    """Each point, name, field and row of a field book opens a bracket."""
    if request.body.count(b"[") + request.body.count(b"{") > _MANY_POINTS:
        return True
    try:
        return not sum(_steps(_parsed(request))) <= _LONG_DEGREES
    except (TypeError, OverflowError, RecursionError):
        return True


def _steps(value: Any, is_shape: bool = False) -> Iterator[float]:
    """The degrees from each position to the next, in all the GeoJSON that a value holds."""
    if isinstance(value, dict):
        for name, member in value.items():
            yield from _steps(member, name == "coordinates")
    elif isinstance(value, list):
        if is_shape and all(
            isinstance(each, list) and len(each) > 1 and not isinstance(each[0], list) for each in value
        ):
            for start, end in zip(value, value[1:] + value[:1], strict=True):
                yield abs(end[0] - start[0]) + abs(end[1] - start[1])
        else:
            for each in value:
                yield from _steps(each, is_shape)


def _parsed(request: HttpRequest) -> dict[str, Any]:
    """The body, or nothing if the view will refuse it unread."""
    try:
        body = json.loads(request.body)
    except (ValueError, RecursionError):
        return {}
    return body if isinstance(body, dict) else {}


def _slow_methods(request: HttpRequest, named: dict[str, Any]) -> bool:
    asked = _parsed(request)
    methods = asked.get("methods") or []
    are_quick = isinstance(methods, list) and all(each in ("geodesic", "lambert", "utm") for each in methods)
    return not are_quick or isinstance(asked.get("ellipsoid"), dict)


def _large_parcel(request: HttpRequest, named: dict[str, Any]) -> bool:
    id, version = named["id"], str(named.get("version", ""))
    if request.method == "DELETE" or not (id.isascii() and id.isalnum()):
        return False
    if version:
        return (
            not version.isdecimal()
            or len(version) > 9
            or _any_large(Revision.objects.filter(parcel=id, version=version))
        )
    return _any_large(Parcel.objects.filter(id=id))


def _large_news(request: HttpRequest, named: dict[str, Any]) -> bool:
    """A page that polls is sent the parcel only if it has another version."""
    id, known = named["id"], request.GET.get("version", "")
    if id.isascii() and id.isalnum() and known.isdecimal() and len(known) <= 9:
        return _any_large(Parcel.objects.filter(id=id).exclude(version=int(known)))
    return _large_parcel(request, named)


def _any_large(rows: Any) -> bool:
    sizes = {name: Length(Cast(name, TextField())) for name in ("references", "neighbours", "field_book")}
    large = Q(vertex_count__gt=_MANY_POINTS - F("field_vertex_count")) | Q(field_count__gt=_MANY_FIELDS)
    large |= Q(perimeter_m__gt=_LONG_METRES)
    for name in sizes:
        large |= Q(**{f"size_of_{name}__gt": _LARGE_BYTES})
    return bool(rows.alias(**{f"size_of_{name}": size for name, size in sizes.items()}).filter(large).exists())


def _large_list(request: HttpRequest, named: dict[str, Any]) -> bool:
    """A list reads no more of each parcel than its first ring, so it can take many more points."""
    ids = _parsed(request).get("ids")
    known = (
        [id for id in ids[:200] if isinstance(id, str) and id.isascii() and id.isalnum()]
        if isinstance(ids, list)
        else []
    )
    points = Parcel.objects.filter(id__in=known).aggregate(points=Sum("vertex_count"))["points"]
    return bool(points and points > 20 * _MANY_POINTS)


def _large_hand_ins(request: HttpRequest, named: dict[str, Any]) -> bool:
    id, after = named["id"], request.GET.get("after", "")
    if request.method != "GET" or not (id.isascii() and id.isalnum()):
        return False
    new = Pupil.objects.filter(room=id, outline_version__gt=int(after[:9]) if after.isdecimal() else 0)
    size = new.aggregate(size=Sum(Length(Cast("outline", TextField()))))["size"]
    return bool(size and size > 2 * _LARGE_BYTES)


# These have the limits of an import.
IMPORTS = ("api/v1/import", "api/v1/deed", "_/plane-outlines", "_/outline")

_ROUTES: dict[Rule, tuple[str, ...]] = {
    _always: (
        *IMPORTS,
        "api/v1/divide",
        "api/v1/compare",
        "api/v1/openapi.json",
        "_/fields",
        "_/fields/trim",
        "_/repairs",
        "_/tabs/methods",
        "_/tabs/steps",
        "_/tabs/steps.csv",
        "_/export/<extension>",
        "p/<slug:id>.<slug:extension>",
        "p/<slug:id>/v/<int:version>.<slug:extension>",
        "p/<slug:id>/preview.png",
        "p/<slug:id>/v/<int:version>/preview.png",
        r"^lab/(left|right|figure)\.(svg|png)$",
    ),
    _large_drawing: ("api/v1/parcels", "_/tabs/area-check", "_/rooms/<id>/hand-in"),
    _either(_large_drawing, _slow_methods): ("api/v1/measure",),
    _either(_large_drawing, _large_parcel): ("api/v1/parcels/<id>",),
    _large_parcel: (
        "p/<slug:id>",
        "p/<slug:id>/embed",
        "p/<slug:id>/v/<int:version>",
        "api/v1/parcels/<id>/undelete",
        "api/v1/parcels/<id>/versions/<version>",
        "api/v1/parcels/<id>/versions/<version>/pin",
    ),
    _large_news: ("_/parcels/<id>/poll",),
    _large_list: ("_/summaries",),
    _large_hand_ins: ("_/rooms/<id>/hand-ins",),
    _text_over(200): ("_/qr.svg",),
    _text_over(2000): ("api/v1/traverse", "_/survey", "_/survey/summary", "_/survey/plane"),
    # A search mostly waits for another server, and would hold a worker idle. Only a pasted message is long.
    _text_over(1000): ("_/places", "_/car", "_/position", "_/deed-area"),
    _text_over(4000): ("_/areas.csv",),
    _never: (
        # Pages, which are the same for everybody.
        "",
        "mine",
        "survey",
        "lab",
        "^[rR]/?$",
        "^[rR]/(?P<typed>[^/]+)/?$",
        "r/<typed>/board",
        "manifest.webmanifest",
        "service-worker.js",
        "api/v1/",
        "api/v1/docs",
        "_/",
        "_/offline/parcel",
        "_/offline/no-signal",
        "_/ping",
        # A few numbers in, and a few out.
        "api/v1/quadrangle",
        "_/side-end",
        "_/zones",
        "_/towns",
        "_/imports/<job>",
        # These read no shape.
        "api/v1/parcels/<id>/key",
        "api/v1/parcels/<id>/versions",
        "_/keys/<int:number>",
        "_/parcels/<id>/access",
        "_/parcels/<id>/present",
        "_/rooms",
        "_/rooms/<id>",
        "_/rooms/<id>/poll",
        "_/rooms/<id>/place",
        "_/rooms/<id>/pupils",
        "_/rooms/<id>/pupils/<number>",
        "_/rooms/<id>/me",
        "_/rooms/<id>/question",
        "_/rooms/<id>/reveal",
        "_/rooms/<id>/guess",
        "_/rooms/<id>/hand-ins/<number>",
    ),
}
# Every route but those of /admin/, which only operators reach.
RULES = {route: rule for rule, routes in _ROUTES.items() for route in routes}
