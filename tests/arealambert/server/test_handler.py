import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.handlers.asgi import ASGIHandler
from django.http import HttpResponse

from arealambert.server.handler import Handler, exchange_of


@pytest.mark.parametrize(("is_heavy", "at_once"), [(False, 6), (True, 12)])
def test_pupils_take_turns_and_the_teacher_does_not_wait_for_them(db, monkeypatch, is_heavy, at_once):
    running, release = [], threading.Event()

    def view(handler, request):
        if request.path.endswith("reveal"):
            return HttpResponse(status=204)
        if is_heavy:
            exchange_of(request).end_turn()
        running.append(request.path)
        release.wait(20)
        return HttpResponse()

    monkeypatch.setattr(ASGIHandler, "get_response", view)
    site = Handler()

    async def status(path):
        incoming, sent = asyncio.Queue(), asyncio.Queue()
        incoming.put_nowait({"type": "http.request"})
        scope = {"type": "http", "method": "GET", "path": path, "headers": [(b"host", b"localhost")]}
        await site(scope, incoming.get, sent.put)
        return sent.get_nowait()["status"]

    async def lesson():
        guesses = asyncio.gather(*(status("/_/rooms/a/guess") for _ in range(12)))
        while len(running) < at_once:
            await asyncio.sleep(0.01)
        meanwhile = await status("/_/rooms/a/reveal"), len(running)
        release.set()
        return meanwhile, await guesses

    with ThreadPoolExecutor(1) as pool:  # After a browser test, this thread has Playwright's loop.
        assert pool.submit(asyncio.run, asyncio.wait_for(lesson(), 60)).result() == ((204, at_once), [200] * 12)
