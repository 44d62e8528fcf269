"""The sides that a stretch of tokens states: each direction with its length, in either order."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from areacore.deeds.tokens import Token

TURNS = ("turn", "interior", "exterior")
_OF_A_SIDE = {"bearing", "length", "radius", "chord", "central", *TURNS}
_HAND_REACH = 80


@dataclass(slots=True, eq=False)
class Leg:
    """What the text says of one side. Any of it may be missing."""

    start: int
    end: int
    bearing: Token | None = None
    length: Token | None = None
    reaches: Token | None = None
    """The name of the corner that it ends at, or the words that say it is the first."""
    others: list[Token] = field(default_factory=list)

    def find(self, *kinds: str) -> Token | None:
        """Its first other token of these kinds."""
        for each in self.others:
            if each.kind in kinds:
                return each
        return None

    @property
    def is_empty(self) -> bool:
        """Whether it has no number at all."""
        return not (self.bearing or self.length or self.find("radius", "chord"))

    @property
    def is_arc(self) -> bool:
        """Whether it is said to be curved, and not only to end where a curve does."""
        return bool(
            self.find("radius", "central") or (self.find("curve") and not self.find("straight") and not self.bearing)
        )

    @property
    def winds(self) -> bool:
        """Whether it is said to follow a river, a ridge or the like."""
        return bool(self.find("winding") and not self.find("straight"))

    def hand(self, after: Token | None = None) -> int:
        """1 for right and −1 for left, by the first such word, or the first just after a token. Else 0."""
        hands = (each for each in self.others if each.kind in ("right", "left"))
        found = next((each for each in hands if not after or 0 <= each.start - after.end < _HAND_REACH), None)
        return 0 if found is None else 1 if found.kind == "right" else -1


def legs_in(tokens: Sequence[Token], text: str) -> list[Leg]:
    """In order. A corner that is reached with no numbers has an empty leg."""
    return [leg for clause in _clauses(tokens) for group in _by_arrival(clause, text) for leg in _legs(group, text)]


def reached(tokens: Sequence[Token], at: int, text: str) -> bool:
    """Whether this token is a name or closing words that an arrival leads to: "até o marco 2"."""
    token = tokens[at]
    if token.kind not in ("name", "closing"):
        return False
    for before in reversed(tokens[max(0, at - 3) : at]):
        if before.kind == "arrival":
            between = text[before.end : token.start]
            return len(between) < (22 if token.weak else 120) or _leads_its_position(tokens, at)
        if before.kind in ("name", "stop", "departure", "position", "start", "length", "bearing"):
            break
    return False


def _leads_its_position(tokens: Sequence[Token], at: int) -> bool:
    return any(each.kind == "position" and each.start < tokens[at].start for each in tokens[at + 1 : at + 2])


def _clauses(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    """A clause ends at the first stop or departure after an arrival."""
    clause: list[Token] = []
    arrived = False
    for token in tokens:
        if arrived and token.kind in ("stop", "departure"):
            yield clause
            clause, arrived = [], False
        clause.append(token)
        arrived = arrived or token.kind == "arrival"
    yield clause


def _by_arrival(clause: list[Token], text: str) -> list[list[Token]]:
    """A clause that reaches several corners is cut after each but the last."""
    names = [at + 1 for at in range(len(clause)) if reached(clause, at, text) and not _is_named_next(clause, at)]
    return [clause[start:end] for start, end in pairwise([0, *names[:-1], len(clause)])]


def _is_named_next(clause: list[Token], at: int) -> bool:
    """As in "até o ponto inicial P1"."""
    return clause[at].kind == "closing" and any(each.kind == "name" for each in clause[at + 1 : at + 2])


def _legs(group: list[Token], text: str) -> list[Leg]:
    if not group:
        return []
    ends = [each for at, each in enumerate(group) if reached(group, at, text)]
    goal = next((each for each in ends if each.kind == "name"), ends[0] if ends else None)
    legs = _paired(group)
    if not legs and (goal or any(each.kind in ("arrival", "winding", "radius", "chord") for each in group)):
        legs = [Leg(group[0].start, group[-1].end)]
    elif (
        goal
        and goal.kind == "closing"
        and any(each.kind == "stop" and legs[-1].end <= each.start < goal.start for each in group)
    ):
        legs.append(Leg(goal.start, goal.end))  # "…; o último lado une esse ponto ao vértice de partida"
    if legs:
        _share_out(group, legs)
        arriving = next((leg for leg in reversed(legs) if goal and leg.start <= goal.start), legs[0])
        arriving.reaches = goal
    return legs


def _share_out(group: list[Token], legs: list[Leg]) -> None:
    """Give each other token to the leg of its sentence, and widen the leg to its words."""
    at, passed_stop = 0, False
    cores = [(leg.start, leg.end) for leg in legs]
    for token in group:
        while at + 1 < len(legs) and token.start >= cores[at][1]:
            goes_with_last = token.kind in ("radius", "chord", "central", "arrival", "name") and not passed_stop
            if goes_with_last and token.start < cores[at + 1][0]:
                break
            at, passed_stop = at + 1, False
        passed_stop = passed_stop or (token.kind in ("stop", "departure") and token.start >= cores[at][1])
        leg = legs[at]
        if token is not leg.bearing and token is not leg.length:
            leg.others.append(token)
        if token.kind in _OF_A_SIDE or (
            token.kind in ("arrival", "name", "departure") and abs(token.start - cores[at][0]) < 200
        ):
            leg.start, leg.end = min(leg.start, token.start), max(leg.end, token.end)


def _paired(group: list[Token]) -> list[Leg]:
    """Weak tokens count only where they make the bearings and the lengths equal in number."""
    bearings, lengths = ([each for each in group if each.kind == kind] for kind in ("bearing", "length"))
    sure_bearings, sure_lengths = ([each for each in found if not each.weak] for found in (bearings, lengths))
    choices = [(b, d) for d in (sure_lengths, lengths) for b in (sure_bearings, bearings)]
    stops = [at for at, each in enumerate(group) if each.kind == "stop"]
    for directions, distances in choices:
        if directions and len(directions) == len(distances):
            return [_leg(*pair) for pair in zip(directions, distances, strict=True)]
    if stops and len(bearings) + len(lengths) > 1:
        parts = (group[start + 1 : end] for start, end in pairwise([-1, *stops, len(group)]))
        return [leg for part in parts for leg in _paired(part)]
    return _nearest_pairs(sorted([*sure_bearings, *sure_lengths], key=lambda each: each.start))


def _nearest_pairs(measures: list[Token]) -> list[Leg]:
    """Where the counts differ, the bearings and lengths that stand closest together pair off first."""
    gaps = sorted(
        (second.start - first.end, at)
        for at, (first, second) in enumerate(pairwise(measures))
        if first.kind != second.kind
    )
    partners: dict[int, int] = {}
    for _, at in gaps:
        if at not in partners and at + 1 not in partners:
            partners[at], partners[at + 1] = at + 1, at
    legs = []
    for at, token in enumerate(measures):
        if partners.get(at, at) >= at:
            pair = {each.kind: each for each in (token, measures[partners.get(at, at)])}
            legs.append(_leg(pair.get("bearing"), pair.get("length")))
    return legs


def _leg(bearing: Token | None, length: Token | None) -> Leg:
    given = [each for each in (bearing, length) if each]
    return Leg(min(each.start for each in given), max(each.end for each in given), bearing, length)
