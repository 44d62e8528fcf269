"""One corner's way to the UTM grid, by Krüger's series (Karney 2011), and the correction of the grid's area.

The series stops at n⁴, which is within a micrometre of `TransverseMercator` inside a zone.
"""

from areacore.boundary import Boundary
from areacore.earth.ellipsoid import WGS84
from areacore.figures.worked.working import Line, Working
from areacore.methods.utm import centre_on_grid
from areacore.methods.utm_reduced import mean_scale
from areacore.projections.utm import CENTRAL_SCALE, UtmZone
from areacore.wording import translatable

_COEFFICIENTS = (
    "n / 2 - 2/3 * n^2 + 5/16 * n^3 + 41/180 * n^4",
    "13/48 * n^2 - 3/5 * n^3 + 557/1440 * n^4",
    "61/240 * n^3 - 103/140 * n^4",
    "49561/161280 * n^4",
)


def grid(working: Working, zone: UtmZone) -> list[Line]:
    """E, N and k, from a, f, λ and φ."""
    working.know("Z", zone.number)
    working.work("λ_0", "(6 * Z - 183) * (π / 180)", "rad", 9, translatable("The central meridian of zone Z"))
    working.add_up("Δλ", "λ - λ_0", "rad", 10)
    working.given("k_0", CENTRAL_SCALE, about=translatable("The scale on that meridian"))
    working.work("e", "sqrt(f * (2 - f))", about=translatable("The ellipsoid's constants, for Krüger's series"))
    working.work("n", "f / (2 - f)")
    working.work("B", "a / (1 + n) * (1 + n^2 / 4 + n^4 / 64)", "m", 3)
    for number, text in enumerate(_COEFFICIENTS, 1):
        working.work(f"α_{number}", text, decimals=14)
    working.work(
        "τ",
        "sinh(atanh(sin(φ)) - e * atanh(e * sin(φ)))",
        decimals=9,
        about=translatable("The corner on a sphere that keeps the angles, and on its map"),
    )
    working.work("ξ", "atan(τ / cos(Δλ))", "rad", 9)
    working.work("η", "atanh(sin(Δλ) / sqrt(1 + τ^2))", decimals=10)
    east, north = _terms("α_{j} * cos({m} * ξ) * sinh({m} * η)"), _terms("α_{j} * sin({m} * ξ) * cosh({m} * η)")
    working.work("E", f"500000 + k_0 * B * (η + {east})", "m", 3, translatable("The corner on the grid"))
    working.work("N", f"{'10000000 + ' if zone.south else ''}k_0 * B * (ξ + {north})", "m", 3)
    working.work(
        "p",
        "1 + " + _terms("{m} * α_{j} * cos({m} * ξ) * cosh({m} * η)"),
        about=translatable("The scale at the corner"),
    )
    working.work("r", _terms("{m} * α_{j} * sin({m} * ξ) * sinh({m} * η)"), decimals=12)
    working.work("k", "k_0 * (B / a) * sqrt((1 + (1 - e^2) * tan(φ)^2) * (p^2 + r^2) / (τ^2 + cos(Δλ)^2))", "", 9)
    return working.take()


def corrections(working: Working, boundary: Boundary) -> list[Line]:
    """The area called A_UTM, divided by k² in Oliveira's two ways."""
    centre, count = centre_on_grid(boundary, WGS84)[1], boundary.vertex_count
    working.given("k_c", centre, "", 9, translatable("k at the parcel's centre, by the same formulas"))
    working.work("A_c", "A_UTM / k_c^2", "m²", 3, translatable("The area, corrected by k at the centre"))
    working.know("Σk", mean_scale(boundary, WGS84) * count, 9)
    working.know("m", count)
    working.work("k_m", "Σk / m", "", 9, translatable("The mean of k over the m corners"))
    working.work("A_m", "A_UTM / k_m^2", "m²", 3, translatable("The area, corrected by the mean k"))
    return working.take()


def _terms(term: str) -> str:
    return " + ".join(term.format(j=j, m=2 * j) for j in range(1, len(_COEFFICIENTS) + 1))
