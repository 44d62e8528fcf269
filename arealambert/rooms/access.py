"""Finding the room that a request names, and who is asking.

Only the page at ``/r/{code}`` takes the short code, so it alone can be used to guess one. All else takes the
room's long id, and is never refused for the wrong codes that others at the same address have typed.
"""

from django.conf import settings
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone

from areacore import AreaError
from arealambert.parcels.access import key_of
from arealambert.rooms.models import Pupil, Room
from arealambert.web import rates
from arealambert.web.keys import hash_of


def open_rooms() -> QuerySet[Room]:
    """An expired room is gone at once, though it is erased later."""
    return Room.objects.filter(expires_at__gt=timezone.now())


def find(id: str, *, lock: bool = False) -> Room:
    """The open room with this id. With ``lock``, others who would change it wait for this transaction."""
    rooms = open_rooms().select_for_update() if lock else open_rooms()
    room = rooms.filter(id=id).first() if id.isascii() and id.isalnum() else None
    if room is None:
        raise AreaError("not_found", "This room is closed.")
    return room


def find_by_code(request: HttpRequest, code: str) -> Room:
    """A class shares one address, so only wrong codes count. Past their limit, right ones are refused alike."""
    limit = "room-code", settings.WRONG_CODES_PER_MINUTE, 60
    rates.check(request, *limit)
    room = open_rooms().filter(code=code).first()
    if room is None:
        rates.limit(request, *limit)
        raise AreaError("not_found", "No open room has this code. Check it with your teacher.")
    return room


def find_to_lead(request: HttpRequest, id: str) -> Room:
    """The room, for its teacher alone."""
    room, key = find(id), key_of(request)
    if not room.opens_with(key):
        raise AreaError("wrong_key" if key else "key_needed", "Only the teacher who opened this room can do this.")
    return room


def pupil_with(room: Room, token: str) -> Pupil | None:
    """The pupil who holds this token, if any. One who was removed is refused."""
    pupil = room.pupils.defer("outline").filter(token_hash=hash_of(token)).first()
    if pupil and pupil.removed:
        raise AreaError("removed", "The teacher has removed you from this room.")
    return pupil


def find_pupil(room: Room, token: str) -> Pupil:
    """The same, where only a pupil will do."""
    pupil = pupil_with(room, token)
    if pupil is None:
        raise AreaError("wrong_key" if token else "key_needed", "You are not in this room. Join it first.")
    return pupil
