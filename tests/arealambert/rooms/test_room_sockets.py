"""A room's sockets, against the real server. It looks only when told to, so nothing here arrives by luck."""

import json
import sqlite3
import time
from contextlib import closing, contextmanager

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from tests.support.rooms import ClassRoom
from tests.support.servers import serve


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("rooms")


@pytest.fixture(scope="module")
def alone(folder):
    """One process, with no Redis."""
    with serve(folder, AREALAMBERT_LOOK_SECONDS="600") as server:
        yield server


@contextmanager
def enter(server, room, token, **options):
    with connect(f"ws://127.0.0.1:{server.port}/ws/rooms/{room.id}", proxy=None, max_queue=None, **options) as socket:
        socket.send(json.dumps({"type": "hello", "token": token}))
        yield socket


def until(socket, seconds=20, **wanted):
    while not (message := json.loads(socket.recv(seconds))).items() >= wanted.items():
        pass
    return message


def ends_with(socket, kind, code):
    until(socket, type=kind)
    with pytest.raises(ConnectionClosed, match=str(code)):
        socket.recv(20)


def at(lon):
    return {"page": "lab", "query": f"at={lon},0"}


def lead(socket, place):
    socket.send(json.dumps({"type": "place", "place": place}))


def stored_place(folder, room):
    with closing(sqlite3.connect(folder / "arealambert.sqlite3")) as database:
        return json.loads(database.execute("SELECT place FROM rooms_room WHERE id = ?", [room.id]).fetchone()[0] or "0")


def test_a_lesson_from_joining_to_closing(alone, folder):
    room = ClassRoom(alone.call)
    ana, bia = room.join("Anastácia"), room.join()
    with enter(alone, room, room.key) as teacher, enter(alone, room, ana) as first, enter(alone, room, bia) as second:
        assert [json.loads(first.recv(20))["type"] for _ in range(3)] == ["room", "me", "place"]
        until(teacher, present=2)

        # A drag arrives in order and ends at its last place, without every step on the way.
        for lon in range(1, 101):
            lead(teacher, at(lon))
        places = [until(first, type="place")]
        while places[-1]["place"] != at(100):
            places.append(until(first, type="place"))
        assert len(places) < 100
        assert [each["stamp"] for each in places] == sorted({each["stamp"] for each in places})

        lead(second, at(-1))
        until(second, type="pong")
        lead(teacher, {"page": "parcel", "id": "?"})
        assert "place.parcel.id" in until(teacher, type="error")["error"]["message"]
        assert room.seen_by(ana)["place"]["place"] == at(100)

        room.do("POST", "/question", {"lesson": 1, "choices": 2})
        room.do("PUT", "/guess", {"question": 1, "choice": 1}, ana)
        until(teacher, counts=[0, 1])
        assert until(second, type="room")["question"]["counts"] is None
        room.do("POST", "/reveal")
        assert json.loads(second.recv(20))["question"]["counts"] == [0, 1]

        room.do("DELETE", "/pupils/2")
        ends_with(second, "removed", 4403)
        until(teacher, present=1)

        # The place is saved while the teacher stays connected.
        deadline = time.monotonic() + 20
        while stored_place(folder, room) != at(100):
            assert time.monotonic() < deadline
            time.sleep(0.05)

        def on_disk():
            return any("Anastácia".encode() in path.read_bytes() for path in folder.glob("*.sqlite3*"))

        assert on_disk()
        room.do("DELETE")
        ends_with(first, "closed", 4404)
        assert not on_disk()


def test_a_socket_without_a_good_token_hears_nothing_of_the_room(alone):
    room = ClassRoom(alone.call)
    for token in ("", "a" * 32, ["\ud800"]):
        with enter(alone, room, token) as stranger:
            assert json.loads(stranger.recv(20)) == {"type": "refused"}
    with pytest.raises(InvalidStatus, match="403"), enter(alone, room, room.key, origin="http://elsewhere.test"):
        pass


def test_a_pupil_may_not_send_as_much_as_the_teacher(alone):
    room = ClassRoom(alone.call)
    with enter(alone, room, room.join()) as pupil, enter(alone, room, room.key) as teacher:
        until(pupil, type="place")
        for socket in (teacher, pupil):
            socket.send("[" * 5000)
        until(teacher, type="pong")
        with pytest.raises(ConnectionClosed, match="4413"):
            pupil.recv(20)


def test_a_server_that_is_stopped_saves_the_last_place(alone, folder):
    """It stops the server, so it comes last. Another opens what one stored in `test_stored_formats.py`."""
    room = ClassRoom(alone.call)
    with enter(alone, room, room.key) as teacher, enter(alone, room, room.join()) as pupil:
        lead(teacher, at(-45))
        until(pupil, place=at(-45))
        alone.process.terminate()
        alone.process.wait(30)
    assert stored_place(folder, room) == at(-45)
