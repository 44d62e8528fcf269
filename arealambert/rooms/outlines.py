"""Measuring the outlines that pupils hand in, one by one and as a class."""

import statistics
from collections.abc import Sequence
from typing import Any, NamedTuple

import areacore
from arealambert.parcels.land import Accuracy
from arealambert.rooms.limits import MOST_HAND_IN_VERTICES
from arealambert.web.fields import boundary_from, check_size
from arealambert.workbench.margin import margin_of


class Measured(NamedTuple):
    """A valid outline, without its corners' names."""

    geometry: dict[str, Any]
    numbers: dict[str, Any]


def measure(geometry: dict[str, Any], accuracy: Accuracy) -> Measured:
    """Validate an outline, and give the area and the margin that its pupil's headline shows."""
    if (count := check_size(geometry)) > MOST_HAND_IN_VERTICES:
        raise areacore.AreaError(
            "too_large",
            "The outline has {count:,} points; the limit for handing in is {limit:,}.",
            count=count,
            limit=MOST_HAND_IN_VERTICES,
        )
    boundary = boundary_from(geometry)
    measured, valid = areacore.measure(boundary, ()), boundary.to_geojson()
    return Measured(
        {"type": valid["type"], "coordinates": valid["coordinates"]},
        {
            "area_m2": measured.area_m2,
            "margin_m2": margin_of(boundary, accuracy).m2,
            "perimeter_m": measured.perimeter_m,
            "vertex_count": boundary.vertex_count,
        },
    )


def spread_of(areas_m2: Sequence[float]) -> dict[str, float | None]:
    """The deviation is a sample's, divided by n − 1, so it takes two areas."""
    return {
        "count": len(areas_m2),
        "mean_m2": statistics.fmean(areas_m2) if areas_m2 else None,
        "median_m2": statistics.median(areas_m2) if areas_m2 else None,
        "deviation_m2": statistics.stdev(areas_m2) if len(areas_m2) > 1 else None,
        "least_m2": min(areas_m2, default=None),
        "greatest_m2": max(areas_m2, default=None),
        "range_m2": max(areas_m2) - min(areas_m2) if areas_m2 else None,
    }
