"""An upload's outlines as plain x and y."""

import json
from dataclasses import dataclass
from typing import Any

import numpy as np

from areacore import AreaError
from areacore.assembly.context import Limits, ReadContext
from areacore.assembly.unplaced import PlaneOutline, plane_outlines
from areacore.formats.readers import features_in
from areacore.survey.plane import LARGEST_COORDINATE, net_area
from areacore.wording import Wording
from arealambert.languages import wording_in


@dataclass(frozen=True)
class PlaneUpload:
    """Files, and how to read them."""

    files: dict[str, bytes]
    swap: bool
    limits: Limits
    language: str


def outlines_in(upload: PlaneUpload) -> bytes:
    """The answer's JSON."""
    context, wording = ReadContext(upload.limits), wording_in(upload.language)
    outlines = plane_outlines(features_in(upload.files, context), upload.swap, context)
    return json.dumps({"outlines": [_row(outline, wording) for outline in outlines]}).encode()


def _row(outline: PlaneOutline, wording: Wording) -> dict[str, Any]:
    """With its points if they can be drawn, though they may cross."""
    row: dict[str, Any] = {"name": outline.name, "warnings": [each.to_json(wording) for each in outline.warnings]}
    if outline.error:
        return {**row, "error": outline.error.to_json(wording)}
    try:
        row["area_m2"] = net_area(outline.parts)
    except AreaError as error:
        row["error"] = error.to_json(wording)
    rings = [ring.points for part in outline.parts for ring in part]
    if rings and all(len(points) and (np.abs(points) <= LARGEST_COORDINATE).all() for points in rings):
        row["parts"] = [
            [[[name, *point] for name, point in zip(ring.names, ring.points.tolist(), strict=True)] for ring in part]
            for part in outline.parts
        ]
    return row
