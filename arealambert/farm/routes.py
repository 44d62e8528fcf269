"""The private routes behind the table of fields."""

import json
from typing import Any

from django.http import HttpRequest, HttpResponse
from ninja import Body, Router
from pydantic import BaseModel, Field

from areacore import AreaError, Boundary
from areacore.assembly.field import MOST_FIELDS, SHARE
from areacore.overlay.accounts import Accounts
from arealambert.parcels.shapes import FieldIn, check_vertices, field_from
from arealambert.web.fields import Geometry, boundary_from
from arealambert.web.language import current_wording

router = Router()

Row = dict[str, Any]


class Farm(BaseModel):
    """A boundary and its fields, saved or not."""

    geometry: Geometry
    fields: list[FieldIn] = Field(max_length=MOST_FIELDS)


@router.post("/fields")
def table(request: HttpRequest, farm: Body[Farm]) -> dict[str, Any]:
    """What each field counts for. A faulty one has an error, and counts for nothing."""
    rows, accounts = _accounts(farm)
    problems = []
    for indexes, found in accounts:
        for index, *areas in zip(indexes, found.counted_m2, found.outside_m2, found.overlap_m2, strict=True):
            rows[index] |= dict(zip(("counted_m2", "outside_m2", "overlap_m2"), areas, strict=True))
        problems += [{**vars(each), "fields": [indexes[at] for at in each.fields]} for each in found.problems]
    return {"fields": rows, "unassigned_m2": accounts[0][1].unassigned_m2, "problems": problems}


@router.post("/fields/trim")
def trim(request: HttpRequest, farm: Body[Farm]) -> HttpResponse:
    """Each field's geometry without what lies outside or in an earlier field; null if nothing is left."""
    geometries: list[dict[str, Any] | None] = [field.geometry for field in farm.fields]
    for indexes, found in _accounts(farm)[1]:
        for index, shape, *lost in zip(indexes, found.trimmed(), found.outside_m2, found.overlap_m2, strict=True):
            if any(lost):
                geometries[index] = shape.to_geojson() if shape else None
    try:
        answer = json.dumps({"fields": geometries}, allow_nan=False, ensure_ascii=False).encode()
    except ValueError:  # An untrimmed field goes back as it came.
        raise AreaError("bad_geometry", "A field has a number or a letter that JSON cannot hold.") from None
    return HttpResponse(answer, content_type="application/json")


def _accounts(farm: Farm) -> tuple[list[Row], list[tuple[list[int], Accounts]]]:
    """A row for each field; and the account of the land's uses, then that of the shares, each with its fields."""
    boundary = boundary_from(farm.geometry)
    check_vertices(farm.fields)
    rows: list[Row] = []
    groups: tuple[dict[int, Boundary], ...] = ({}, {})
    for index, given in enumerate(farm.fields):
        try:
            field = field_from(given)
        except AreaError as error:
            rows.append({"error": error.to_json(current_wording()), "counted_m2": 0, "outside_m2": 0, "overlap_m2": 0})
            continue
        if isinstance(field.shape, Boundary):
            groups[field.kind == SHARE][index] = field.shape
        rows.append({"length_m": field.length_m} if field.area_m2 is None else {"area_m2": field.area_m2})
    return rows, [(list(group), Accounts(boundary, list(group.values()))) for group in groups]
