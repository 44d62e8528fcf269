"""What each person in a room is told, by socket or by polling. A pupil is told nothing of another pupil."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from arealambert.rooms.limits import limits_json
from arealambert.rooms.models import Pupil, Room
from arealambert.rooms.outlines import spread_of
from arealambert.web.address import is_only_here


class Seat(NamedTuple):
    """The columns of a `Pupil` that messages need. A whole class is read after each change, and models cost more."""

    number: int
    nickname: str
    guess: int | None
    hand_in: dict[str, Any] | None
    removed: bool


def seats_in(room: Room) -> list[Seat]:
    """In the order of joining."""
    return [Seat(*row) for row in room.pupils.values_list(*Seat._fields)]


def room_message(room: Room, site: str) -> dict[str, Any]:
    """For everyone. ``site`` is the address that links start with."""
    return {
        "type": "room",
        "code": room.code,
        "url": site + room.get_absolute_url(),
        "only_here": is_only_here(site),
        "expires_at": room.expires_at.isoformat(timespec="seconds"),
        "locked": room.locked,
        "collecting": room.collecting,
        "question": room.question,
        "limits": limits_json(),
    }


def pupil_message(pupil: Pupil | Seat) -> dict[str, Any]:
    """For that pupil."""
    return {
        "type": "me",
        "number": pupil.number,
        "nickname": pupil.nickname,
        "guess": pupil.guess,
        "hand_in": pupil.hand_in,
    }


def class_message(room: Room, seats: Iterable[Seat], present: frozenset[int]) -> dict[str, Any]:
    """For the teacher, who sees who has guessed, but not what."""
    pupils = [seat for seat in seats if not seat.removed]
    return {
        "type": "class",
        "pupils": [
            {
                "number": pupil.number,
                "nickname": pupil.nickname,
                "present": pupil.number in present,
                "guessed": pupil.guess is not None,
                "area_m2": pupil.hand_in and pupil.hand_in["area_m2"],
            }
            for pupil in pupils
        ],
        "present": sum(pupil.number in present for pupil in pupils),
        "counts": room.question and (room.question["counts"] or count_guesses(room.question["choices"], pupils)),
        "hand_ins_version": room.hand_ins_version,
        "statistics": spread_of([pupil.hand_in["area_m2"] for pupil in pupils if pupil.hand_in]),
    }


def count_guesses(choices: int, seats: Sequence[Seat]) -> list[int]:
    """How many chose each."""
    return [sum(seat.guess == choice for seat in seats) for choice in range(choices)]


def hand_ins_json(room: Room, after: int) -> dict[str, Any]:
    """For the teacher. An outline from version ``after`` or before comes without its geometry."""
    # Read after the room, so that an outline may be sent twice, but is never skipped.
    pupils = list(room.pupils.filter(hand_in__isnull=False).values("number", "nickname", "hand_in", "outline_version"))
    outlines = dict(room.pupils.filter(outline_version__gt=after).values_list("number", "outline"))
    hand_ins = []
    for pupil in pupils:
        entry = {"number": pupil["number"], "nickname": pupil["nickname"], **(pupil["hand_in"] or {})}
        if pupil["outline_version"] <= after:
            hand_ins.append(entry)
        elif outline := outlines.get(pupil["number"]):
            hand_ins.append({**entry, "geometry": outline})
    return {
        "version": room.hand_ins_version,
        "statistics": spread_of([entry["area_m2"] for entry in hand_ins]),
        "hand_ins": hand_ins,
    }
