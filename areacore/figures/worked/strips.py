"""Danielsen's strip between one side and the equator, and the sum of a ring's strips.

A calculator cannot integrate, so the lines use Simpson's rule, for Δω and then for the strip. They are held to
`PartialAreas`: a side too long for that rule to give the same digits is halved until its first piece does.
"""

import math
from dataclasses import dataclass

import numpy as np

from areacore.earth.authalic import authalic_sphere
from areacore.earth.ellipsoid import WGS84
from areacore.figures.worked.working import Line, Working
from areacore.methods.danielsen import PartialAreas
from areacore.methods.poles import Turns
from areacore.rings.geodesics import Geodesics
from areacore.rings.ring import Ring
from areacore.wording import translatable

_SERIES = "{y} + 2/3 * {y}^3 - {y}^5 / 15 + 4/105 * {y}^7 - 8/315 * {y}^9 + 64/3465 * {y}^11"
_MOST_HALVINGS = 24
# The start, the middle and the end of a side.
_PLACES = ("1", "m", "2")


@dataclass(frozen=True)
class Strip:
    """The lines for the first of a side's equal pieces. Most sides are one piece."""

    lines: list[Line]
    pieces: int


def strip(working: Working, ring: Ring, index: int) -> Strip:
    """For the side that leaves a corner, from a and f."""
    working.work("b", "a * (1 - f)", "m", 3, translatable("The radius at the poles"))
    working.work("e", "sqrt(f * (2 - f))", about=translatable("The first and second eccentricities"))
    working.work("e′", "e / (1 - f)")
    constants = working.take()
    side, start = Geodesics.of(ring, WGS84, np.array([index])), ring.point(index)
    for halvings in range(_MOST_HALVINGS + 1):
        (lon,), (lat,) = side.at(np.array([0]), np.array([0.5**halvings]))
        exact = PartialAreas(Ring(np.array([start[0], lon]), np.array([start[1], lat])), WGS84).by_side[0]
        simpson, lines = _by_simpson(working, start, (lon, lat)), working.take()
        if math.isclose(simpson, exact, rel_tol=2e-11, abs_tol=1e-4):
            break
    return Strip(constants + lines, 2**halvings)


def ring_area(working: Working, name: str, ring: Ring, strips: PartialAreas) -> None:
    """What the strips leave when they are added."""
    sides = strips.by_side
    working.given("S_plus", math.fsum(sides[sides > 0]), "m²", 3, translatable("The sum of the positive strips"))
    working.given("S_minus", math.fsum(sides[sides < 0]), "m²", 3, translatable("The sum of the negative strips"))
    text, about = "abs(S_plus + S_minus)", translatable("What does not cancel")
    whole = authalic_sphere(WGS84).area
    if Turns(ring).circles_pole():
        working.given("H", whole / 2, "m²", 3, translatable("Half of the ellipsoid: 2πR²"))
        text, about = f"H - {text}", translatable("Round a pole, the strips cover the rest of the hemisphere")
    elif abs(sides.sum()) > whole / 2:
        working.given("W", whole, "m²", 3, translatable("The whole ellipsoid: 4πR²"))
        text, about = f"W - {text}", translatable("Round both poles, the strips cover the rest of the Earth")
    working.add_up(name, text, "m²", 3, about)


def _by_simpson(working: Working, start: tuple[float, float], end: tuple[float, float]) -> float:
    for place, (lon, lat) in (("1", start), ("2", end)):
        working.know(f"λ°_{place}", lon, 9)
        working.know(f"φ°_{place}", lat, 9)
    reduced = "atan((1 - f) * tan(φ°_{} * (π / 180)))"
    working.work("u_1", reduced.format(1), "rad", 9, translatable("The reduced latitude at the side's start and end"))
    working.work("u_2", reduced.format(2), "rad", 9)
    east = end[0] - start[0]
    across_180 = "" if abs(east) <= 180 else " - 360" if east > 0 else " + 360"
    working.add_up("Δλ°", f"λ°_2 - λ°_1{across_180}", "", 11, translatable("How far east the side goes"))
    working.work("Δλ", "Δλ° * (π / 180)", "rad")
    about = translatable("A first value for the turn on the auxiliary sphere, from the mean latitude")
    working.work("u_0", "(u_1 + u_2) / 2", "rad", 9, about)
    working.work("Δω_0", "Δλ / sqrt(1 - e^2 * cos(u_0)^2)", "rad")
    working.work(
        "u_m",
        "atan((tan(u_1) + tan(u_2)) / (2 * cos(Δω_0 / 2)))",
        "rad",
        9,
        translatable("The reduced latitude halfway"),
    )
    _at_each_place(working, "w", "sqrt(1 - e^2 * cos(u_{place})^2)", translatable("How fast λ grows with ω"))
    working.work("Δω", "6 * Δλ / (w_1 + 4 * w_m + w_2)", "rad", about=translatable("The turn, by Simpson's rule"))
    _at_each_place(working, "y", "e′ * sin(u_{place})", translatable("The variable of Danielsen's series"))
    _at_each_place(working, "F", _SERIES.replace("{y}", "y_{place}"), translatable("Danielsen's series"))
    return working.work(
        "S",
        "b^2 / e′ * (Δω / 6) * (F_1 + 4 * F_m + F_2)",
        "m²",
        3,
        translatable("The strip: (b²/e′) ∫ F dω, by Simpson's rule"),
    )


def _at_each_place(working: Working, letter: str, text: str, about: str) -> None:
    for place in _PLACES:
        working.work(f"{letter}_{place}", text.format(place=place), "", 13, about if place == _PLACES[0] else "")
