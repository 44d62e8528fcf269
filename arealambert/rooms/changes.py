"""All that changes a room. Each change is one transaction, and then everyone in the room is told."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from datetime import timedelta

from django.conf import settings
from django.db import IntegrityError, connection, transaction
from django.db.models import QuerySet
from django.utils import timezone

from areacore import AreaError
from arealambert.parcels.purge import empty_the_log
from arealambert.rooms import leading
from arealambert.rooms.access import find, find_pupil, pupil_with
from arealambert.rooms.codes import new_code
from arealambert.rooms.hub import announce
from arealambert.rooms.messages import count_guesses, seats_in
from arealambert.rooms.models import Pupil, Room
from arealambert.rooms.outlines import Measured
from arealambert.web.keys import hash_of, random_token

# SQLite's writers wait by sleeping and trying again, which starves some when a whole class writes at once.
_sqlite_queue = threading.Lock()


def open_room() -> tuple[Room, str]:
    """A new room, and its teacher's key."""
    key, expires_at = random_token(32), timezone.now() + timedelta(hours=settings.ROOM_HOURS)
    while True:
        room = Room(id=random_token(22), code=new_code(), key_hash=hash_of(key), expires_at=expires_at)
        try:
            with transaction.atomic():
                room.save(force_insert=True)
        except IntegrityError:  # Another room has this code.
            continue
        return room, key


def close_room(id: str) -> None:
    """Erase it, with its pupils."""
    with transaction.atomic():
        find(id, lock=True).delete()
    leading.forget(id)
    announce(id)
    empty_the_log()


def purge_rooms() -> None:
    """Erase those that have expired, with their pupils."""
    if Room.objects.filter(expires_at__lte=timezone.now()).only("id").delete()[0]:
        empty_the_log()


def set_switches(id: str, *, locked: bool | None, collecting: bool | None) -> None:
    """None leaves one as it is."""
    with _changing(id) as room:
        room.locked = room.locked if locked is None else locked
        room.collecting = room.collecting if collecting is None else collecting


def join(id: str, token: str, nickname: str | None) -> Pupil:
    """The pupil who holds this token: a new one, if nobody does yet."""
    pupil = pupil_with(find(id), token)
    if pupil and nickname in (None, pupil.nickname):
        return pupil
    with _changing(id) as room:
        pupil = pupil_with(room, token) or _admit(room, token)
        pupil.nickname = pupil.nickname if nickname is None else nickname
        pupil.save()
        if pupil.hand_in:
            room.hand_ins_version = room.version
    return pupil


def leave(id: str, token: str) -> None:
    """Erase a pupil, who may join again."""
    with _changing(id) as room:
        pupil = find_pupil(room, token)
        _erase_hand_ins(room, room.pupils.filter(id=pupil.id))
        pupil.delete()


def remove(id: str, number: int, *, lock: bool) -> None:
    """Erase all that a pupil gave, and refuse that pupil's token from now on."""
    with _changing(id) as room:
        _erase_hand_ins(room, room.pupils.filter(number=number))
        room.pupils.filter(number=number).update(removed=True, nickname="", guess=None)
        room.locked |= lock


def ask(id: str, lesson: int, choices: int) -> None:
    """Open a question, in place of any other."""
    with _changing(id) as room:
        room.questions_asked += 1
        number = room.questions_asked
        room.question = {"number": number, "lesson": lesson, "choices": choices, "revealed": False, "counts": None}
        room.pupils.update(guess=None)


def guess(id: str, token: str, question: int, choice: int) -> Pupil:
    """Make or change a pupil's guess."""
    with _changing(id) as room:
        pupil, asked = find_pupil(room, token), room.question
        if not asked or asked["number"] != question or asked["revealed"]:
            raise AreaError("question_closed", "This question takes no more guesses.")
        if choice >= asked["choices"]:
            raise AreaError("bad_request", "This question has only {count} choices.", count=asked["choices"])
        pupil.guess = choice
        pupil.save(update_fields=["guess"])
    return pupil


def reveal(id: str) -> None:
    """End the guessing, and show everyone the counts as they then stand."""
    with _changing(id) as room:
        if not room.question:
            raise AreaError("question_closed", "The class has not been asked a question.")
        if not room.question["revealed"]:
            room.question |= {"revealed": True, "counts": count_guesses(room.question["choices"], seats_in(room))}


def drop_question(id: str) -> None:
    """Put the question away, with its guesses."""
    with _changing(id) as room:
        room.question = None
        room.pupils.update(guess=None)


def hand_in(id: str, token: str, measured: Measured | None) -> Pupil:
    """Replace a pupil's outline, or with None take it back."""
    with _changing(id) as room:
        pupil = find_pupil(room, token)
        pupil.outline, pupil.hand_in = measured or (None, None)
        pupil.outline_version = room.hand_ins_version = room.version
        pupil.save()
    return pupil


def remove_hand_ins(id: str, number: int | None = None) -> None:
    """One pupil's, or everyone's."""
    with _changing(id) as room:
        _erase_hand_ins(room, room.pupils.all() if number is None else room.pupils.filter(number=number))


@contextmanager
def _changing(id: str) -> Iterator[Room]:
    with _sqlite_queue if connection.vendor == "sqlite" else nullcontext(), transaction.atomic():
        room = find(id, lock=True)
        room.version += 1
        yield room
        room.save()
    announce(id)


def _admit(room: Room, token: str) -> Pupil:
    if room.locked:
        raise AreaError("room_locked", "This room is locked. Ask your teacher to unlock it.")
    if room.pupils.filter(removed=False).count() >= settings.ROOM_PUPILS:
        raise AreaError("room_full", "This room is full: it holds {limit:,} pupils.", limit=settings.ROOM_PUPILS)
    room.pupils_joined += 1
    return Pupil(room=room, number=room.pupils_joined, token_hash=hash_of(token))


def _erase_hand_ins(room: Room, pupils: QuerySet[Pupil]) -> None:
    if pupils.filter(hand_in__isnull=False).update(hand_in=None, outline=None):
        room.hand_ins_version = room.version
