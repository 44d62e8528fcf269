"""The numbers of a KML shape, as programs write them: Google Earth forgives much that the standard forbids."""

import math
import re
from dataclasses import dataclass
from xml.etree.ElementTree import Element

import numpy as np

from areacore.assembly.features import Polyline
from areacore.errors import Place, UnreadableFile, excerpt
from areacore.formats.xml_tree import line_of

_LOOSE_COMMA = re.compile(r"(?<!\s)\s*,\s*")
_LONE_COMMA = re.compile(r"(?<![^\s;]),+(?![^\s;])")
# -51,412,-22,873,0 from a program set to Portuguese.
_DECIMAL_COMMAS = re.compile(r"(-?\d{1,3}),(\d+),(-?\d\d?),(\d+)(?:,(-?\d+)(?:,(\d+))?)?")
_NOWHERE = [math.nan] * 3
_WIDEST_DEGREES = 5


@dataclass(frozen=True)
class Coordinates:
    """The points that could be read, and the fault of the first that could not."""

    polyline: Polyline
    error: UnreadableFile | None = None
    decimal_commas: bool = False


def coordinates_of(shape: Element) -> Coordinates:
    """A Point's, a LineString's, a LinearRing's or a Track's. A track's fix with no position is a row of NaN."""
    if fixes := shape.findall("coord"):
        rows = [_point((fix.text or "").replace(",", " ").split()) or _NOWHERE for fix in fixes]
        return Coordinates(Polyline.of(rows))
    source = next(shape.iter("coordinates"), shape)
    text = (source.text or "").replace("\N{MINUS SIGN}", "-")
    tuples = [each.strip(",;") for each in _LOOSE_COMMA.sub(",", text).replace(";", " ").split()]
    points = [_point(each.split(",")) for each in tuples]
    good = [point for point in points if point]
    if len(good) == len(points):
        return Coordinates(Polyline.of(good))
    if "." not in text and (mended := _with_decimal_commas(tuples)):
        return Coordinates(Polyline.of(mended), decimal_commas=True)
    if joined := _joined_by_commas(tuples):
        return Coordinates(joined)
    # A pin typed with spaces is still an error, but it shows where to mark it.
    if shape.tag == "Point" and (spaced := _point(text.split())):
        good, bad = [spaced], " ".join(text.split())
    else:
        bad = tuples[points.index(None)]
    place = Place(line=line_of(source) + text.count("\n", 0, _start_of(bad, text)))
    error = UnreadableFile(
        "bad_coordinate",
        "{value} is not longitude and latitude with a comma between, such as -52.94,-24.15.",
        place,
        value=excerpt(bad) or "“,”",
    )
    return Coordinates(Polyline.of(good), error)


def _start_of(point: str, text: str) -> int:
    """0 if it cannot be found. An empty point is one that was only commas."""
    if point:
        return max(text.find(point), 0)
    return found.start() if (found := _LONE_COMMA.search(text)) else 0


def _point(fields: list[str]) -> list[float] | None:
    try:
        numbers = [float(field) for field in fields]
    except ValueError:
        return None
    if len(numbers) not in (2, 3) or not math.isfinite(numbers[0] + numbers[1]):
        return None
    return [*numbers, math.nan][:3]


def _with_decimal_commas(tuples: list[str]) -> list[list[float]] | None:
    found = [match for each in tuples if (match := _DECIMAL_COMMAS.fullmatch(each))]
    if len(found) < len(tuples) or not any(len(match[2]) > 2 and len(match[4]) > 2 for match in found):
        return None
    return [
        [float(f"{whole}.{fraction or 0}") if whole else math.nan for whole, fraction in pairs]
        for pairs in (zip(match.groups()[::2], match.groups()[1::2], strict=True) for match in found)
    ]


def _joined_by_commas(tuples: list[str]) -> Polyline | None:
    """Points with commas between them too. Cut into the wrong size, they would scatter over the Earth."""
    try:
        numbers = np.array([float(field) for each in tuples for field in each.split(",")])
    except ValueError:
        return None
    counts = {each.count(",") + 1 for each in tuples}
    cuts = [numbers.reshape(-1, width) for width in (3, 2) if not any(count % width for count in counts)]
    cuts = [cut for cut in cuts if np.isfinite(cut).all() and np.abs(cut[:, 1]).max() <= 90]
    best = min(cuts, key=lambda cut: float(np.ptp(cut[:, :2], axis=0).max()), default=None)
    if best is None:
        return None
    level = best.shape[1] == 3 and not np.ptp(best[:, 2])
    return Polyline.of(best) if level or np.ptp(best[:, :2], axis=0).max() < _WIDEST_DEGREES else None
