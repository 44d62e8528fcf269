"""A list of vertices, one a line, in latitude and longitude."""

import csv
import re

from areacore.boundary import Boundary
from areacore.errors import AreaError, UnreadableFile
from areacore.formats.angles import read_angle
from areacore.formats.parcel import Parcel
from areacore.formats.position import read_position
from areacore.formats.text import fold


def read(text: str, name: str) -> list[Parcel]:
    """One parcel, from the columns that a header names, or from lines of latitude then longitude."""
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip(" \t,;")]
    header = next(
        (i for i, (_, line) in enumerate(lines) if re.search(r"(?=.*\blat)(?=.*\bl(on|ng))", fold(line))), None
    )
    points, names = [], []
    if header is not None:
        delimiter = max(",;\t|", key=lines[header][1].count)
        titles = [fold(cell).strip() for cell in next(csv.reader([lines[header][1]], delimiter=delimiter))]
        lon, lat, label = (
            next((i for i, title in enumerate(titles) if re.match(start, title)), None)
            for start in ("lon|lng", "lat", "point|ponto|vert|n[ao]me")
        )
        lines = lines[header + 1 :]
    for number, line in lines:
        try:
            if header is None or lon is None or lat is None:
                points.append(read_position(line))
                continue
            cells = [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter))]
            if any(cells[len(titles) :]) or len(cells) <= max(lon, lat, label or 0):
                raise UnreadableFile("bad_coordinate", "The row's cells do not match the header's.")
            points.append((read_angle(cells[lon]).degrees, read_angle(cells[lat]).degrees))
            names.append("" if label is None else cells[label])
        except AreaError as error:
            raise error.at(line=number) from None
    if not points:
        raise UnreadableFile("no_geometry", "The file holds no points.")
    return [
        Parcel(name, lambda: Boundary.from_ring([p[0] for p in points], [p[1] for p in points], names=names or None))
    ]
