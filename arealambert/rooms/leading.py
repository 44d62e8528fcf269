"""Keeping the teacher's last place. Each goes to the cache, and only the last of a burst to the database."""

import json
import logging
import threading
import time
from typing import NamedTuple

from django.core.cache import cache
from django.db import DatabaseError, connection

from arealambert.rooms.models import Room
from arealambert.rooms.place import Leading

_SAVE_SECONDS = 2
_CACHE_SECONDS = 60
_unsaved: dict[str, "PlaceMessage"] = {}
_unsaved_lock = threading.Lock()


class PlaceMessage(NamedTuple):
    """A place as pupils are sent it. Of two, the later is the greater."""

    stamp: int
    text: str


def remember(room: Room, asked: Leading) -> PlaceMessage:
    """Make this the room's place, and save it soon."""
    # A laptop with no internet may have its clock set back.
    stamp = max(time.time_ns() // 1000, max(room.place_stamp, _cached(room.id).stamp) + 1)
    message = _message(stamp, asked.model_dump(mode="json")["place"])
    cache.set(_key(room.id), tuple(message), _CACHE_SECONDS)
    with _unsaved_lock:
        if room.id not in _unsaved:
            _save_later(room.id)
        _unsaved[room.id] = max(message, _unsaved.get(room.id, message))
    return message


def last_place(room: Room) -> PlaceMessage:
    """The cache's, unless the database has a later one."""
    cached = _cached(room.id)
    return cached if cached.stamp >= max(room.place_stamp, 1) else _message(room.place_stamp, room.place)


def save(id: str) -> None:
    """Write the place that this process has not saved yet, if any, unless another has saved a later one."""
    with _unsaved_lock:
        message = _unsaved.pop(id, None)
    if message:
        older = Room.objects.filter(id=id, place_stamp__lt=message.stamp)
        older.update(place=json.loads(message.text)["place"], place_stamp=message.stamp)


def forget(id: str) -> None:
    """For a room that has closed."""
    cache.set(_key(id), None, 1)


def _save_later(id: str) -> None:
    def save_in_thread() -> None:
        try:
            save(id)
        except DatabaseError as error:
            logging.getLogger(__name__).warning("A teacher's place could not be saved: %s", error)
        finally:
            connection.close()

    threading.Timer(_SAVE_SECONDS, save_in_thread).start()


def _message(stamp: int, place: object) -> PlaceMessage:
    return PlaceMessage(stamp, json.dumps({"type": "place", "place": place, "stamp": stamp}, separators=(",", ":")))


def _cached(id: str) -> PlaceMessage:
    return PlaceMessage(*cache.get(_key(id)) or (0, ""))


def _key(id: str) -> str:
    return f"room-place:{id}"
