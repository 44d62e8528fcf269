"""Writing a CAD drawing, in metres on the grid of the first parcel's UTM zone."""

import io
from collections.abc import Sequence

import numpy as np
from ezdxf import zoom
from ezdxf.filemanagement import new

from areacore.ellipsoid import WGS84
from areacore.errors import NotApplicable
from areacore.formats.dxf import APPLICATION
from areacore.formats.parcel import Parcel
from areacore.formats.systems import epsg_of, find_system
from areacore.methods import utm
from areacore.wording import Wording

_METRES = 6


def write(parcels: Sequence[Parcel], wording: Wording) -> bytes:
    """Closed polylines, a hatch that says which are holes, and a point for each vertex with a name or height."""
    zone = utm.zone_of(parcels[0].boundary)
    if any(abs(utm.zone_of(parcel.boundary).number - zone.number) % 59 > 1 for parcel in parcels):
        raise NotApplicable("utm_not_applicable", "The parcels are too far apart for one UTM zone.")
    code = f"EPSG:{epsg_of(zone, *parcels[0].boundary.centre)}"
    drawing = new("R2004", units=_METRES)
    drawing.header.custom_vars.append("CRS", code)
    drawing.appids.add(APPLICATION)
    outline, fill, corners, texts = (
        {"layer": drawing.layers.add(name, color=colour).dxf.name}
        for name, colour in (
            (wording.say("BOUNDARY"), 1),
            (wording.say("AREA"), 8),
            (wording.say("VERTICES"), 3),
            (wording.say("TEXTS"), 7),
        )
    )
    space, grid = drawing.modelspace(), zone.projection(WGS84)
    planes = {ring: grid.project(ring).points() for parcel in parcels for ring in parcel.boundary.rings()}
    everything = np.concatenate(list(planes.values()))
    low, size = everything.min(axis=0), np.ptp(everything, axis=0).max()
    letter = float(size / 120)
    for parcel in parcels:
        hatch = space.add_hatch(color=8, dxfattribs=fill)
        hatch.transparency = 0.8
        hatch.set_xdata(APPLICATION, [(1000, parcel.name[at : at + 60]) for at in range(0, len(parcel.name), 60)])
        for part in parcel.boundary.parts:
            for index, ring in enumerate(part):
                points = planes[ring].tolist()
                hatch.paths.add_polyline_path(points, flags=16 if index else 1)
                space.add_lwpolyline([], close=True, dxfattribs=outline).lwpoints.set(
                    np.pad(planes[ring], ((0, 0), (0, 3)))
                )
                heights = np.nan_to_num(ring.heights_or_nan()).tolist()
                for (x, y), height, name in zip(points, heights, ring.names or [""] * len(ring), strict=True):
                    if name or height:
                        space.add_point((x, y, height), dxfattribs=corners)
                    if name:
                        space.add_text(name, height=letter / 2, dxfattribs={**texts, "insert": (x, y)})
    caption = f"{find_system(code).name} ({code})"
    space.add_text(caption, height=letter, dxfattribs={**texts, "insert": (low[0], low[1] - 6 * letter)})
    zoom.window(space, low - 10 * letter, everything.max(axis=0) + 10 * letter)
    text = io.StringIO()
    drawing.write(text)
    return drawing.encode(text.getvalue())
