"""Outlines from the shapes that a user chose, which are in degrees."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from areacore.assembly.chart import Chart, Line
from areacore.assembly.faces import Drawing, is_sliver
from areacore.assembly.features import Feature, Polyline
from areacore.assembly.gaps import bridged, nearest_first
from areacore.assembly.linework import crossed_by, enclosed_by
from areacore.assembly.network import edges_of
from areacore.assembly.outlines import polygon_of
from areacore.errors import AreaError


def outlines_of(chosen: Sequence[Feature]) -> list[Feature]:
    """Polygons are merged into one, or divided by the lines. Without polygons, lines and points are joined."""
    chart = Chart(chosen)
    polygons, lines, points = ([f for f in chosen if f.kind == kind] for kind in ("polygon", "line", "point"))
    if polygons and points:
        raise AreaError("bad_geometry", "Choose points without a parcel. Only lines can divide one.")
    if polygons:
        return _recut(polygons, Line.all_of(lines, chart), chart)
    pieces = Line.all_of([_named(feature) for feature in chosen], chart)
    if points:
        outlines = [ring] if (ring := bridged(_each_facing_on(pieces))) else []
    else:
        outlines = enclosed_by(pieces, chart)[0] or (crossed_by(pieces, chart) if len(pieces) > 1 else [])
        outlines = outlines or ([ring] if (ring := bridged(nearest_first(pieces))) else [])
    if not outlines:
        raise AreaError("too_few_points", "These enclose no land. Choose more points or lines.")
    # The sides between chosen points are no gaps.
    return [polygon_of(replace(outline, gap=0) if points else outline) for outline in outlines]


def _named(feature: Feature) -> Feature:
    """A point gives its name to its corner."""
    if feature.kind != "point":
        return feature
    return replace(
        feature, parts=[[Polyline.of(each.points, [feature.name] * len(each)) for each in feature.polylines()]]
    )


def _each_facing_on(pieces: Sequence[Line]) -> list[Line]:
    """In the given order, each line turned so that it leads from the piece before it to the one after."""
    ordered: list[Line] = []
    for index, piece in enumerate(pieces):
        before = ordered[-1].flat[-1:] if ordered else pieces[-1].flat[[0, -1]]
        after = pieces[(index + 1) % len(pieces)].flat[[0, -1]]
        forwards, backwards = (
            np.hypot(*(before - piece.flat[first]).T).min() + np.hypot(*(after - piece.flat[last]).T).min()
            for first, last in ((0, -1), (-1, 0))
        )
        ordered.append(piece if forwards <= backwards else piece[::-1])
    return ordered


def _recut(polygons: Sequence[Feature], lines: Sequence[Line], chart: Chart) -> list[Feature]:
    """Each side is a line of its own, so that a corner of one parcel meets the side of the next.

    These shapes need not be valid, and keep their own corners. `overlay.dividing` cuts one valid `Boundary`.
    """
    rings = {line.polyline: line for line in Line.all_of(polygons, chart)}
    sides = [ring[at : at + 2] for ring in rings.values() for at in range(len(ring.flat) - 1)]
    edges = edges_of([*sides, *(line for line in lines if len(line.flat) > 1)], may_be_tracks=False)
    drawing = Drawing([edge for each in edges.values() for edge in each], chart)
    parts = [
        shapely.Polygon(rings[outer].flat, [rings[hole].flat for hole in holes])
        for polygon in polygons
        for outer, *holes in polygon.parts
    ]
    pieces = _within(drawing.faces(), parts)
    pieces = [face for face in pieces if not is_sliver(face)] if lines else [shapely.union_all(pieces)]
    if not pieces or pieces[0].is_empty or (lines and len(pieces) <= len(parts)):
        raise AreaError(
            "not_divided", "These lines divide nothing. A line must run from one side of the parcel to another."
        )
    return [replace(polygons[0], parts=_parts_of(piece, drawing), name="") for piece in pieces]


def _within(faces: Sequence[shapely.Polygon], parts: Sequence[shapely.Polygon]) -> list[BaseGeometry]:
    inside = np.unique(shapely.STRtree(shapely.point_on_surface(faces)).query(parts, "contains")[1]) if faces else ()
    return [faces[index] for index in inside]


def _parts_of(shape: BaseGeometry, drawing: Drawing) -> list[list[Polyline]]:
    return [
        [
            drawing.polyline_of(shapely.get_coordinates(ring)[:-1])
            for ring in (part.exterior, *part.interiors)
            if not is_sliver(shapely.Polygon(ring))
        ]
        for part in shapely.get_parts(shape)
        if not is_sliver(shapely.Polygon(part.exterior))
    ]
