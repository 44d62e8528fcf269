"""POST /api/v1/import."""

from typing import Any, Literal

from django.http import HttpRequest, HttpResponse
from django.utils.translation import get_language
from ninja import File, Form, Router, Schema
from ninja.files import UploadedFile
from pydantic import BaseModel, Field

from areacore.measurement import choose_methods
from arealambert.files.importing import MOST_LEFT_OUT, Upload, imported
from arealambert.files.uploads import contents_of, reading_limits
from arealambert.parcels.land import Accuracy, Deed
from arealambert.parcels.shapes import FieldOut
from arealambert.web import jobs
from arealambert.web.api import NoticeOut

router = Router(tags=["Files"])


class ImportIn(Schema):
    """How to read the file."""

    crs: str = Field("", max_length=10_000, description="An EPSG code, or words such as “SAD69 22S”.")
    swap: bool = Field(False, description="Exchanges the first two numbers of each point.")
    methods: str = Field("", max_length=500, description="Method ids with commas between, or “all”.")
    left_out: bool = Field(False, description="Also gives the lines and points that are part of no parcel.")
    job: str = Field("", pattern=r"^\w{0,40}$", description="Only for the site's own page.")


class ImportedOut(BaseModel):
    """A parcel with its measurement's fields, or with an error."""

    name: str
    layer: str = Field(description="The layer or folder that it came from, if any.")
    geometry: dict[str, Any] | None = Field(default=None, description="GeoJSON, in WGS84.")
    area_m2: float | None = None
    perimeter_m: float | None = None
    utm_zone: str | None = None
    areas_m2: dict[str, float | None] | None = Field(None, description="By method id.")
    deed: Deed | None = Field(None, description="The area that the file states.")
    accuracy: Accuracy = Field(
        description="Its source is “survey” for a memorial or SIGEF's points, and else `unknown`."
    )
    fields: list[FieldOut] | None = Field(None, description="If the file was written here, with the parcel's fields.")
    warnings: list[NoticeOut]
    error: NoticeOut | None = None


class LeftOutOut(BaseModel):
    """A line or a point that is part of no parcel."""

    kind: Literal["line", "point"]
    name: str
    layer: str
    geometry: dict[str, Any] | None = Field(description="GeoJSON, in WGS84. A lost fix is marked at the one before it.")
    fault: NoticeOut | None = Field(description="Why it could not be used, if it is faulty.")


class ImportOut(BaseModel):
    """Separate features are never merged."""

    parcels: list[ImportedOut]
    left_out: list[LeftOutOut] | None = Field(
        None,
        description=f"If asked for: up to {MOST_LEFT_OUT:,}, faulty ones first. There may then be no parcel.",
    )
    left_out_count: int | None = Field(None, description="How many there are in all.")
    left_out_warnings: list[NoticeOut] | None = Field(None, description="What was assumed in placing them.")
    deed_text: str | None = Field(
        None, description="If the file is a deed: its text, for `/deed`. An error has it too."
    )


class ImportFault(NoticeOut):
    """With what helps to ask again."""

    sample_m: tuple[float, float] | None = Field(None, description="If the system is not known: a point's x and y.")
    as_degrees: tuple[float, float] | None = Field(None, description="The land's middle, if read with `crs=degrees`.")
    deed_text: str | None = Field(None, description="If the file is a deed: its text, for `/deed`.")


class ImportErrorOut(BaseModel):
    """A file that gives no parcel."""

    error: ImportFault


@router.post("/import", response={200: ImportOut, 422: ImportErrorOut})
def import_file(request: HttpRequest, file: File[list[UploadedFile]], asked: Form[ImportIn]) -> HttpResponse:
    """Read a file's parcels, and store nothing. Repeat `file` for a .shp and its siblings."""
    contents = contents_of(request, file)
    names = [name for given in request.POST.getlist("methods") for name in given.split(",") if name]
    methods = choose_methods("all" if "all" in names else names)
    upload = Upload(
        contents,
        asked.crs or None,
        asked.swap,
        [method.id for method in methods] or None,
        reading_limits(),
        get_language() or "en",
        asked.left_out,
    )
    status, answer = imported(upload, jobs.start(request, asked.job))
    return HttpResponse(answer, content_type="application/json", status=status)
