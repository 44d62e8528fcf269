"""POST /api/v1/deed."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.translation import get_language
from ninja import Body, Router

from areacore.assembly.context import Limits
from arealambert.deeds.answer import Asked, answer
from arealambert.deeds.schemas import DeedIn, DeedOut
from arealambert.web.api import REFUSALS

router = Router(tags=["Files"])


@router.post("/deed", response={200: DeedOut, **REFUSALS})
def deed(request: HttpRequest, given: Body[DeedIn]) -> HttpResponse:
    """Read a deed's text, check it against itself, and store nothing."""
    limits = Limits(vertices=settings.MAX_VERTICES, parcels=settings.MAX_PARCELS)
    asked = Asked(given.text, given.crs.strip() or None, limits, get_language() or "en")
    return HttpResponse(answer(asked), content_type="application/json", headers={"Cache-Control": "no-store"})
