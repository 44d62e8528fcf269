"""The comparison with a deed, in words. Needs no Django."""

from dataclasses import dataclass, replace

import areacore
from areacore.arrays import Floats
from areacore.deeds.area_check import AreaCheck
from areacore.methods.uncertainty import uncertainty
from areacore.units import UNITS, Unit
from arealambert.documents.phrases.amounts import Amount, Amounts


@dataclass(frozen=True)
class Row:
    """One kind of area and, if there is a deed, its difference from the deed's."""

    id: str
    title: str
    area: Amount
    gap: Amount | None
    gap_m2: Amount | None
    share: str | None


@dataclass(frozen=True)
class Comparison:
    """The first row is the true area's."""

    rows: list[Row]
    margin: str
    deed: str | None = None
    summary: str | None = None
    verdict: str | None = None
    explained: bool = True
    other_unit: str | None = None


def compare_with_deed(
    boundary: areacore.Boundary, deed: tuple[float, Unit] | None, sigma_m: float | Floats, amounts: Amounts
) -> Comparison:
    """The true, ground and UTM areas beside a deed's, which is given in m² with the unit that it uses."""
    wording, say = amounts.wording, amounts.wording.say
    deed_m2, unit = deed or (None, amounts.units[0])
    measured = areacore.measure(boundary, ["geodesic", "local", "utm"])
    titles = {"geodesic": say("True area"), "local": say("Ground area (SIGEF)"), "utm": say("UTM area (CAR)")}

    def row(id: str, m2: float) -> Row:
        area = amounts.area_in(m2, unit, 2 if unit.m2 < 100 else 4)
        if deed_m2 is None:
            return Row(id, titles[id], area, None, None, None)
        gap = round(m2 - deed_m2, 2)
        in_unit, in_m2 = (amounts.area_in(gap, each, 0, "+") for each in (unit, UNITS["m2"]))
        return Row(id, titles[id], area, in_unit, in_m2, amounts.percent(gap / deed_m2, "+"))

    rows = [row(id, m2) for id, m2 in measured.areas_m2.items() if m2 is not None]
    spread = uncertainty(boundary, sigma_m)
    margin = f"±{wording.significant(spread, 2)}\N{NO-BREAK SPACE}m² ({amounts.percent(spread / measured.area_m2)})"
    if deed_m2 is None:
        return Comparison(rows, margin)
    check = AreaCheck(measured.area_m2, deed_m2, spread)
    stated = f"{wording.number(deed_m2 / unit.m2, ',.12g')} {amounts.label(unit)}"
    if unit.m2 != 1:
        stated += f" ({amounts.exact(deed_m2)})"
    gaps = {id: abs(m2 - deed_m2) for id, m2 in measured.areas_m2.items() if m2 is not None}
    nearest = min(gaps, key=gaps.__getitem__)
    if gaps[nearest] < min(gaps["geodesic"] / 4, spread) and not check.passes_one_twentieth and nearest != "geodesic":
        return Comparison(rows, margin, stated, *_another_kind(nearest, gaps, amounts))
    summary, verdict = _summary(check, unit, amounts), _verdict(check, amounts)
    return Comparison(rows, margin, stated, summary, verdict, check.explained, _other_unit(check, unit, amounts))


def _another_kind(id: str, gaps: dict[str, float], amounts: Amounts) -> tuple[str, str]:
    """The summary and the verdict for a deed that states the ground area or UTM's."""
    say, near = amounts.wording.say, str(amounts.rough(gaps[id]))
    summary = (
        say("The deed agrees with the ground area, the one that SIGEF certifies, to {amount}.", amount=near)
        if id == "local"
        else say("The deed agrees with the UTM area, the one that CAR states, to {amount}.", amount=near)
    )
    return summary, say(
        "The true area differs by {amount} because it is another kind of area, and that does not pass 5% "
        "of the deed's.",
        amount=str(amounts.rough(gaps["geodesic"])),
    )


def _other_unit(check: AreaCheck, unit: Unit, amounts: Amounts) -> str | None:
    """A deed often says only "alqueires", which are of four sizes."""
    rivals = {other: replace(check, deed=check.deed / unit.m2 * other.m2) for other in UNITS.values()}
    best = min(rivals, key=lambda other: abs(rivals[other].share))
    if not check.passes_one_twentieth or rivals[best].passes_one_twentieth:
        return None
    return amounts.wording.say(
        "Check the deed's unit. If it means {unit} ({size} each), the difference is only {percent}.",
        unit=amounts.label(best),
        size=amounts.size(best),
        percent=amounts.percent(abs(rivals[best].share)),
    )


def _summary(check: AreaCheck, unit: Unit, amounts: Amounts) -> str:
    gap, say = round(abs(check.difference), 2), amounts.wording.say
    if not gap:
        return say("The land has the area that the deed says.")
    others = amounts.percent(abs(check.share))
    if unit.m2 != 1:
        others = f"{amounts.area_in(gap, UNITS['m2'], 0)}; {others}"
    amount = f"{amounts.area_in(gap, unit, 0)} ({others})"
    if check.difference > 0:
        return say("The land is {amount} larger than the deed says.", amount=amount)
    return say("The land is {amount} smaller than the deed says.", amount=amount)


def _verdict(check: AreaCheck, amounts: Amounts) -> str:
    say = amounts.wording.say
    if check.explained and check.passes_one_twentieth:
        return say("The difference passes 5% of the deed's area, but so rough a drawing can explain it.")
    if check.explained:
        return say("The drawing can explain the difference, and it does not pass 5% of the deed's area.")
    if check.passes_one_twentieth:
        return say("The difference is more than the drawing can explain, and it passes 5% of the deed's area.")
    return say("The difference is more than the drawing can explain, but it does not pass 5% of the deed's area.")
