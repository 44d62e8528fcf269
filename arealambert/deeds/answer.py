"""A deed's parcels, as the API gives them."""

import json
from dataclasses import dataclass, fields, replace
from typing import Any

import areacore
from areacore.assembly.context import Limits, ReadContext
from areacore.deeds.findings import ALARMS
from areacore.deeds.parcel import Corner, DeedParcel, Side, as_finding
from areacore.deeds.rows import rows_of
from areacore.errors import NOWHERE, Notice
from areacore.wording import Wording
from arealambert.languages import wording_in


@dataclass(frozen=True)
class Asked:
    """A text, and how to read it."""

    text: str
    crs: str | None
    limits: Limits
    language: str


def answer(asked: Asked) -> bytes:
    """The answer's JSON."""
    from areacore.deeds.reading import Deed  # The server should not wait for the patterns to compile.

    deed, wording = Deed(asked.text, ReadContext(asked.limits)), wording_in(asked.language)
    parcels = [_parcel(each, wording) for each in deed.parcels(asked.crs)]
    return json.dumps({"parcels": parcels, "unused": deed.unused()}).encode()


def _parcel(parcel: DeedParcel, wording: Wording) -> dict[str, Any]:
    error, stated = parcel.error, parcel.stated_area
    row = {
        "name": parcel.name,
        "kind": "coordinates" if parcel.has_coordinates else "bearings",
        "corners": list(map(_members, parcel.corners)),
        "sides": list(map(_members, parcel.sides)),
        "rings": parcel.rings,
        "plane_area_m2": parcel.plane_area_m2,
        "area_m2": None if error else areacore.area(parcel.boundary),
        "stated_area_m2": parcel.stated_area_m2,
        "stated_area": stated and {"value": stated[0], "unit": stated[1]},
        "stated_perimeter_m": parcel.stated_perimeter_m,
        "misclosure_m": parcel.misclosure_m,
        "sample_m": getattr(error, "sample", None),
        "courses": [] if parcel.has_coordinates else [each._asdict() for each in rows_of(parcel, wording)],
        "warnings": [_finding(each, wording) for each in parcel.warnings],
        "error": _finding(error.notice, wording, is_error=bool(parcel.fault is error.notice))
        if error and error.code != "bearings_only"
        else None,
        "verdict": parcel.verdict.to_json(wording),
    }
    return row if error else {**row, "geometry": parcel.boundary.to_geojson()}


def _members(item: Corner | Side) -> dict[str, Any]:
    return {each.name: getattr(item, each.name) for each in fields(item)}


def _finding(notice: Notice, wording: Wording, *, is_error: bool = False) -> dict[str, Any]:
    """The spans say where it is, so a message that has them does not start with its line."""
    found = as_finding(notice)
    return {
        **found.to_json(wording),
        "message": (replace(found, place=NOWHERE) if found.spans or found.corners else found).worded(wording),
        "alarm": is_error or found.code in ALARMS,
        "spans": found.spans,
        "corners": found.corners,
        "sides": found.sides,
        "corrections": [{"span": span, "text": text} for span, text in found.corrections],
    }
