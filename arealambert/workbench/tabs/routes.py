"""The private routes behind the Deed, Methods and Steps tabs."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from ninja import Body, Router
from pydantic import Field

from areacore.formats.tables.csv_output import to_csv
from areacore.measurement import SideKind
from areacore.projections.aspects import Aspect
from arealambert.documents.phrases.area_check import compare_with_deed
from arealambert.parcels.land import Drawing
from arealambert.web.downloads import download
from arealambert.web.language import current_wording
from arealambert.web.units import unit_of
from arealambert.workbench.tabs.methods import all_methods
from arealambert.workbench.tabs.steps import Worksheet

router = Router()


class MethodsIn(Drawing):
    """With the Methods tab's two choices."""

    ellipsoid: str = "WGS84"
    sides: SideKind = "geodesic"


class StepsIn(Drawing):
    """With the Steps tab's two choices. Corners count from 1 through all the rings; the first's products are 0."""

    aspect: Aspect = "equatorial"
    corner: int = Field(default=2, ge=1)


@router.post("/tabs/area-check")
def area_check(request: HttpRequest, drawing: Body[Drawing]) -> dict[str, str]:
    """The areas beside the deed's."""
    stated = (drawing.deed.m2, unit_of(drawing.deed.unit)) if drawing.deed else None
    boundary, accuracy = drawing.boundary(), drawing.accuracy
    compared = compare_with_deed(boundary, stated, accuracy.sigmas(boundary), drawing.amounts())
    return _html("area-check", {**vars(compared), "assumed": accuracy.is_assumed(boundary)})


@router.post("/tabs/methods")
def methods(request: HttpRequest, asked: Body[MethodsIn]) -> dict[str, str]:
    """Every method's area."""
    return _html("methods", all_methods(asked.boundary(), asked.ellipsoid, asked.sides, asked.units.amounts()))


@router.post("/tabs/steps")
def steps(request: HttpRequest, drawing: Body[StepsIn]) -> dict[str, str]:
    """The worksheet."""
    worksheet = Worksheet(drawing.boundary(), drawing.aspect, current_wording())
    return _html("steps", {"name": drawing.name, **worksheet.context(drawing.corner)})


@router.post("/tabs/steps.csv")
def steps_csv(request: HttpRequest, drawing: Body[StepsIn]) -> HttpResponse:
    """The worksheet's numbers for every vertex."""
    wording = current_wording()
    content = to_csv(Worksheet(drawing.boundary(), drawing.aspect, wording).rows(), wording)
    return download(content, "text/csv; charset=utf-8", drawing.name + " " + wording.say("Steps"), "csv")


def _html(tab: str, context: dict[str, Any]) -> dict[str, str]:
    return {"html": render_to_string(f"workbench/tabs/{tab.replace('-', '_')}.html", context)}
