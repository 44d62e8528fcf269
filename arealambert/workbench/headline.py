"""The headline of a saved parcel's page and of its link's preview. `results/headline-text.js` is the browser's."""

from dataclasses import dataclass

import areacore
from areacore.rings.heights import SENTENCES
from areacore.units import UNITS
from areacore.wording import Wording, translatable
from arealambert.documents.phrases.amounts import Amount, Amounts
from arealambert.documents.phrases.perimeters import perimeters
from arealambert.parcels.land import Accuracy
from arealambert.workbench.margin import area_within, margin_of

_WORDS = {
    "true_area": translatable("True area"),
    "perimeter": translatable("Perimeter"),
    "outer_perimeter": translatable("Outer perimeter (the fence)"),
    "holes_perimeter": translatable("Around the areas left out"),
    "ground": translatable("Ground area, the one SIGEF certifies:"),
    # By why there is no ground area.
    "heights_needed": translatable("The ground area needs this corner's height too, or the land's altitude."),
    "too_wide": translatable("The parcel curves too far round the Earth to lie on one level plane."),
    **SENTENCES,
    # By the margin's cause.
    "far": translatable("{count:,} corners were marked from far away. Moving them from close up narrows the margin."),
    "far_one": translatable("One corner was marked from far away. Moving it from close up narrows the margin."),
    "weak_signal": translatable(
        "{count:,} corners had a weak GPS signal. Moving them on the imagery, from close up, narrows the margin."
    ),
    "weak_signal_one": translatable(
        "One corner had a weak GPS signal. Moving it on the imagery, from close up, narrows the margin."
    ),
    "by_hand": translatable("{count:,} corners were marked by hand. Typing their coordinates narrows the margin."),
    "by_hand_one": translatable("One corner was marked by hand. Typing its coordinates narrows the margin."),
    "imagery": translatable("Imagery is good to about 2 m. A surveyor can narrow the margin."),
    "phone": translatable("A phone's GPS is good to about 5 m. Clear imagery or a surveyor can narrow the margin."),
    "typed": translatable("The margin is for corners good to {metres:,g} m. A finer survey narrows it."),
    "unknown": translatable("No margin of error is given: it is not known how exact the corners are."),
    "partly_unknown": translatable("The margin assumes 2 m for the corners that were not marked here."),
}


def headline_words(wording: Wording) -> dict[str, str]:
    """All that the headline can say, for the template and the script alike."""
    return {name: wording.translate(text) for name, text in _WORDS.items()}


@dataclass(frozen=True)
class Headline:
    """Worded and rounded."""

    words: dict[str, str]
    areas: list[Amount]
    margin: str
    """In the first area's unit; empty if there is none."""
    advice: str
    exact: Amount
    outer: Amount
    holes: Amount | None
    ground: Amount | None
    no_ground: str
    heights: str
    """Which heights the ground area rests on; empty if none is known."""

    @property
    def lines(self) -> list[str]:
        """The area in the first two units, as plain text."""
        first, *others = map(str, self.areas[:2])
        return [f"{first} ±\N{NO-BREAK SPACE}{self.margin}" if self.margin else first, *others]


def headline_of(boundary: areacore.Boundary, accuracy: Accuracy, amounts: Amounts) -> Headline:
    """Measure a boundary, and word the answer."""
    wording, words = amounts.wording, headline_words(amounts.wording)
    measured = areacore.measure(boundary, ["local"] if boundary.has_heights else [])
    margin, (outer_m, holes_m) = margin_of(boundary, accuracy), perimeters(boundary)
    rounded = [area_within(measured.area_m2, margin.m2, unit, amounts) for unit in amounts.units]
    advice = _WORDS.get(f"{margin.cause}_one" if margin.corners == 1 else margin.cause, "")
    ground, refusal = measured.areas_m2.get("local"), measured.refusals.get("local")
    return Headline(
        words,
        areas=[area for area, _ in rounded],
        margin=rounded[0][1],
        advice=advice and wording.say(advice, count=margin.corners, metres=accuracy.sigma_m),
        exact=amounts.exact(measured.area_m2),
        outer=amounts.length(outer_m),
        holes=amounts.length(holes_m) if holes_m else None,
        ground=amounts.area_in(ground, UNITS["ha"], 4) if ground else None,
        no_ground=refusal.worded(wording) if refusal else "",
        heights=heights.worded(wording) if (heights := boundary.heights_used.notice) else "",
    )
