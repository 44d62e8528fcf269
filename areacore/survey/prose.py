"""The sides of a deed that gives only directions and distances, picked out of its sentences."""

import re
from dataclasses import dataclass

from areacore.errors import Place, UnreadableFile, excerpt
from areacore.formats.angles import plain_marks
from areacore.formats.memorial import corner_names
from areacore.formats.names import clean_name
from areacore.survey.spelling import QUADRANT

_SIXTIETHS = r"(?:\s?e)?\s?\d\d?(?:[.,]\d+)?\s?"
_ANGLE = rf"""\d{{1,3}}(?:[.,]\d+)?\s?(?:°|graus)(?:{_SIXTIETHS}(?:'|minutos)(?:{_SIXTIETHS}(?:"|'|segundos))?)?"""
_ITEM = re.compile(
    rf"""(?P<other>(?:lat(?:itude)?|long(?:itude)?|meridiano(?:\s+central)?|\bMC|declina\w+|[aâ]ngulo\w*|deflex\w+)\D{{0,25}}{_ANGLE}
                 |(?:per[ií]metro|altitude|largura|raio|cota)(?:\s+total)?(?:\s+de|\s?\(m\))?:?\s*\d[\d.,]*\s?m)
       |(?P<bearing>\b(?-i:[NS])\s?{_ANGLE}\s?(?-i:[EWOL])\b|\b(?-i:[NS][EWOL])\s?{_ANGLE}
                 |(?<![\d.,-]){_ANGLE}(?:\s?\(?(?:(?-i:[NS][EWOL]|[NS]\.[EWOL])|{QUADRANT.partition("|")[2]})\b)?
                 |(?<=rumo\s)(?:norte|sul|leste|oeste)\b)
       |(?<![\d.,])(?P<distance>\d[\d.,]{{0,12}}\s?(?:bra[cç]as?|metros?|mts|ms|m)\b(?![²2]|\s+quadrad))""",
    re.IGNORECASE | re.VERBOSE,
)
_COORDINATE = re.compile(r"\d[\d.]{6,}")


@dataclass(frozen=True)
class Course:
    """One side, as text, with the name of the corner that it leaves."""

    name: str
    bearing: str
    distance: str


def courses_in(text: str) -> list[Course]:
    """Each direction goes with the distance beside it, in either order. One with none is an error, never skipped."""
    text = plain_marks(text)
    items = [
        found
        for found in _ITEM.finditer(text)
        if found["bearing"] or (found["distance"] and not _COORDINATE.match(found["distance"]))
    ]
    if not any(found["bearing"] for found in items):
        raise UnreadableFile("no_geometry", "No azimuths or bearings were found, such as 45°30′ NE.")
    courses, after = [], 0
    for at in range(0, len(items), 2):
        pair = {found.lastgroup: " ".join(found[0].split()) for found in items[at : at + 2]}
        if len(pair) < 2:
            raise UnreadableFile(
                "bad_course",
                "Each side needs one direction and one distance. Check the text at “{text}”.",
                Place(line=text.count("\n", 0, items[at].start()) + 1),
                text=excerpt(text[items[at].start() :][:100], 70),
            )
        names = corner_names(text, after, items[at].start())
        bearing = re.sub(r"\s?e\s?(?=\d)", " ", pair["bearing"].replace("(", ""))
        courses.append(
            Course(clean_name(names[-1] if names else "", 100), bearing, re.sub(r"m(ts|s)$", "m", pair["distance"]))
        )
        after = items[at + 1].end()
    return courses
