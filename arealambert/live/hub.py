"""This process's open sockets, by parcel.

The database is the truth. A message on the channel layer only says "look at this parcel now", and
every parcel is looked at every few seconds anyway. So a message lost with Redis delays an edit and
never loses it, and a parcel is read once for all of its viewers.
"""

import asyncio
import json
import logging
from dataclasses import dataclass, field
from typing import Any, Protocol
from weakref import WeakKeyDictionary

from asgiref.sync import async_to_sync
from channels.db import database_sync_to_async
from django.conf import settings
from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import TextField
from django.db.models.functions import Cast

from arealambert.live.presence import room_state
from arealambert.parcels.models import SHAPES, Parcel
from arealambert.parcels.schemas import parcel_json
from arealambert.web.relay import Relay

# A crowd that arrives together is counted once. Each new count goes to every viewer, so a large crowd waits longer.
_SETTLE_SECONDS, _SETTLE_SECONDS_A_VIEWER = 0.2, 0.005
_DELETED = -1
# These pass from the database to the sockets as text: parsing and writing a large parcel would hold up the server.
_AS_TEXT = ("geometry", "fields")
_log = logging.getLogger(__name__)


class Viewer(Protocol):
    """A socket."""

    site: str

    @property
    def page(self) -> str:
        """Its page's name."""

    def tell(self, kind: str, text: str) -> None:
        """Send a message, in place of any unsent one of its kind."""


@dataclass(eq=False)
class Room:
    """One parcel's viewers, and what they were last told."""

    id: str
    viewers: set[Viewer] = field(default_factory=set)
    version: int = 0
    parcel: dict[str, Any] | None = None
    texts: dict[str, str] = field(default_factory=dict)
    """The parcel's message for each address of the site."""
    state: str = ""
    lock: asyncio.Lock = field(default_factory=asyncio.Lock)
    waiting: bool = False
    recounting: bool = False

    def tell_parcel(self, viewer: Viewer) -> None:
        """Send the parcel as it was last read."""
        if viewer.site not in self.texts:
            self.texts[viewer.site] = _message(self.parcel, viewer.site) if self.parcel else '{"type": "deleted"}'
        viewer.tell("parcel", self.texts[viewer.site])


class Hub:
    """One for each event loop, made by `hub`."""

    def __init__(self) -> None:
        self.rooms: dict[str, Room] = {}
        self._relay = Relay("parcels")
        self._started = False

    async def join(self, id: str, viewer: Viewer) -> bool:
        """Send a new viewer the parcel, and then every change. False if there is no such parcel."""
        if not self._started:
            self._started = True
            self._relay.spawn(self._relay.listen(lambda message: self._poke(message["id"])))
            self._relay.spawn(self._keep_looking())
        room = self.rooms.setdefault(id, Room(id))
        async with room.lock:
            await self._read(room)
            if room.parcel:
                self.rooms.setdefault(id, room).viewers.add(viewer)
                room.tell_parcel(viewer)
                if room.state:
                    viewer.tell("room", room.state)
        self._recount(room)
        return room.parcel is not None

    def leave(self, id: str, viewer: Viewer) -> None:
        """Forget a viewer."""
        if room := self.rooms.get(id):
            room.viewers.discard(viewer)
            self._recount(room)

    async def announce(self, id: str) -> None:
        """Make every process look at a parcel now."""
        self._poke(id)
        await self._relay.publish(id=id)

    def _poke(self, id: str) -> None:
        if (room := self.rooms.get(id)) and not room.waiting:
            room.waiting = True
            self._relay.spawn(self._look(room))

    def _recount(self, room: Room) -> None:
        async def later() -> None:
            await asyncio.sleep(_SETTLE_SECONDS + _SETTLE_SECONDS_A_VIEWER * len(room.viewers))
            room.recounting = False
            await self._look(room)
            if room.version > 0:
                await self.announce(room.id)

        if not room.recounting:
            room.recounting = True
            self._relay.spawn(later())

    async def _look(self, room: Room) -> None:
        async with room.lock:
            room.waiting = False
            try:
                await self._read(room)
            except Exception as error:
                _log.warning("A parcel could not be read for its viewers: %r", error)
            pages = frozenset(viewer.page for viewer in room.viewers)
            state = json.dumps(await asyncio.to_thread(room_state, room.id, self._relay.name, pages))
            if state != room.state:
                room.state = state
                for viewer in room.viewers:
                    viewer.tell("room", state)
        if not room.viewers and not room.lock.locked() and not room.recounting and self.rooms.get(room.id) is room:
            del self.rooms[room.id]

    async def _read(self, room: Room) -> None:
        if changed := await database_sync_to_async(_if_changed)(room.id, room.version):
            room.version, room.parcel = changed
            room.texts.clear()
            for viewer in room.viewers:
                room.tell_parcel(viewer)

    async def _keep_looking(self) -> None:
        while True:
            await asyncio.sleep(settings.LOOK_SECONDS)
            for room in list(self.rooms.values()):
                await self._look(room)


_hubs: WeakKeyDictionary[asyncio.AbstractEventLoop, Hub] = WeakKeyDictionary()


def hub() -> Hub:
    """The running loop's hub."""
    loop = asyncio.get_running_loop()
    return _hubs.get(loop) or _hubs.setdefault(loop, Hub())


def announce(id: str) -> None:
    """From a view, once a change is committed: tell everyone who has the parcel open."""

    async def on_the_loop() -> None:
        await hub().announce(id)

    async_to_sync(on_the_loop)()


def _if_changed(id: str, known: int) -> tuple[int, dict[str, Any] | None] | None:
    shown = Parcel.objects.filter(id=id, deleted_at=None)
    if (shown.values_list("version", flat=True).first() or _DELETED) == known:
        return None
    texts = {f"{name}_text": Cast(name, TextField()) for name in _AS_TEXT}
    parcel = shown.defer(*SHAPES, "neighbours", "field_book").annotate(**texts).first()
    if parcel is None:
        return _DELETED, None
    for name in _AS_TEXT:
        setattr(parcel, name, getattr(parcel, f"{name}_text"))
    return parcel.version, parcel_json("", parcel)


def _message(parcel: dict[str, Any], site: str) -> str:
    plain = {name: value for name, value in parcel.items() if name not in _AS_TEXT}
    start = json.dumps({"type": "parcel", **plain, "url": site + parcel["url"]}, cls=DjangoJSONEncoder)
    return start.removesuffix("}") + "".join(f', "{name}": {parcel[name]}' for name in _AS_TEXT) + "}"
