"""The private routes behind the import and download dialogs."""

from typing import Annotated, Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.translation import get_language
from ninja import Body, File, Form, Path, Router
from ninja.files import UploadedFile
from pydantic import BaseModel, Field

from areacore import AreaError
from areacore.crs.zone_candidates import candidates
from areacore.formats.tables.csv_output import Cell, to_csv
from arealambert.documents.writers import find_writer
from arealambert.files.choosing import Choice, parcels_of
from arealambert.files.importing import MOST_LEFT_OUT
from arealambert.files.plane_outlines import PlaneUpload, outlines_in
from arealambert.files.subjects import subject_of
from arealambert.files.uploads import contents_of, reading_limits
from arealambert.parcels.schemas import ParcelIn
from arealambert.places.gazetteer import gazetteer
from arealambert.web import jobs
from arealambert.web.address import site_address
from arealambert.web.downloads import download
from arealambert.web.fields import Latitude, Line, Longitude
from arealambert.web.language import current_wording
from arealambert.web.units import UnitChoices

router = Router()

Finite = Annotated[float, Field(allow_inf_nan=False)]
_MOST_ZONES = 8
_MOST_FIELDS_WRITTEN = 5000
# A candidate this far from any town is at sea, or on ice.
_REMOTE_KM = 300


class Unplaced(BaseModel):
    """Plane coordinates, and where the map is."""

    sample: tuple[Finite, Finite]
    near: tuple[Longitude, Latitude]


class Shape(BaseModel):
    """A parcel, a line or a point of an opened file."""

    name: Line = ""
    geometry: dict[str, Any]


class Chosen(BaseModel):
    """In the order chosen."""

    shapes: list[Shape] = Field(min_length=1, max_length=MOST_LEFT_OUT)


class Export(BaseModel):
    """Parcels that need not be saved."""

    name: Line = ""
    parcels: list[ParcelIn] = Field(min_length=1, max_length=settings.MAX_PARCELS)
    units: UnitChoices = UnitChoices()
    path: str = Field(default="", pattern=r"^(/p/[A-Za-z0-9]{22}(/v/\d{1,10})?)?$", description="If it is saved.")


class Areas(BaseModel):
    """The rows of an imported file's list: name, layer, m², and why there is no area."""

    name: Line = ""
    rows: list[tuple[Line, Line, Finite | None, Annotated[str, Field(max_length=1000)]]]


@router.get("/imports/{job}")
def progress(request: HttpRequest, job: Annotated[str, Path(pattern=r"^\w{1,40}$")]) -> dict[str, Any]:
    """How many parcels are measured, of how many; none while the file is being read."""
    return {"counts": jobs.progress(job)}


@router.delete("/imports/{job}")
def cancel(request: HttpRequest, job: Annotated[str, Path(pattern=r"^\w{1,40}$")]) -> dict[str, Any]:
    """Stop an import."""
    jobs.cancel(job)
    return {}


@router.post("/zones")
def zones(request: HttpRequest, asked: Body[Unplaced]) -> dict[str, Any]:
    """The likeliest UTM zones, each with the town nearest to where it puts the point."""
    wording = current_wording()
    found: list[dict[str, str]] = []
    for candidate in candidates(*asked.sample, asked.near):
        town, km = gazetteer().nearest(candidate.lon, candidate.lat, portuguese=wording.decimal_comma)
        if km < _REMOTE_KM or len(found) < 2:
            name = f"{town.name}, {town.region}"
            place = wording.say("{km:,.0f} km from {town}", km=km, town=name)
            found.append({"zone": str(candidate.zone), "place": place})
        if len(found) == _MOST_ZONES:
            break
    return {"zones": found}


@router.post("/plane-outlines")
def plane_outlines(request: HttpRequest, file: File[list[UploadedFile]], swap: Form[bool] = False) -> HttpResponse:
    """A file's outlines as plain x and y, each with its plane area. The limits are those of an import."""
    upload = PlaneUpload(contents_of(request, file), swap, reading_limits(), get_language() or "en")
    return HttpResponse(outlines_in(upload), content_type="application/json")


@router.post("/outline")
def outline(request: HttpRequest, asked: Body[Chosen]) -> HttpResponse:
    """The parcels that chosen shapes make, as an import gives them."""
    choice = Choice([(shape.name, shape.geometry) for shape in asked.shapes], reading_limits(), get_language() or "en")
    return HttpResponse(parcels_of(choice), content_type="application/json")


@router.post("/export/{extension}")
def export(request: HttpRequest, extension: str, asked: Body[Export]) -> HttpResponse:
    """A file of the parcels."""
    writer = find_writer(extension)
    if (count := sum(len(each.fields) for each in asked.parcels)) > _MOST_FIELDS_WRITTEN:
        raise AreaError(
            "too_large",
            "The parcels have {count:,} fields in all; the limit is {limit:,}. Download fewer at a time.",
            count=count,
            limit=_MOST_FIELDS_WRITTEN,
        )
    link = asked.path and site_address(request) + asked.path
    subjects = [subject_of(each, each.boundary(), link, each.amounts_in(asked.units), writer) for each in asked.parcels]
    content = writer.write(subjects, current_wording())
    return download(content, writer.media_type, asked.name, writer.extension)


@router.post("/areas.csv")
def areas(request: HttpRequest, asked: Body[Areas]) -> HttpResponse:
    """The list as a spreadsheet."""
    wording = current_wording()
    say = wording.say
    rows: list[list[Cell]] = [
        [say("Parcel"), say("Layer"), say("True area") + " (ha)", say("True area") + " (m²)", say("Notes")]
    ]
    rows += [
        [name, layer, m2 and round(m2 / 1e4, 4), m2 and round(m2, 2), note] for name, layer, m2, note in asked.rows
    ]
    return download(to_csv(rows, wording), "text/csv; charset=utf-8", asked.name, "csv")
