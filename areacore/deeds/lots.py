"""A town lot that is given by its front, its back and its two sides, with no direction."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from areacore.deeds.legs import Leg
from areacore.deeds.outline import Outline, Worked
from areacore.deeds.plain import PlainText
from areacore.deeds.planes import measured_along, vector
from areacore.deeds.spellings import LOT_SIDES, named, pattern
from areacore.deeds.tokens import Token
from areacore.deeds.walks import Stop, Walk
from areacore.wording import translatable

_SIDE = pattern(rf"\b{named(LOT_SIDES)}\b")
# "12 m (doze metros) de frente", "30 m de extensão pelo lado direito", "12 m ao norte"
_LEADS_TO_ITS_SIDE = pattern(
    r"\.?(?: ?\([^()]{1,120}\))?,?(?: metros)?(?: lineares| de (?:extensao|largura|comprimento)(?=,? (?:ao|n[ao]s?|"
    r"pel[ao]|d[aeo]|em) ),?| de frente(?=,? (?:ao? )?(?:norte|sul|leste|oeste)),?)?"
    r"(?: (?:de|d[ao]s?|n[ao]s?|pel[ao]s?|em|aos?|a|para [oa]|por)(?: (?:sua|seu|linha d[eao]s?|lado(?= (?:norte|sul|"
    r"leste|oeste))|divisa d[eo]s?))?)? ?"
)
_SAME_AT_THE_BACK = pattern(
    r"(?:igual|mesma|identica) (?:medida|metragem|largura|extensao|dimensao)|frente e (?:de |nos? )?fundos?"
)
_BY = pattern(r"\.?(?: ?\([^()]{1,120}\))?,? ?(?:x|por) ?")
_OF_LAND = pattern(r"lote|terreno|imovel|area|med[ie]|frente|fundos|\blot\b")
_SQUARE = pattern(r"retangul|rectang|forma(?:to)? (?:regular|quadrad)")
_COMPASS = {"north", "south", "east", "west"}
_APART, _MOST_LENGTHS = 500, 4


def lots_in(tokens: Sequence[Token], plain: PlainText) -> list[Outline]:
    """Each group of lengths that names every side of a lot once."""
    lengths = [each for each in _with_bare_pairs(tokens, plain) if each.kind == "length" and not each.weak]
    found, at = [], 0
    while at < len(lengths):
        for count in range(_MOST_LENGTHS, 1, -1):
            group = lengths[at : at + count]
            near = len(group) == count and all(second.start - first.end < _APART for first, second in pairwise(group))
            sides = _four_sides(group, lengths[at - 1].end if at else 0, plain) if near else None
            if (
                sides
                and not _MORE_SIDES.search(plain.text, max(0, group[0].start - 100), group[-1].end + 60)
                and not _has_more(lengths, at, count, plain)
                and (lot := quadrilateral(sides, plain))
            ):
                found.append(lot)
                at += count - 1
                break
        at += 1
    return found


def _with_bare_pairs(tokens: Sequence[Token], plain: PlainText) -> list[Token]:
    """In "12 x 30 m", the first number has the second's unit."""
    found = list(tokens)
    for at, (first, second) in enumerate(pairwise(tokens)):
        if first.kind == "number" and second.kind == "length" and _BY.fullmatch(plain.text, first.end, second.start):
            found[at] = Token("length", first.start, first.end, first.value, first.step)
    return found


def _has_more(lengths: Sequence[Token], at: int, count: int, plain: PlainText) -> bool:
    """Whether a neighbouring length is of the same sentence, and so of a lot with more sides than these."""
    gaps = [(first.end, second.start) for first, second in pairwise(lengths[max(at - 1, 0) : at + 1])]
    gaps += [(first.end, second.start) for first, second in pairwise(lengths[at + count - 1 : at + count + 1])]
    return any(end - start < 150 and not _NEXT_LOT.search(plain.text, start, end) for start, end in gaps)


_NEXT_LOT = pattern(r"[.;:] (?-i:[A-Z]|[IVX]+ -)|\n[a-z\d]{1,2}\)|\barea\b|m2|dist[ae]|esquina")
# A lot that is flat but for this share of its perimeter is flat.
_ROUNDING = 1e-7
_MORE_SIDES = pattern(r"segmentos|quebrada|chanfro|curva|martelo")


def _four_sides(group: Sequence[Token], floor: int, plain: PlainText) -> list[Token] | None:
    """Front, one side, back and the other side."""
    said: dict[str, Token] = {}
    for at, token in enumerate(group):
        following = group[at + 1].start if at + 1 < len(group) else token.end + 80
        side, floor = _side_of(token, floor, following, said, plain.text)
        if len(group) == 2 and _BY.fullmatch(plain.text, group[0].end, group[1].start):
            is_land = _OF_LAND.search(plain.text, max(0, group[0].start - 60), group[1].end + 20)
            side = ("front", "depth")[at] if is_land or len(plain.text) < 60 else None
        if side is None:
            return None
        said[side] = token
    if "front" in said and "back" in said and len(said) == 2:  # "10 m de frente por 30 m de fundos"
        said["depth"] = said.pop("back")
    if "front" in said and "depth" in said and (len(said) == 2 or "back" in said):
        return [said["front"], said["depth"], said.get("back", said["front"]), said["depth"]]
    if "front" in said and _SAME_AT_THE_BACK.search(
        plain.text, group[0].start - min(group[0].start, 40), group[-1].end + 80
    ):
        said.setdefault("back", said["front"])
    for order in (("front", "left", "back", "right"), ("south", "west", "north", "east")):
        if set(order) == set(said):
            return [said[side] for side in order]
    return None


def _side_of(token: Token, floor: int, ceiling: int, said: dict[str, Token], text: str) -> tuple[str | None, int]:
    """The side that a length is of, and where the words that it has used end."""
    lead = _LEADS_TO_ITS_SIDE.match(text, token.end, ceiling)
    before = [
        each for each in _SIDE.finditer(text, max(floor, token.start - 200), token.start) if each.lastgroup not in said
    ]
    after = lead and _SIDE.match(text, lead.end(), ceiling)
    labelled = before and lead and _is_labelled(token.start - before[-1].end(), lead[0])
    by_compass = [each for each in before if each.lastgroup in _COMPASS] if set(said) & _COMPASS else []
    if by_compass and not (after and after.lastgroup in _COMPASS):
        return by_compass[-1].lastgroup, token.end
    if after and after.lastgroup not in said and not labelled:
        return after.lastgroup, after.end()
    named_sides = [each for each in before if each.lastgroup != "depth"] or before
    return (named_sides[-1].lastgroup if named_sides else None), token.end


def _is_labelled(gap: int, lead: str) -> bool:
    """As in "Frente: 12 m, fundos: 10 m", where the side named after a length is the next one's."""
    return gap < 25 and ("," in lead or not lead.strip())


def quadrilateral(sides: Sequence[Token], plain: PlainText) -> Outline | None:
    """Four lengths fix no shape. The one taken encloses the most, and is a rectangle where they allow one."""
    a, b, c, d = lengths = [each.value for each in sides]
    if min(min(lengths), sum(lengths) - 2 * max(lengths)) <= _ROUNDING * sum(lengths):
        return None
    # The corners of the largest lie on a circle, so opposite angles add up to 180°.
    second = math.degrees(math.acos((a * a + b * b - c * c - d * d) / (2 * (a * b + c * d))))
    third = math.degrees(math.acos((b * b + c * c - d * d - a * a) / (2 * (b * c + d * a))))
    azimuths = np.cumsum([270, 180 - second, 180 - third]).tolist()
    points = np.cumsum([np.zeros(2), *map(vector, azimuths, lengths)], axis=0)
    legs = [Leg(each.start, each.end, length=each) for each in sides]
    outline = Outline(
        Walk(sorted(sides, key=lambda each: each.start), [Stop(point=each) for each in points], legs, True), plain
    )
    for leg, azimuth, length in zip(
        legs, measured_along(np.roll(points, -1, axis=0) - points).azimuths.tolist(), lengths, strict=True
    ):
        outline.worked[leg] = Worked(round(azimuth, 9) % 360, length, computed=True)
    outline.looseness_m, first = min(*(each.step for each in sides), 0.1) / 2, outline.walk.tokens[0]
    if (a, b) != (c, d):
        template = translatable(
            "The text gives four lengths and no angle, which fix no one shape. This is the largest that they can "
            "enclose."
        )
        outline.findings.append(outline.finding("shape_assumed", template))
    elif not _SQUARE.search(plain.text, max(0, first.start - 300), outline.walk.tokens[-1].end + 300):
        template = translatable("The text gives no angle, so the corners were taken to be square.")
        outline.findings.append(outline.finding("shape_assumed", template))
    return outline
