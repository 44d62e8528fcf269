"""/lab, and its figures as files."""

from dataclasses import asdict
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from areacore.atlas.sheets import SIZES
from areacore.earth.ellipsoid import ELLIPSOIDS
from areacore.projections.table import GROUPS, PROJECTIONS, MapKind
from areacore.wording import Wording
from arealambert.documents.svg import to_svg
from arealambert.lab.colours import CLASSES
from arealambert.lab.pictures import picture
from arealambert.lab.state import SIDES, State
from arealambert.web.address import site_address
from arealambert.web.downloads import download
from arealambert.web.language import current_wording

_PIXELS = 1800


@require_safe
def lab(request: HttpRequest) -> HttpResponse:
    """The page. It is the same for every query, which its scripts read."""
    wording = current_wording()
    config = {
        "projections": [_described(kind, wording) for kind in PROJECTIONS.values()],
        "groups": {keeps: wording.translate(title) for keeps, title in GROUPS.items()},
        "colours": {name: asdict(each) | {"title": wording.translate(each.title)} for name, each in CLASSES.items()},
        "ellipsoids": {name: asdict(each) for name, each in ELLIPSOIDS.items()},
        "scales": SIZES,
        "site": site_address(request),
    }
    return render(request, "lab/page.html", {"config": config})


def _described(kind: MapKind, wording: Wording) -> dict[str, Any]:
    words = {name: wording.translate(getattr(kind, name)) for name in ("title", "about", "users")}
    return words | {name: getattr(kind, name) for name in ("id", "keeps", "centre", "radius", "box")}


@require_safe
def figure(request: HttpRequest, which: str, extension: str) -> HttpResponse:
    """One figure, as SVG or PNG."""
    scene = picture(State.from_query(request.GET.dict()), next((side for side in SIDES if side == which), None))
    if scene is None:
        raise Http404
    if extension == "svg":
        return download(to_svg(scene).encode(), "image/svg+xml", scene.title or "AreaLambert", "svg")
    from arealambert.documents.png import to_png

    return download(to_png(scene, _PIXELS), "image/png", scene.title or "AreaLambert", "png")
