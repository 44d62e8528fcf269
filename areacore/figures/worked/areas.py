"""Gauss's shoelace formula for one side and its ring, and the sum of a boundary's rings."""

import math
from collections.abc import Mapping

from areacore.boundary import Boundary
from areacore.figures.steps import Shoelace
from areacore.figures.worked.working import Line, Working
from areacore.rings.plane import PlaneRing
from areacore.rings.ring import Ring
from areacore.wording import translatable

MOST_RINGS_LISTED = 12


def products(working: Working, plane: PlaneRing, index: int, axes: tuple[str, str] = ("x", "y")) -> list[Line]:
    """P and Q for the side that leaves a corner."""
    x, y = axes
    for subscript, at in (("1", 0), ("i", index), ("next", (index + 1) % len(plane.x))):
        working.know(f"{x}_{subscript}", plane.x[at], 3)
        working.know(f"{y}_{subscript}", plane.y[at], 3)
    for subscript, about in (
        ("i", translatable("The corner, measured from the first one")),
        ("next", translatable("The next corner, measured from the first one")),
    ):
        working.add_up(f"{x}′_{subscript}", f"{x}_{subscript} - {x}_1", "m", 3, about)
        working.add_up(f"{y}′_{subscript}", f"{y}_{subscript} - {y}_1", "m", 3)
    working.work("P", f"{x}′_i * {y}′_next", "m²", 3, translatable("The side's two products"))
    working.work("Q", f"{x}′_next * {y}′_i", "m²", 3)
    return working.take()


def shoelace_area(working: Working, name: str, shoelace: Shoelace, about: str = "") -> None:
    """A ring's area, from the sums of its products."""
    working.know("ΣP", math.fsum(shoelace.forward), 3)
    working.know("ΣQ", math.fsum(shoelace.backward), 3)
    working.add_up(name, "abs(ΣP - ΣQ) / 2", "m²", 3, about or translatable("Half the difference of the two sums"))


def ring_name(boundary: Boundary, ring: Ring, whole: str) -> str:
    """What a ring's area is called: A₁, A₂ and so on, or the name of the whole if it is the only ring."""
    rings = list(boundary.rings())
    return whole if len(rings) == 1 else f"A_{rings.index(ring) + 1}"


def net_area(working: Working, name: str, boundary: Boundary, areas: Mapping[Ring, float]) -> None:
    """The parts less the holes. A single ring needs no such line."""
    if len(areas) == 1:
        return
    outlines = {part[0] for part in boundary.parts}
    if len(areas) <= MOST_RINGS_LISTED:
        terms = []
        for number, ring in enumerate(boundary.rings(), 1):
            working.know(f"A_{number}", areas[ring], 3)
            terms += ["+" if ring in outlines else "-", f"A_{number}"]
        text = " ".join(terms[1:])
    else:
        parts = math.fsum(area for ring, area in areas.items() if ring in outlines)
        holes = math.fsum(area for ring, area in areas.items() if ring not in outlines)
        working.given("ΣA", parts, "m²", 3, translatable("All the parts"))
        working.given("ΣH", holes, "m²", 3, translatable("All the holes"))
        text = "ΣA - ΣH"
    working.add_up(name, text, "m²", 3, translatable("The parts, less the holes"))


def gap_to_true_area(working: Working, true_area: float) -> None:
    """How far the area called A is from the true one."""
    working.given("T", true_area, "m²", 3, translatable("The true area, which step 6 confirms"))
    working.add_up("ΔA", "A - T", "m²", 3, translatable("What the straight sides add or lose"))
