"""The private routes for presenting, and for a page whose network blocks sockets."""

from typing import Annotated, Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from ninja import Body, Query, Router
from pydantic import BaseModel, Field

from areacore.projections.aspects import Aspect
from arealambert.live.hub import announce
from arealambert.live.presence import room_state, set_presented
from arealambert.parcels.access import find, find_to_edit, find_whole
from arealambert.parcels.schemas import parcel_json
from arealambert.web import rates
from arealambert.web.address import site_address
from arealambert.web.api import private_json

router = Router()

Degrees = Annotated[float, Field(ge=-1e4, le=1e4)]


class View(BaseModel):
    """What the presenter sees. Bounds, and not a zoom, so that a phone shows all that a projector does."""

    bounds: tuple[Degrees, Degrees, Degrees, Degrees]
    aspect: Aspect


class Presenting(BaseModel):
    """No view ends it."""

    view: View | None = None


@router.get("/parcels/{id}/poll")
def poll(
    request: HttpRequest, id: str, version: int, page: Annotated[str, Query(pattern=r"^\w{1,40}$")]
) -> HttpResponse:
    """The messages that a socket would have brought."""
    messages: list[dict[str, Any]] = []
    if find(id).version != version:
        messages.append({"type": "parcel", **parcel_json(site_address(request), find_whole(id))})
    return private_json({"messages": [*messages, room_state(id, page, frozenset({page}))]})


@router.post("/parcels/{id}/present")
def present(request: HttpRequest, id: str, asked: Body[Presenting]) -> dict[str, Any]:
    """Lead the viewers to a view."""
    rates.limit(request, "save", settings.SAVES_PER_MINUTE, 60)
    set_presented(find_to_edit(request, id).id, asked.model_dump()["view"])
    announce(id)
    return {}
