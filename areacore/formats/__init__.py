"""Reading parcels from files. The format is told by the content, never by the name."""

from os import PathLike
from pathlib import Path

from areacore.errors import UnreadableFile
from areacore.formats import geojson, vertex_list
from areacore.formats.parcel import Parcel
from areacore.formats.text import decode


def read(path: str | PathLike[str]) -> list[Parcel]:
    """The file's parcels. Raises `UnreadableFile` if it gives none."""
    path = Path(path)
    try:
        text = decode(path.read_bytes())
    except OSError as error:
        raise UnreadableFile("no_file", "The file cannot be opened: {reason}.", reason=error.strerror) from error
    if "\0" in text:
        raise UnreadableFile("unknown_format", "The file is neither GeoJSON nor a list of coordinates.")
    return (geojson.read if text.lstrip().startswith("{") else vertex_list.read)(text, path.stem)
