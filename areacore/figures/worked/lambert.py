"""One corner's way to Lambert's plane (Gonçalves 2016, ch. 5), as `figures.steps` takes all of them."""

from areacore.earth.ellipsoid import WGS84
from areacore.figures.steps import ECCENTRICITY
from areacore.figures.worked.working import Line, Working
from areacore.projections.aspects import Aspect
from areacore.wording import translatable

_SERIES = "(1 + 2/3 * {0} + 3/5 * {0}^2 + 4/7 * {0}^3)"
# k, x and y. The others are the centred aspect's formulas with β₀ = 0 or ±90°, and λ₀ = 0.
_PLANES = {
    "centred": (
        "sqrt(2 / (1 + sin(β_0) * sin(β) + cos(β_0) * cos(β) * cos(Δλ)))",
        "R * k * cos(β) * sin(Δλ)",
        "R * k * (cos(β_0) * sin(β) - sin(β_0) * cos(β) * cos(Δλ))",
    ),
    "equatorial": ("sqrt(2 / (1 + cos(β) * cos(λ)))", "R * k * cos(β) * sin(λ)", "R * k * sin(β)"),
    "north": ("sqrt(2 / (1 + sin(β)))", "R * k * cos(β) * sin(λ)", "-(R * k * cos(β) * cos(λ))"),
    "south": ("sqrt(2 / (1 - sin(β)))", "R * k * cos(β) * sin(λ)", "R * k * cos(β) * cos(λ)"),
}


def radians(working: Working, point: tuple[float, float]) -> list[Line]:
    """λ and φ."""
    working.know("λ°", point[0], 9)
    working.know("φ°", point[1], 9)
    working.work("λ", "λ° * (π / 180)", "rad", 9, translatable("The corner's longitude"))
    working.work("φ", "φ° * (π / 180)", "rad", 9, translatable("The corner's latitude"))
    return working.take()


def authalic(working: Working) -> list[Line]:
    """R, and β from φ."""
    working.given("a", WGS84.a, "m", about=translatable("The equator's radius, in WGS84"))
    working.work("f", "1 / 298.257223563", about=translatable("The flattening"))
    working.work("e", "sqrt(f * (2 - f))", "", 9, translatable("The eccentricity, rounded as in the thesis"))
    working.know("e", ECCENTRICITY)
    working.work("q_p", "1 + (1 - e^2) / (2 * e) * ln((1 + e) / (1 - e))", about=translatable("q at the pole"))
    working.work("R", "a * sqrt(q_p / 2)", "m", 3, translatable("The sphere's radius"))
    working.work("t", "e^2 * sin(φ)^2", decimals=12)
    working.work(
        "q",
        f"2 * (1 - e^2) * sin(φ) * {_SERIES.format('t')}",
        decimals=9,
        about=translatable("q at the corner, by the thesis's series of four terms"),
    )
    working.work(
        "q_90",
        "2 * (1 - e^2) * (1 + 2/3 * e^2 + 3/5 * e^4 + 4/7 * e^6)",
        about=translatable("The same four terms at the pole"),
    )
    _beta(working, "β", "q", translatable("The corner's latitude on the sphere"))
    return working.take()


def plane(working: Working, aspect: Aspect, centre: tuple[float, float]) -> list[Line]:
    """k, x and y, on the map whose centre is given in degrees."""
    if aspect == "centred":
        working.know("λ°_0", centre[0], 9)
        working.know("φ°_0", centre[1], 9)
        working.work("λ_0", "λ°_0 * (π / 180)", "rad", 9, translatable("The parcel's centre, through steps 1 and 2"))
        working.work("φ_0", "φ°_0 * (π / 180)", "rad", 9)
        working.work("t_0", "e^2 * sin(φ_0)^2", decimals=12)
        working.work("q_0", f"2 * (1 - e^2) * sin(φ_0) * {_SERIES.format('t_0')}", decimals=9)
        _beta(working, "β_0", "q_0")
        working.add_up("Δλ", "λ - λ_0", "rad", 11, translatable("How far east of the centre the corner is"))
    pole = "north" if centre[1] > 0 else "south"
    k, x, y = _PLANES[pole if aspect == "polar" else aspect]
    working.work("k", k, about=translatable("The stretch that keeps the areas"))
    working.work("x", x, "m", 3, translatable("The corner on the map"))
    working.work("y", y, "m", 3)
    return working.take()


def _beta(working: Working, name: str, q: str, about: str = "") -> None:
    # At a pole, the two series can differ in their last bit, and no angle has a sine over 1.
    limit = working.value("q_90")
    working.know(q, max(-limit, min(working.value(q), limit)), 9)
    working.work(name, f"asin({q} / q_90)", "rad", 9, about)
