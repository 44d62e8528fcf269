"""What the fuzzer calls for each reader: the site's own way from an input to its answer."""

import json
import math
from collections.abc import Callable

from areacore.assembly.context import Limits
from areacore.crs.statements import stated_system
from areacore.notation.areas import stated_area
from areacore.notation.bearings import read_bearing, read_declination
from areacore.notation.distances import DistanceReader
from areacore.notation.position import read_message, read_positions
from areacore.notation.typed_area import Context, read_area
from areacore.units import UNITS
from arealambert.deeds.answer import Asked, answer
from arealambert.files.importing import Upload, imported

FORMATS = ("docx", "dxf", "excel", "geopackage", "gml", "gpx", "json", "kml", "pdf", "plain_text", "shp", "wkt", "zip")
_LIMITS = Limits(vertices=200_000, parcels=1000)


def _crs_for(content: bytes) -> str | None:
    """One input in three comes with the user's choice of a system."""
    return None if len(content) % 3 else "EPSG:31982"


def _file(content: bytes) -> None:
    upload = Upload({"file": content}, _crs_for(content), False, None, _LIMITS, "en", with_left_out=True)
    _check_json(imported(upload, lambda done, total: None)[1])


def _deed(content: bytes) -> None:
    _check_json(answer(Asked(_text(content), _crs_for(content), _LIMITS, "en")))


def _area(content: bytes) -> None:
    if stated := stated_area(_text(content)):
        _check_numbers(stated[0])
    typed = read_area(_text(content), Context(UNITS["ha"]))
    _check_numbers(*(float(area.m2) for area in (typed.area, *typed.others)))


def _angle(content: bytes) -> None:
    _check_numbers((read_bearing if len(content) % 4 else read_declination)(_text(content)))


def _distance(content: bytes) -> None:
    _check_numbers(DistanceReader([_text(content)]).read(_text(content)))


def _position(content: bytes) -> None:
    for code in read_message(_text(content)).short_codes:
        code.near(-52.9, -24.2)
    for lon, lat in (position.point for position in read_positions(_text(content))):
        assert abs(lon) <= 360 and abs(lat) <= 90, "a position is off the Earth"  # noqa: PT018


def _system(content: bytes) -> None:
    stated_system(_text(content), 7_300_000)


def _text(content: bytes) -> str:
    return content.decode(errors="replace")


def _check_json(body: bytes) -> None:
    json.loads(body, parse_constant=lambda name: _check_numbers(float(name)))


def _check_numbers(*numbers: float) -> None:
    assert all(map(math.isfinite, numbers)), "a number is not finite"


TARGETS: dict[str, Callable[[bytes], None]] = {
    **dict.fromkeys(FORMATS, _file),
    "deed": _deed,
    "area": _area,
    "angle": _angle,
    "distance": _distance,
    "position": _position,
    "system": _system,
}
