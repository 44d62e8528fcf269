"""Two workers' hubs, joined by a real Redis. Neither looks unless it is told to."""

import asyncio
import json
import os
from contextlib import ExitStack, suppress

import pytest
from channels.db import database_sync_to_async
from channels.layers import get_channel_layer

from arealambert.rooms.hub import Hub
from arealambert.rooms.leading import PlaceMessage
from arealambert.rooms.models import Room
from tests.support.servers import NotInstalled, redis


@pytest.fixture
def _redis_layer(settings):
    with ExitStack() as stack:
        try:
            config = {"hosts": [stack.enter_context(redis())]}
        except NotInstalled as error:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
        layer = {"BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer", "CONFIG": config}
        settings.CHANNEL_LAYERS, settings.LOOK_SECONDS = {"default": layer}, 600
        yield


class FirstPupil:
    site, number = "http://testserver", 1

    def __init__(self):
        self.messages = asyncio.Queue()

    def update(self, kind, text):
        self.messages.put_nowait(json.loads(text))

    async def until(self, **wanted):
        while not (await self.messages.get()).items() >= wanted.items():
            pass


@pytest.mark.usefixtures("_redis_layer")
@pytest.mark.django_db(transaction=True)
def test_a_place_and_a_change_reach_a_pupil_on_another_worker(room, run_loop):
    room.join()

    async def lesson():
        teachers, pupils, pupil = Hub(), Hub(), FirstPupil()
        pupils.join(room.id, pupil)
        await pupil.until(type="place")
        # A worker joins the channel layer some time after its first socket comes.
        while True:
            teachers.lead(room.id, PlaceMessage(1, '{"place": "the lab"}'))
            with suppress(TimeoutError):
                await asyncio.wait_for(pupil.until(place="the lab"), 0.25)
                break
        await database_sync_to_async(Room.objects.update)(locked=True)
        await teachers.announce(room.id)
        await pupil.until(locked=True)
        await get_channel_layer().flush()

    run_loop(lesson())
