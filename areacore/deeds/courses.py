"""Legs as vectors: by their own bearings, or by turning from the side before."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from areacore.arrays import Floats
from areacore.deeds.arcs import chord_of, stated_arc
from areacore.deeds.legs import TURNS, Leg
from areacore.survey.traverse import east_and_north, linear_tolerance

# A bearing in whole degrees may be off by that much, and no more.
_COARSEST_STEP = 1
# Between coordinates, the sides may be on another scale.
_LOOSE_SHARE = 0.002


@dataclass(frozen=True, slots=True)
class Course:
    """From end to end, NaN where unknown."""

    azimuth: float
    length: float
    arc: tuple[float, int] | None = None
    """Its central angle in radians, and its hand; 0 if that is not known."""

    @property
    def is_known(self) -> bool:
        """In both direction and length."""
        return math.isfinite(self.azimuth + self.length)


def courses_of(legs: Sequence[Leg], chord: float = 0) -> list[Course]:
    """Where the words leave a turn open, in the way that best spans ``chord``, the distance between the two ends."""
    arcs = [stated_arc(leg) if leg.is_arc else None for leg in legs]
    unsure = [leg for leg in legs if not leg.bearing]
    has_turns = any(leg.find(*TURNS) for leg in unsure)
    if not (has_turns or any(leg.is_arc for leg in unsure)):
        return _courses(legs, arcs, False, 1)
    ways = product((False, True) if has_turns else (False,), (1, -1))
    return min((_courses(legs, arcs, *way) for way in ways), key=lambda found: round(gap(found, chord), 6))


def vectors(courses: Sequence[Course]) -> Floats:
    """Rows of east and north, NaN where unknown."""
    azimuths, lengths = np.array([(each.azimuth, each.length) for each in courses], dtype=float).reshape(-1, 2).T
    return east_and_north(azimuths, lengths)


def gap(courses: Sequence[Course], chord: float) -> float:
    """By how much the known courses miss spanning a distance, whichever north they are from."""
    return abs(float(np.hypot(*np.nansum(vectors(courses), axis=0))) - chord)


def room(legs: Sequence[Leg], chord: float, looseness: float) -> float:
    """The misclosure allowed: a traverse's, what the rounding of the digits may add, and the room of the two ends."""
    lengths = [leg.length.value if leg.length else 0 for leg in legs]
    rounding = 0.0
    for leg, length in zip(legs, lengths, strict=True):
        angle = leg.bearing or leg.find(*TURNS)
        across = length * math.radians(min(angle.step, _COARSEST_STEP)) if angle else 0
        rounding += across**2 + (min(leg.length.step, 1) ** 2 if leg.length else 0)
    return linear_tolerance(sum(lengths)) + math.sqrt(rounding) / 2 + (room_of_ends(chord, looseness) if chord else 0)


def room_of_ends(chord: float, looseness: float) -> float:
    """How far a stated length may differ from the distance between two corners' coordinates."""
    return _LOOSE_SHARE * chord + 1.5 * looseness


def _courses(
    legs: Sequence[Leg], arcs: Sequence[tuple[float, float] | None], turns_are_interior: bool, usual_hand: int
) -> list[Course]:
    found = []
    heading = math.nan if any(leg.bearing for leg in legs) else None
    for at, leg in enumerate(legs):
        azimuth = leg.bearing.value if leg.bearing else _turned(leg, heading, turns_are_interior, usual_hand)
        course = Course(azimuth % 360, leg.length.value if leg.length else math.nan)
        if arc := arcs[at]:
            ahead = next((each.bearing.value for each in legs[at : at + 5] if each.bearing), math.nan)
            course = _along_an_arc(leg, azimuth, heading, arc, _hand_towards(heading, ahead) or usual_hand)
        found.append(course)
        if leg.reaches or not leg.is_empty:
            heading = course.azimuth + (math.degrees(course.arc[0]) / 2 * course.arc[1] if course.arc else 0)
    return found


def _turned(leg: Leg, heading: float | None, turns_are_interior: bool, usual_hand: int) -> float:
    """A text with no bearing at all starts northwards."""
    if heading is None:
        return math.nan if leg.is_empty else 0
    turn = leg.find(*TURNS)
    if turn is None:
        return math.nan
    is_deflection = turn.kind == "turn" and not turns_are_interior
    angle = turn.value if is_deflection else turn.value - 180 if turn.kind == "exterior" else 180 - turn.value
    return heading + (leg.hand() * (angle if is_deflection else abs(angle)) if leg.hand() else usual_hand * angle)


def _hand_towards(heading: float | None, ahead: float) -> int:
    """The way to turn from one azimuth to the next; 0 if either is unknown."""
    sine = math.sin(math.radians(ahead - heading)) if heading is not None else math.nan
    return 1 if sine > 0 else -1 if sine < 0 else 0


def _along_an_arc(leg: Leg, azimuth: float, heading: float | None, arc: tuple[float, float], usual_hand: int) -> Course:
    """A stated bearing is the chord's. With none, the arc goes on from the side before without a corner."""
    radius, angle = arc
    hand = leg.hand(leg.find("curve")) or leg.hand() or usual_hand
    if not leg.bearing:
        azimuth = (heading or 0) + hand * math.degrees(angle) / 2
    return Course(azimuth % 360, chord_of(radius, angle), (angle, hand))
