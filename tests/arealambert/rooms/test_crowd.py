import asyncio
import threading

from django.core.handlers.asgi import ASGIHandler
from django.http import HttpResponse

from arealambert.rooms.crowd import Handlers


def test_pupils_take_turns_and_the_teacher_does_not_wait_for_them(db, monkeypatch, run_loop):
    running, release = [], threading.Event()

    def pupils_view(handler, request):
        running.append(request.path)
        release.wait(20)
        return HttpResponse()

    # Only the handler that takes turns calls this; the usual one goes on to the real view.
    monkeypatch.setattr(ASGIHandler, "get_response", pupils_view)
    site = Handlers()

    async def status(path):
        incoming, sent = asyncio.Queue(), asyncio.Queue()
        incoming.put_nowait({"type": "http.request"})
        scope = {"type": "http", "method": "GET", "path": path, "headers": [(b"host", b"localhost")]}
        await site(scope, incoming.get, sent.put)
        return sent.get_nowait()["status"]

    async def lesson():
        guesses = asyncio.gather(*(status("/_/rooms/a/guess") for _ in range(12)))
        while len(running) < 6:
            await asyncio.sleep(0.01)
        meanwhile = await status("/_/rooms/a/reveal"), len(running)
        release.set()
        return meanwhile, await guesses

    assert run_loop(lesson()) == ((405, 6), [200] * 12)
