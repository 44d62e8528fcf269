"""Angles and bearings as a field book or a deed writes them."""

import re

from areacore.errors import UnreadableFile, excerpt
from areacore.notation.angles import plain_marks, read_angle, try_angle
from areacore.notation.text import fold

# "O" is oeste and "L" is leste.
_QUADRANTS = {"nordeste": "ne", "noroeste": "nw", "sudeste": "se", "sueste": "se", "sudoeste": "sw"}
_CARDINALS = {"n|norte|north": 0, "e|l|l?este|east": 90, "s|sul|south": 180, "w|o|oeste|west": 270}
_BEARINGS = [
    re.compile(pattern)
    for pattern in (
        r"(?P<ns>[ns]) ?(?P<angle>\d.*?) ?(?P<ew>[ewol])",
        r"(?P<angle>\d.*?) ?\(?(?P<ns>[ns])[ .-]?(?P<ew>[ewol])[.)]?",
        r"(?P<ns>[ns])(?P<ew>[ewol]) ?(?P<angle>\d.*)",
    )
]


def read_turn(text: str) -> float:
    """An angle or an azimuth, from 0° to 360°."""
    angle = try_angle(text)
    if angle is None and (error := _fault_in(text)):
        raise error
    if angle is None or angle.axis or not 0 <= angle.degrees <= 360:
        raise UnreadableFile(
            "bad_angle", "“{text}” is not an angle from 0° to 360°, such as 90°49′50″ or 90 49 50.", text=excerpt(text)
        )
    return angle.degrees


def read_bearing(text: str) -> float:
    """The azimuth of an azimuth, a quadrant bearing such as 45°30′ NE or N 45°30′ E, or a cardinal point."""
    plain = " ".join(fold(plain_marks(text)).split())
    plain = re.sub("|".join(_QUADRANTS), lambda word: _QUADRANTS[word[0]], plain)
    for spelt, azimuth in _CARDINALS.items():
        if re.fullmatch(spelt, plain):
            return azimuth
    found = next(filter(None, (pattern.fullmatch(plain) for pattern in _BEARINGS)), None)
    if found is None:
        return read_turn(text)
    if (angle := read_turn(found["angle"])) > 90:
        raise UnreadableFile(
            "bad_angle", "A bearing with a quadrant is at most 90°, and “{text}” is more.", text=excerpt(text)
        )
    eastwards = angle if found["ns"] == "n" else 180 - angle
    return eastwards if found["ew"] in "el" else (360 - eastwards) % 360


def read_declination(text: str) -> float:
    """Degrees from true north to magnetic north: east is positive, as is 21° E; west is −21° or 21° W."""
    angle = try_angle(text)
    if angle is None or angle.axis == "lat" or abs(angle.degrees) > 90:
        raise UnreadableFile("bad_angle", "Type the declination in degrees, such as 21°30′ W or −21.5.")
    return angle.degrees


def _fault_in(text: str) -> UnreadableFile | None:
    """The reader's own error, where it says more than that the text is no coordinate."""
    try:
        read_angle(text)
    except UnreadableFile as error:
        return error if "stray" in error.notice.facts or "60" in error.notice.template else None
    return None
