"""The private route that offers to mend a crossing."""

from typing import Any

from django.http import HttpRequest
from ninja import Body, Router

import areacore
from areacore.overlay.repair import Repair, repairs
from areacore.rings.geojson import raw_parts_of
from areacore.wording import Wording
from arealambert.documents.thumbnail import thumbnail
from arealambert.parcels.land import Drawing
from arealambert.web.fields import check_names, check_size

router = Router()


@router.post("/repairs")
def offers(request: HttpRequest, drawing: Body[Drawing]) -> dict[str, Any]:
    """Each way to mend the drawing, with what it would change."""
    check_size(drawing.geometry)
    raw, amounts = raw_parts_of(drawing.geometry), drawing.amounts()
    check_names(raw)
    return {
        "repairs": [
            {
                "geometry": repair.boundary.to_geojson(),
                "thumbnail": thumbnail(repair.boundary),
                "area": amounts.brief(areacore.area(repair.boundary)),
                **_described(repair, amounts.wording),
            }
            for repair in repairs(raw)
        ]
    }


def _described(repair: Repair, wording: Wording) -> dict[str, str]:
    say, parts = wording.say, repair.boundary.parts
    if repair.kind == "reordered":
        return {
            "title": say("Change the order of the corners"),
            "change": say("Every corner stays where it is. The sides that cross are joined the other way."),
        }
    change = say(
        "All enclosed land counts once. Parts: {parts}; left-out areas: {holes}; "
        "corners added: {added}; removed: {removed}.",
        parts=len(parts),
        holes=sum(len(part) - 1 for part in parts),
        added=repair.added,
        removed=repair.removed,
    )
    if repair.loops:
        change += " " + say("Small loops, such as a GPS leaves, are taken out: {loops:,}.", loops=repair.loops)
    return {"title": say("Cut at the crossings"), "change": change}
