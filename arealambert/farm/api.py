"""/api/v1/divide and /api/v1/compare."""

from typing import Annotated, Any, Literal

from django.http import HttpRequest, HttpResponse
from ninja import Body, Router
from pydantic import BaseModel, Field
from pydantic_core import to_json

import areacore
from areacore.overlay.dividing import MOST_PIECES, division
from arealambert.web.api import REFUSALS, NoticeOut
from arealambert.web.fields import Geometry, Latitude, Longitude, boundary_from
from arealambert.web.language import current_wording

router = Router(tags=["Dividing and comparing"])

Point = tuple[Longitude, Latitude]
Finite = Annotated[float, Field(allow_inf_nan=False)]
# Each cut is sought across the whole boundary, so the work is that of the pieces times the vertices.
_MOST_WORK = 2_000_000


class LineIn(BaseModel):
    """A GeoJSON LineString."""

    type: Literal["LineString"] = "LineString"
    coordinates: list[list[Finite]] = Field(max_length=2000)


class DivideIn(BaseModel):
    """Give one of `shares`, `areas_m2` and `along`."""

    geometry: Geometry
    shares: list[Finite] | None = Field(None, description=f"Up to {MOST_PIECES}.", examples=[[1, 1, 1]])
    areas_m2: list[Finite] | None = Field(None, description="What is left over is a last piece.", examples=[None])
    along: LineIn | None = Field(None, description="A line to cut by.", examples=[None])
    azimuth_deg: Finite = Field(0, description="The cuts' direction at the centre. Pieces go from left to right.")
    side: tuple[Point, Point] | None = Field(
        None, description="The azimuth then counts from this direction: 0 is parallel to it.", examples=[None]
    )


class PieceOut(BaseModel):
    """One piece."""

    geometry: dict[str, Any] = Field(description="Old corners keep their names, or are named by their numbers.")
    area_m2: float
    bits: int = Field(description="How many separate parts it has.")


class OldCornerOut(BaseModel):
    """An end of the side that a new corner lies on."""

    name: str
    point: Point


class NewCornerOut(BaseModel):
    """A bend of a drawn cut lies on no side, and has nulls."""

    name: str
    point: Point
    pieces: list[int] = Field(description="The indexes of those that have it.")
    from_: OldCornerOut | None = Field(alias="from", description="The nearer end of its side.")
    distance_m: float | None = Field(description="From there along the side, on the ellipsoid.")
    to: OldCornerOut | None
    rest_m: float | None = Field(description="On to the other end.")


class CutOut(BaseModel):
    """A stretch of new fence."""

    points: list[Point]
    length_m: float


class DivisionOut(BaseModel):
    """Each piece is within 0.01 m² + 1e-8 of the whole of what was asked."""

    pieces: list[PieceOut]
    new_corners: list[NewCornerOut]
    cuts: list[CutOut]
    warnings: list[NoticeOut]


class CompareIn(BaseModel):
    """Two boundaries."""

    first: Geometry
    second: Geometry
    tolerance_m: float = Field(1, ge=0, le=1e7, description="Outlines that stay this near are the same land.")


class GapOut(BaseModel):
    """The point of one outline that is farthest from the other, and the nearest point there."""

    point: Point
    other_point: Point
    on: Literal["first", "second"]


class ShiftOut(BaseModel):
    """From the first to the second."""

    east_m: float
    north_m: float
    metres: float
    azimuth_deg: float


class ComparisonOut(BaseModel):
    """Areas are true ones. A shape is GeoJSON, or null where there is no such land."""

    first_m2: float
    second_m2: float
    common_m2: float
    only_first_m2: float
    only_second_m2: float
    common: dict[str, Any] | None
    only_first: dict[str, Any] | None
    only_second: dict[str, Any] | None
    greatest_gap_m: float
    greatest_gap: GapOut
    shift: ShiftOut | None = Field(description="If they are the same shape in different places.")
    verdict: Literal["same", "shifted", "different", "apart"]
    message: str = Field(description="The verdict, in one sentence for the owner of the first.")


@router.post("/divide", response={200: DivisionOut, **REFUSALS}, by_alias=True)
def divide(request: HttpRequest, asked: Body[DivideIn]) -> HttpResponse:
    """Divide a boundary by parallel cuts, or along a line. Nothing is stored."""
    boundary = boundary_from(asked.geometry)
    if min(len(asked.shares or asked.areas_m2 or ()), MOST_PIECES) * boundary.vertex_count > _MOST_WORK:
        raise areacore.AreaError(
            "too_large",
            "A boundary of so many points can be divided into {limit:,} pieces at a time.",
            limit=_MOST_WORK // boundary.vertex_count,
        )
    made = division(
        boundary,
        shares=asked.shares,
        areas_m2=asked.areas_m2,
        azimuth_deg=asked.azimuth_deg,
        along=asked.along.coordinates if asked.along else None,
        side=asked.side,
    )
    return HttpResponse(to_json(made.to_json(current_wording())), content_type="application/json")


@router.post("/compare", response={200: ComparisonOut, **REFUSALS})
def compare(request: HttpRequest, asked: Body[CompareIn]) -> HttpResponse:
    """Lay one boundary over another. Nothing is stored."""
    found = areacore.compare(boundary_from(asked.first), boundary_from(asked.second), tolerance_m=asked.tolerance_m)
    return HttpResponse(to_json(found.to_json(current_wording())), content_type="application/json")
