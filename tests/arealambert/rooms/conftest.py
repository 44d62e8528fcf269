import asyncio
from concurrent.futures import ThreadPoolExecutor

import pytest

from arealambert.rooms import leading
from tests.support.rooms import ClassRoom


@pytest.fixture
def new_room(db, call, monkeypatch):
    """Opens rooms through the test client. No timer saves a place: its thread would not see the test's transaction."""
    monkeypatch.setattr(leading, "_save_later", lambda id: None)

    def status_and_body(*arguments):
        answer = call(*arguments)
        return answer.status_code, answer.json()

    return lambda: ClassRoom(status_and_body)


@pytest.fixture
def room(new_room):
    return new_room()


@pytest.fixture
def run_loop():
    """Runs a coroutine in another thread: after a browser test, this one has Playwright's loop."""
    with ThreadPoolExecutor(1) as pool:
        yield lambda work: pool.submit(asyncio.run, asyncio.wait_for(work, 60)).result()
