"""The comparison with a deed, in words. Needs no Django."""

from dataclasses import dataclass

import areacore
from areacore.deed import DeedCheck, uncertainty
from areacore.units import UNITS, Unit
from arealambert.measuring.amounts import Amount, Amounts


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


def compare(
    boundary: areacore.Boundary, deed: tuple[float, Unit] | None, sigma_m: float, amounts: Amounts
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
    check = DeedCheck(measured.area_m2, deed_m2, spread)
    stated = f"{wording.number(deed_m2 / unit.m2, ',.12g')} {amounts.label(unit)}"
    if unit.m2 != 1:
        stated += f" ({amounts.exact(deed_m2)})"
    return Comparison(rows, margin, stated, _summary(check, unit, amounts), _verdict(check, amounts), check.explained)


def _summary(check: DeedCheck, unit: Unit, amounts: Amounts) -> str:
    gap, say = round(abs(check.difference), 2), amounts.wording.say
    if not gap:
        return say("The land has the area that the deed says.")
    others = [str(amounts.area_in(gap, UNITS["m2"], 0))] * (unit.m2 != 1) + [amounts.percent(abs(check.share))]
    amount = f"{amounts.area_in(gap, unit, 0)} ({'; '.join(others)})"
    if check.difference > 0:
        return say("The land is {amount} larger than the deed says.", amount=amount)
    return say("The land is {amount} smaller than the deed says.", amount=amount)


def _verdict(check: DeedCheck, amounts: Amounts) -> str:
    say = amounts.wording.say
    if check.explained and check.passes_one_twentieth:
        return say("The difference passes one twentieth of the deed's area, but so rough a drawing can explain it.")
    if check.explained:
        return say("The drawing can explain the difference, and it does not pass one twentieth of the deed's area.")
    if check.passes_one_twentieth:
        return say(
            "The difference is more than the drawing can explain, and it passes one twentieth of the deed's area."
        )
    return say(
        "The difference is more than the drawing can explain, but it does not pass one twentieth of the deed's area."
    )
