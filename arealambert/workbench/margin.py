"""The headline's margin of error, its digits, and what limits it. `results/margin.js` does the same in the browser."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace

from areacore import Boundary
from areacore.methods.uncertainty import SIGMAS_M, uncertainty
from areacore.units import Unit
from arealambert.documents.phrases.amounts import Amount, Amounts
from arealambert.parcels.land import Accuracy, CornerAccuracy


@dataclass(frozen=True)
class Margin:
    """How far the area can be trusted, and why no further."""

    m2: float | None
    """None where no corner was clicked or walked, and no accuracy was typed."""
    cause: str
    """What limits it most."""
    corners: int = 0
    """How many can be placed better, when they are the cause."""


def margin_of(boundary: Boundary, accuracy: Accuracy) -> Margin:
    """A boundary's margin. The cause is the one that is best mended first."""
    usual = accuracy.metres
    by: dict[str, list[float]] = defaultdict(list)
    for corner in accuracy.each_corner(boundary):
        by[_limit_of(corner, accuracy)].append(corner.sigma_m if corner else usual)
    by_hand = by["imagery"] + by["phone"]
    if not (by_hand or by["far"] or by["weak_signal"] or by["typed"]):
        return Margin(None, "unknown" if by["unknown"] else "survey")

    m2 = uncertainty(boundary, accuracy.sigmas(boundary))
    if by["far"] or by["weak_signal"]:
        cause = max("far", "weak_signal", key=lambda each: max(by[each], default=0))
        return Margin(m2, cause, len(by[cause]))
    if by["unknown"]:
        return Margin(m2, "partly_unknown")
    if (by["survey"] or by["typed"]) and max(by_hand, default=0) > usual:
        return Margin(m2, "by_hand", len(by_hand))
    return Margin(m2, next((cause for cause in ("typed", "phone") if by[cause]), "imagery"))


def _limit_of(corner: CornerAccuracy | None, accuracy: Accuracy) -> str:
    if corner is None:
        if accuracy.metres > SIGMAS_M.get(accuracy.source, math.inf):
            return "far"
        return "unknown" if accuracy.is_unknown else accuracy.source
    if corner.sigma_m <= SIGMAS_M[corner.source]:
        return corner.source
    return "weak_signal" if corner.source == "phone" else "far"


def area_within(m2: float, margin_m2: float | None, unit: Unit, amounts: Amounts) -> tuple[Amount, str]:
    """An area and its margin, both rounded at the margin's first or second digit."""
    plain = amounts.area_in(m2, unit)
    if not margin_m2:
        return plain, ""
    area, margin = m2 / unit.m2, margin_m2 / unit.m2
    usual = max(2, _first_place(area) + 2)
    # However wide the margin, the area keeps one digit.
    place = max(min(usual, _first_place(margin) + 1), _first_place(margin), _first_place(area))
    step = float(f"1e{-place}")

    def written(value: float) -> str:
        return amounts.wording.number(math.floor(value / step + 0.5) * step, f",.{max(place, 0)}f")

    return replace(plain, number=written(area)), written(margin)


def _first_place(value: float) -> int:
    """The decimal place of a number's first digit: 2 for 0.05, and −1 for 50."""
    return -int(f"{value:.9e}".partition("e")[2])
