"""POST /api/v1/measure."""

from contextlib import suppress
from typing import Any, Literal

from django.http import HttpRequest, JsonResponse
from ninja import Body, Router
from pydantic import BaseModel, Field

import areacore
from areacore.aspects import Aspect
from areacore.ellipsoid import ELLIPSOIDS, resolve_ellipsoid
from areacore.figure import Figure, lambert_figure, utm_figure
from areacore.methods import METHODS
from arealambert.web.api import REFUSALS, NoticeOut
from arealambert.web.fields import Geometry, boundary_from
from arealambert.web.language import current_wording

router = Router(tags=["Measuring"])


class Axes(BaseModel):
    """Any ellipsoid: its equatorial radius in metres, and its flattening."""

    a: float
    f: float


class MeasureIn(BaseModel):
    """What to measure, and how."""

    geometry: Geometry
    ellipsoid: str | Axes = Field("WGS84", description=", ".join(ELLIPSOIDS))
    methods: list[str] | Literal["all"] | None = Field(None, description=", ".join(METHODS), examples=["all"])
    aspect: Aspect = Field("equatorial", description="Of the Lambert figure. One that cannot serve gives way.")
    figures: bool = Field(True, description="False leaves the projected rings out.")


class FigureOut(BaseModel):
    """A boundary on a projection's plane."""

    aspect: Aspect | None = None
    zone: str | None = None
    rings_m: list[list[list[tuple[float, float]]]] = Field(description="Parts, of open rings, of x and y.")


class MeasurementOut(BaseModel):
    """A method that cannot serve gives null, and a warning that says why."""

    area_m2: float
    perimeter_m: float
    utm_zone: str | None
    areas_m2: dict[str, float | None]
    warnings: list[NoticeOut]
    figures: dict[Literal["lambert", "utm"], FigureOut | None] | None = None


@router.post("/measure", response={200: MeasurementOut, **REFUSALS})
def measure(request: HttpRequest, asked: Body[MeasureIn]) -> JsonResponse:
    """Measure a boundary, and project it for the two figures."""
    given = asked.ellipsoid
    ellipsoid = resolve_ellipsoid(given if isinstance(given, str) else (given.a, given.f))
    boundary = boundary_from(asked.geometry)
    answer = areacore.measure(boundary, asked.methods, ellipsoid).to_json(current_wording())
    if asked.figures:
        figures = answer["figures"] = {"lambert": None, "utm": None}
        with suppress(areacore.NotApplicable):
            figure, aspect = lambert_figure(boundary, ellipsoid, asked.aspect)
            figures["lambert"] = {"aspect": aspect, "rings_m": _rings(figure)}
        with suppress(areacore.NotApplicable):
            figure, zone = utm_figure(boundary, ellipsoid)
            figures["utm"] = {"zone": str(zone), "rings_m": _rings(figure)}
    return JsonResponse(answer)


def _rings(figure: Figure) -> list[list[Any]]:
    return [[ring.outline.points().round(4).tolist() for ring in part] for part in figure.parts]
