"""An upload's parcels, as the API gives them."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

import areacore
from areacore.assembly.context import Limits, ReadContext
from areacore.assembly.parcel import LeftOut, RawParts
from areacore.assembly.placing import CrsNeeded
from areacore.bulk import measure_each
from areacore.deeds.telling import LONGEST_REVIEWED
from areacore.formats import read_contents
from areacore.formats.tables.lost_decimals import ThousandsInDegrees
from areacore.wording import Wording
from arealambert.documents.subject import is_surveyed
from arealambert.languages import wording_in

# What a phone can load and draw of the lines and points that are no part of a parcel.
MOST_LEFT_OUT, MOST_LEFT_OUT_POINTS = 5000, 100_000


@dataclass(frozen=True)
class Upload:
    """Files, and how to read them."""

    files: dict[str, bytes]
    crs: str | None
    swap: bool
    methods: list[str] | None
    limits: Limits
    language: str
    with_left_out: bool = False


def imported(upload: Upload, progress: Callable[[int, int], None]) -> tuple[int, bytes]:
    """The answer's status and JSON."""
    context, wording = ReadContext(upload.limits, upload.crs), wording_in(upload.language)
    texts = context.deed_texts
    try:
        parcels, left_out = read_contents(upload.files, upload.swap, context, with_left_out=upload.with_left_out)
    except areacore.AreaError as error:
        more: dict[str, Any] = {"sample_m": error.sample} if isinstance(error, CrsNeeded) else {}
        if isinstance(error, ThousandsInDegrees):
            more["as_degrees"] = error.as_degrees
        more |= _for_review(upload, texts)
        if error.code == "too_large" or not more:
            raise
        return 422, json.dumps({"error": {**error.to_json(wording), **more}}).encode()
    rows = []
    for done, (parcel, result) in enumerate(zip(parcels, measure_each(parcels, upload.methods), strict=True)):
        progress(done, len(parcels))
        rows.append(row_of(parcel, result, wording))
    rest = _left_out(left_out, wording) if upload.with_left_out else {}
    return 200, json.dumps({"parcels": rows, **rest, **_for_review(upload, texts)}).encode()


def _left_out(everything: list[LeftOut], wording: Wording) -> dict[str, Any]:
    rows: list[dict[str, Any]] = []
    room = MOST_LEFT_OUT_POINTS
    for each in everything:
        size = 0 if each.points is None else len(each.points)
        if len(rows) < MOST_LEFT_OUT and size <= room:
            room -= size
            row = {"kind": each.kind, "name": each.name, "layer": each.layer, "geometry": _shape_of(each)}
            rows.append({**row, "fault": each.fault and each.fault.to_json(wording)})
    assumed = {note.code: note for each in everything for note in each.warnings}
    warnings = [note.to_json(wording) for note in assumed.values()]
    return {"left_out": rows, "left_out_count": len(everything), "left_out_warnings": warnings}


def _shape_of(left_out: LeftOut) -> dict[str, Any] | None:
    if left_out.points is None:
        return None
    points = left_out.points.tolist()
    return (
        {"type": "LineString", "coordinates": points}
        if len(points) > 1
        else {"type": "Point", "coordinates": points[0]}
    )


def _for_review(upload: Upload, texts: list[str]) -> dict[str, str]:
    is_one_deed = len(upload.files) == len(texts) == 1 and len(texts[0]) <= LONGEST_REVIEWED
    return {"deed_text": texts[0]} if is_one_deed else {}


def row_of(
    parcel: areacore.Parcel, result: areacore.Measurement | areacore.AreaError, wording: Wording
) -> dict[str, Any]:
    """One of the answer's parcels."""
    accuracy = {"source": "survey"} if is_surveyed(parcel) else {"source": "imagery", "unknown": True}
    row: dict[str, Any] = {"name": parcel.name, "layer": parcel.layer, "accuracy": accuracy}
    if isinstance(result, areacore.AreaError):
        row |= {"error": result.to_json(wording), "warnings": []}
        if isinstance(parcel.source, list) and (geometry := _as_drawn(parcel.source, parcel.has_doubtful_heights)):
            row["geometry"] = geometry
    else:
        row |= {**result.to_json(wording), "geometry": parcel.boundary.without_doubtful_heights().to_geojson()}
    row["warnings"][:0] = [warning.to_json(wording) for warning in parcel.warnings]
    if parcel.fields:
        row["fields"] = [field.to_json() for field in parcel.fields]
    if parcel.stated_area:
        row["deed"] = dict(zip(("value", "unit"), parcel.stated_area, strict=True))
    return row


def _as_drawn(parts: RawParts, is_level: bool) -> dict[str, Any] | None:
    """Rings that are no valid boundary, but can be put on a map and mended there."""
    rings = [ring for part in parts for ring in part]
    if not rings or not all(np.size(r.lon) and np.abs(r.lat).max() <= 90 and np.abs(r.lon).max() <= 180 for r in rings):
        return None

    def positions(*columns: Any) -> list[list[float]]:
        rows = np.column_stack([column for column in columns if column is not None]).tolist()
        return [row if np.isfinite(row).all() else row[:2] for row in rows]

    return {
        "type": "MultiPolygon",
        "coordinates": [[positions(*ring[: 2 if is_level else 3]) for ring in part] for part in parts],
        "vertex_names": [[ring.names or [""] * np.size(ring.lon) for ring in part] for part in parts],
    }
