"""The private routes of a room. The teacher's key, or a pupil's token, is the bearer token."""

import hashlib
import json
import unicodedata
from typing import Annotated, Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from ninja import Body, Path, Query, Router
from pydantic import AfterValidator, BaseModel, Field

from areacore import AreaError
from areacore.notation.text import one_line
from arealambert.parcels.access import key_of
from arealambert.parcels.land import Accuracy
from arealambert.parcels.schemas import KEY_PATTERN
from arealambert.rooms import changes, leading, outlines
from arealambert.rooms.access import find, find_pupil, find_to_lead
from arealambert.rooms.hub import announce
from arealambert.rooms.limits import LONGEST_NICKNAME
from arealambert.rooms.messages import class_message, hand_ins_json, pupil_message, room_message, seats_in
from arealambert.rooms.place import Leading
from arealambert.rooms.presence import report_present
from arealambert.web import rates
from arealambert.web.address import site_address
from arealambert.web.api import private_json
from arealambert.web.fields import Geometry, Line
from arealambert.web.keys import random_token

router = Router()

_CHANGES_A_PUPIL_A_MINUTE = 60
_JOINS_A_SEAT_A_MINUTE = 10
_PLACES_A_MINUTE = 2400
# However large the class, it polls about 70 times a second at most.
_LEAST_WAIT_MS, _WAIT_MS_A_PUPIL = 600, 15
_JOINER = "\N{ZERO WIDTH JOINER}"

Number = Annotated[int, Path(ge=1, lt=2**31)]


def _nickname(text: str) -> str:
    # Controls could hide a name, or turn the text after it round. The joiner holds an emoji's parts together.
    shown = (c for c in one_line(text) if c == _JOINER or unicodedata.category(c) not in ("Cc", "Cf"))
    return one_line(unicodedata.normalize("NFC", "".join(shown))).strip(f"{_JOINER} ")


class Joining(BaseModel):
    """With the token of a pupil in the room, it is that pupil again."""

    nickname: Annotated[Line, AfterValidator(_nickname)] | None = None
    token: str | None = Field(default=None, pattern=KEY_PATTERN)


class Switches(BaseModel):
    """One that is left out stays as it is."""

    locked: bool | None = None
    collecting: bool | None = None


class Question(BaseModel):
    """The pages hold each lesson's words and its answer."""

    lesson: int = Field(ge=1, le=99)
    choices: int = Field(ge=2, le=8)


class Guess(BaseModel):
    """It names its question, so that one which comes late is not counted for the next."""

    question: int
    choice: int = Field(ge=0)


class HandIn(BaseModel):
    """An outline, and how its corners were taken."""

    geometry: Geometry
    accuracy: Accuracy = Accuracy(unknown=True)


@router.post("/rooms")
def open_room(request: HttpRequest) -> HttpResponse:
    """The key is given this once."""
    rates.limit(request, "room", settings.NEW_ROOMS_PER_HOUR, 3600)
    room, key = changes.open_room()
    return private_json({**room_message(room, site_address(request)), "id": room.id, "key": key}, 201)


@router.patch("/rooms/{id}")
def set_switches(request: HttpRequest, id: str, asked: Body[Switches]) -> dict[str, Any]:
    """Lock the room against newcomers, or ask for outlines."""
    changes.set_switches(_as_teacher(request, id), locked=asked.locked, collecting=asked.collecting)
    return {}


@router.delete("/rooms/{id}")
def close_room(request: HttpRequest, id: str) -> dict[str, Any]:
    """Nothing of it can be brought back."""
    changes.close_room(_as_teacher(request, id))
    return {}


@router.get("/rooms/{id}/poll")
def poll(request: HttpRequest, id: str, seen: Annotated[str, Query(max_length=200)] = "") -> HttpResponse:
    """The messages that a socket would have brought, but for those whose digests are in ``seen``."""
    room, token = find(id), key_of(request)
    is_teacher = room.opens_with(token)
    if is_teacher:
        present = report_present(id, "teacher", frozenset())
        own = class_message(room, seats_in(room), present)
    else:
        pupil = find_pupil(room, token)
        present = report_present(id, f"pupil {pupil.number}", frozenset({pupil.number}))
        own = pupil_message(pupil)
    messages = [room_message(room, site_address(request)), own]
    if not (is_teacher and seen):
        messages.append(json.loads(leading.last_place(room).text))
    digests = [hashlib.sha256(json.dumps(message, sort_keys=True).encode()).hexdigest()[:16] for message in messages]
    return private_json(
        {
            "messages": [message for message, digest in zip(messages, digests, strict=True) if digest not in seen],
            "seen": "-".join(digests),
            "wait_ms": _LEAST_WAIT_MS if is_teacher else max(_LEAST_WAIT_MS, _WAIT_MS_A_PUPIL * len(present)),
        }
    )


@router.put("/rooms/{id}/place")
def lead(request: HttpRequest, id: str, asked: Body[Leading]) -> dict[str, Any]:
    """For a teacher whose network blocks sockets."""
    room = find_to_lead(request, id)
    rates.limit(request, f"room-place:{id}", _PLACES_A_MINUTE, 60)
    announce(id, leading.remember(room, asked))
    return {}


@router.post("/rooms/{id}/pupils")
def join(request: HttpRequest, id: str, asked: Body[Joining]) -> HttpResponse:
    """A token that the page made up makes the request safe to repeat."""
    rates.limit(request, f"room-join:{find(id).id}", _JOINS_A_SEAT_A_MINUTE * settings.ROOM_PUPILS, 60)
    if len(asked.nickname or "") > LONGEST_NICKNAME:
        raise AreaError("bad_request", "A nickname has at most {limit} letters.", limit=LONGEST_NICKNAME)
    token = asked.token or random_token(32)
    pupil = changes.join(id, token, asked.nickname)
    return private_json({"token": token, "number": pupil.number, "nickname": pupil.nickname})


@router.delete("/rooms/{id}/pupils/{number}")
def remove(request: HttpRequest, id: str, number: Number, lock: bool = False) -> dict[str, Any]:
    """With ``lock``, the pupil cannot come back with a new token either."""
    changes.remove(_as_teacher(request, id), number, lock=lock)
    return {}


@router.delete("/rooms/{id}/me")
def leave(request: HttpRequest, id: str) -> dict[str, Any]:
    """A pupil leaves, and takes everything along."""
    changes.leave(id, _as_pupil(request, id))
    return {}


@router.post("/rooms/{id}/question")
def ask(request: HttpRequest, id: str, asked: Body[Question]) -> dict[str, Any]:
    """Ask the class a lesson's question."""
    changes.ask(_as_teacher(request, id), asked.lesson, asked.choices)
    return {}


@router.delete("/rooms/{id}/question")
def drop_question(request: HttpRequest, id: str) -> dict[str, Any]:
    """Put it away."""
    changes.drop_question(_as_teacher(request, id))
    return {}


@router.post("/rooms/{id}/reveal")
def reveal(request: HttpRequest, id: str) -> dict[str, Any]:
    """End the guessing."""
    changes.reveal(_as_teacher(request, id))
    return {}


@router.put("/rooms/{id}/guess")
def guess(request: HttpRequest, id: str, asked: Body[Guess]) -> dict[str, Any]:
    """A pupil may change it until the reveal."""
    return pupil_message(changes.guess(id, _as_pupil(request, id), asked.question, asked.choice))


@router.put("/rooms/{id}/hand-in")
def hand_in(request: HttpRequest, id: str, asked: Body[HandIn]) -> dict[str, Any]:
    """It replaces the pupil's earlier one."""
    token = _as_pupil(request, id)
    return pupil_message(changes.hand_in(id, token, outlines.measure(asked.geometry, asked.accuracy)))


@router.delete("/rooms/{id}/hand-in")
def take_back(request: HttpRequest, id: str) -> dict[str, Any]:
    """A pupil takes an outline back."""
    return pupil_message(changes.hand_in(id, _as_pupil(request, id), None))


@router.get("/rooms/{id}/hand-ins")
def hand_ins(request: HttpRequest, id: str, after: Annotated[int, Query(ge=0, lt=2**31)] = 0) -> HttpResponse:
    """All the outlines, for the teacher alone."""
    return private_json(hand_ins_json(find_to_lead(request, id), after))


@router.delete("/rooms/{id}/hand-ins")
def remove_hand_ins(request: HttpRequest, id: str) -> dict[str, Any]:
    """Clear the board."""
    changes.remove_hand_ins(_as_teacher(request, id))
    return {}


@router.delete("/rooms/{id}/hand-ins/{number}")
def remove_hand_in(request: HttpRequest, id: str, number: Number) -> dict[str, Any]:
    """That pupil may hand in another."""
    changes.remove_hand_ins(_as_teacher(request, id), number)
    return {}


def _as_teacher(request: HttpRequest, id: str) -> str:
    """The id of the room that the teacher may change."""
    find_to_lead(request, id)
    rates.limit(request, "save", settings.SAVES_PER_MINUTE, 60)
    return id


def _as_pupil(request: HttpRequest, id: str) -> str:
    """The token of a pupil who may make a change. The limit is each pupil's own, since a class shares its address."""
    token = key_of(request)
    rates.limit(request, f"room-pupil:{find_pupil(find(id), token).id}", _CHANGES_A_PUPIL_A_MINUTE, 60)
    return token
