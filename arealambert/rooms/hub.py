"""This process's open sockets, by room.

The database is the truth, as for parcels: a message between processes says "look at this room now", and every
room is looked at every few seconds anyway. Only the teacher's place travels in the message itself.
"""

import asyncio
import json
import logging
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol
from weakref import WeakKeyDictionary

from asgiref.sync import async_to_sync
from channels.db import database_sync_to_async
from django.conf import settings

from arealambert.rooms.access import open_rooms
from arealambert.rooms.leading import PlaceMessage, last_place
from arealambert.rooms.messages import Seat, class_message, pupil_message, room_message, seats_in
from arealambert.rooms.models import Room
from arealambert.rooms.presence import report_present
from arealambert.web.relay import Relay

# Changes that come together, such as a class's guesses, are read once.
_REST_SECONDS = 0.15
# A little under a tenth, so that ten places a second never wait.
_PLACE_SECONDS = 0.09
_PLACE_BYTES_A_SECOND = 50_000
_log = logging.getLogger(__name__)


class Member(Protocol):
    """A socket whose key or token was good."""

    site: str
    number: int | None
    """None for the teacher."""

    def update(self, kind: str, text: str) -> None:
        """Send a message, unless it says what the last of its kind did."""

    def turn_away(self, why: str) -> None:
        """Say "closed", "removed" or "refused", and close."""


class Reading(NamedTuple):
    """A room at one look."""

    room: Room
    seats: dict[int, Seat]
    present: frozenset[int]
    place: PlaceMessage


@dataclass(eq=False)
class Gathering:
    """One room's sockets. A newcomer becomes a member at the first look that begins after it came."""

    id: str
    members: set[Member] = field(default_factory=set)
    newcomers: set[Member] = field(default_factory=set)
    changed: asyncio.Event = field(default_factory=asyncio.Event)
    reading: Reading | None = None
    place: PlaceMessage | None = None
    sending_place: bool = False

    def tell_members(self, reading: Reading) -> None:
        """Bring each up to date, but for the place."""
        sites = {member.site for member in self.members}
        texts = {site: json.dumps(room_message(reading.room, site)) for site in sites}
        for member in self.members:
            if member.number is None:
                member.update("room", texts[member.site])
                member.update("class", json.dumps(class_message(reading.room, reading.seats.values(), reading.present)))
            elif (seat := reading.seats.get(member.number)) and not seat.removed:
                member.update("room", texts[member.site])
                member.update("me", json.dumps(pupil_message(seat)))
            else:
                member.turn_away("removed" if seat else "refused")


class Hub:
    """One for each event loop, made by `hub`."""

    def __init__(self) -> None:
        self._gatherings: dict[str, Gathering] = {}
        self._relay = Relay("rooms")
        self._listening = False

    def join(self, id: str, member: Member) -> None:
        """Send a socket the room, and then every change."""
        if not self._listening:
            self._listening = True
            self._relay.spawn(self._relay.listen(self._hear))
        if id not in self._gatherings:
            self._gatherings[id] = Gathering(id)
            self._relay.spawn(self._keep_looking(self._gatherings[id]))
        self._gatherings[id].newcomers.add(member)
        self._gatherings[id].changed.set()

    def leave(self, id: str, member: Member) -> None:
        """Forget a socket."""
        if gathering := self._gatherings.get(id):
            gathering.members.discard(member)
            gathering.newcomers.discard(member)
            gathering.changed.set()

    async def announce(self, id: str, place: PlaceMessage | None = None) -> None:
        """Make every process look at a room now, or pass on the teacher's place."""
        message = {"id": id, "place": place and list(place)}
        self._hear(message)
        await self._relay.publish(**message)

    def lead(self, id: str, place: PlaceMessage) -> None:
        """Pass on a place without waiting for Redis, behind which a drag's places would queue."""
        self._relay.spawn(self.announce(id, place))

    def _hear(self, message: dict[str, Any]) -> None:
        if gathering := self._gatherings.get(message["id"]):
            if message["place"]:
                self._move(gathering, PlaceMessage(*message["place"]))
            else:
                gathering.changed.set()

    def _move(self, gathering: Gathering, place: PlaceMessage) -> None:
        if gathering.place is None or place.stamp > gathering.place.stamp:
            gathering.place = place
            if not gathering.sending_place:
                gathering.sending_place = True
                self._relay.spawn(self._send_places(gathering))

    async def _send_places(self, gathering: Gathering) -> None:
        sent = None
        while gathering.place and gathering.place is not sent:
            sent = gathering.place
            for member in gathering.members:
                if member.number is not None:
                    member.update("place", sent.text)
            await asyncio.sleep(max(_PLACE_SECONDS, len(sent.text) / _PLACE_BYTES_A_SECOND))
        gathering.sending_place = False

    async def _keep_looking(self, gathering: Gathering) -> None:
        while gathering.changed.is_set() or gathering.members or gathering.newcomers:
            with suppress(TimeoutError):
                await asyncio.wait_for(gathering.changed.wait(), settings.LOOK_SECONDS)
            gathering.changed.clear()
            try:
                await self._look(gathering)
            except Exception as error:
                _log.warning("A room could not be read for its class: %r", error)
            await asyncio.sleep(_REST_SECONDS)
        del self._gatherings[gathering.id]

    async def _look(self, gathering: Gathering) -> None:
        arrived = set(gathering.newcomers)
        here = frozenset(member.number for member in gathering.members | arrived if member.number)
        reading = await database_sync_to_async(_read)(gathering.id, gathering.reading, self._relay.name, here)
        arrived &= gathering.newcomers
        gathering.newcomers -= arrived
        gathering.members |= arrived
        gathering.reading = reading
        if reading is None:
            for member in gathering.members:
                member.turn_away("closed")
            return
        gathering.tell_members(reading)
        self._move(gathering, reading.place)
        for member in arrived:
            member.update("place", (gathering.place or reading.place).text)


_hubs: WeakKeyDictionary[asyncio.AbstractEventLoop, Hub] = WeakKeyDictionary()


def hub() -> Hub:
    """The running loop's hub."""
    loop = asyncio.get_running_loop()
    return _hubs.get(loop) or _hubs.setdefault(loop, Hub())


def announce(id: str, place: PlaceMessage | None = None) -> None:
    """From a view, once a change is committed: tell everyone in the room."""

    async def on_the_loop() -> None:
        await hub().announce(id, place)

    async_to_sync(on_the_loop)()


def _read(id: str, last: Reading | None, source: str, here: frozenset[int]) -> Reading | None:
    room = open_rooms().filter(id=id).first()
    if room is None:
        return None
    unchanged = last and last.room.version == room.version
    seats = last.seats if last and unchanged else {seat.number: seat for seat in seats_in(room)}
    return Reading(room, seats, report_present(id, source, here), last_place(room))
