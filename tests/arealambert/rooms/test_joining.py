"""Codes, pupils, and who may do what."""

import hashlib
from datetime import timedelta

import pytest
from django.utils import timezone

from arealambert.rooms import changes, routes
from arealambert.rooms.codes import new_code, read_code
from arealambert.rooms.models import Pupil, Room
from tests.support.reference import LOT_1

TEACHERS = [
    ("PATCH", "", {"locked": True}),
    ("DELETE", "", None),
    ("PUT", "/place", {"place": {"page": "lab"}}),
    ("POST", "/question", {"lesson": 1, "choices": 3}),
    ("DELETE", "/question", None),
    ("POST", "/reveal", None),
    ("GET", "/hand-ins", None),
    ("DELETE", "/hand-ins", None),
    ("DELETE", "/hand-ins/1", None),
    ("DELETE", "/pupils/1", None),
]


def test_a_code_is_read_however_it_is_typed():
    for typed in ("K8M 5XP", " k8m-5xp\n", "k b m s x p", "Ｋ８Ｍ５ＸＰ", "http://192.168.0.7:8000/r/k8m5xp?lang=pt"):
        assert read_code(typed) == "K8M5XP"
    assert read_code("o0q zgu") == "DDD26V"
    assert [read_code(typed) for typed in ("", "K8M5X", "K8M5XPP", "K8M5X1", "K8M5X\N{SNOWMAN}")] == [None] * 5
    assert all(read_code(code.lower()) == code for code in (new_code() for _ in range(200)))


def test_a_typed_code_leads_to_the_room_and_a_wrong_one_back_to_the_form(room, client):
    typed = f"{room.code[:3]} {room.code[3:]}".lower()
    for page in (client.get("/R", {"code": typed}, follow=True), client.get(f"/r/{typed}/", follow=True)):
        assert page.redirect_chain == [(f"/r/{room.code}", 302)]
        assert page.context["config"]["id"] == room.id
        assert room.key not in page.text
    wrong = client.get("/r", {"code": "<b>x"})
    assert (wrong.status_code, "six letters and digits" in wrong.text, "<b>x" in wrong.text) == (404, True, False)
    assert client.get("/r").status_code == client.get(f"/r/{room.code}/board").status_code == 200


def test_the_link_is_one_that_phones_can_reach(db, client, settings):
    def opened():
        answer = client.post("/_/rooms", headers={"Host": "localhost:8000"}).json()
        return answer["url"].removesuffix(answer["code"]), answer["only_here"]

    assert opened() == ("http://localhost:8000/r/", True)
    settings.LAN_HOST = "192.168.0.7"
    assert opened() == ("http://192.168.0.7:8000/r/", False)


def test_a_code_that_is_taken_is_not_given_again(room, new_room, monkeypatch):
    monkeypatch.setattr(changes, "new_code", iter([room.code, "K8M5XP"]).__next__)
    assert new_room().code == "K8M5XP"


def test_only_wrong_codes_count_and_past_their_limit_a_right_one_tells_nothing(room, client, settings, clock):
    settings.WRONG_CODES_PER_MINUTE = 2
    right, wrong = f"/r/{room.code}", "/r/222222"
    assert [client.get(path).status_code for path in (right, right, right, wrong, wrong)] == [200, 200, 200, 404, 404]
    refused = client.get(right)
    assert (refused.status_code, room.id in refused.text, client.get(wrong).status_code) == (429, False, 429)
    assert room.seen_by(room.join())["me"]["number"] == 1
    assert client.get(right, REMOTE_ADDR="192.0.2.9").status_code == 200
    clock.now += 60
    assert client.get(right).status_code == 200


def test_the_four_hundredth_pupil_from_one_address_in_one_minute_gets_in(room, clock, rf, monkeypatch):
    # The others pass the route's limits, and are then stored together, which is much quicker.
    with monkeypatch.context() as patch:
        patch.setattr(changes, "join", lambda *_: Pupil(number=0))
        for _ in range(399):
            routes.join(rf.post("/"), room.id, routes.Joining())
    Pupil.objects.bulk_create(Pupil(room_id=room.id, number=n, token_hash=str(n)) for n in range(1, 400))
    Room.objects.update(pupils_joined=399)
    assert room.seen_by(room.join())["me"]["number"] == 400


def test_one_pupils_flood_of_changes_does_not_stop_another(room, clock):
    ana, bia = room.join(), room.join()
    assert [room.call("DELETE", "/hand-in", token=ana)[0] for _ in range(61)] == [200] * 60 + [429]
    room.do("DELETE", "/hand-in", token=bia)


def test_only_hashes_are_stored(room):
    token = room.join()
    assert Room.objects.get().key_hash == hashlib.sha256(room.key.encode()).hexdigest()
    assert Pupil.objects.get().token_hash == hashlib.sha256(token.encode()).hexdigest()
    stored = str([*Room.objects.values(), *Pupil.objects.values()])
    assert room.key not in stored
    assert token not in stored


def test_only_the_teachers_key_leads_reveals_or_removes(room, new_room):
    pupil, other = room.join(), new_room()
    for request in TEACHERS:
        refusals = [room.refusal(*request, token) for token in ("", pupil, other.key)]
        assert refusals == [(401, "key_needed"), (403, "wrong_key"), (403, "wrong_key")], request
    assert room.refusal("GET", "/poll", token=other.join()) == (403, "wrong_key")


def test_a_token_is_the_same_pupil_even_in_a_room_that_is_locked_or_full(room, settings):
    settings.ROOM_PUPILS = 2
    made_up = {"token": "a" * 32}
    assert room.do("POST", "/pupils", {**made_up, "nickname": "Ana"}, "")["number"] == 1
    room.do("PATCH", "", {"locked": True})
    room.do("PATCH", "", {"collecting": True})
    assert room.refusal("POST", "/pupils", {}, "") == (403, "room_locked")
    assert room.do("POST", "/pupils", made_up, "") == {**made_up, "number": 1, "nickname": "Ana"}
    room.do("PATCH", "", {"locked": False})
    room.join()
    assert room.refusal("POST", "/pupils", {}, "") == (403, "room_full")
    room.do("POST", "/pupils", {**made_up, "nickname": "Aninha"}, "")
    assert [pupil["nickname"] for pupil in room.seen_by()["class"]["pupils"]] == ["Aninha", ""]


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        ("  Joa\u0303o \n Pedro ", "João Pedro"),
        ("<b>Zé</b> & cia", "<b>Zé</b> & cia"),
        ("\u202eAna\x00\x7f\u2066", "Ana"),
        ("👩\u200d🔬", "👩\u200d🔬"),
        ("\u200d \u200b", ""),
    ],
)
def test_a_nickname_is_kept_as_plain_visible_text(room, typed, kept):
    assert room.seen_by(room.join(typed))["me"]["nickname"] == kept


def test_a_nickname_too_long_or_not_text_is_refused(room):
    room.join("x" * 24)
    assert "at most 24" in room.call("POST", "/pupils", {"nickname": "x" * 25}, "")[1]["error"]["message"]
    for nickname in (7, "\ud800", "x" * 5000):
        assert room.refusal("POST", "/pupils", {"nickname": nickname}, "") == (422, "bad_request")


def test_a_removed_pupil_leaves_nothing_and_cannot_carry_on(room):
    token = room.join("Rude")
    room.do("POST", "/question", {"lesson": 1, "choices": 2})
    room.do("PUT", "/guess", {"question": 1, "choice": 1}, token)
    room.do("PUT", "/hand-in", {"geometry": LOT_1}, token)
    room.do("DELETE", "/pupils/1?lock=true")
    seen = room.seen_by()["class"]
    assert (seen["pupils"], seen["counts"], room.do("GET", "/hand-ins")["hand_ins"]) == ([], [0, 0], [])
    assert list(Pupil.objects.values_list("nickname", "guess", "outline")) == [("", None, None)]
    for request in (("GET", "/poll", None), ("DELETE", "/me", None), ("POST", "/pupils", {"token": token})):
        assert room.refusal(*request, token) == (403, "removed")
    assert room.refusal("POST", "/pupils", {}, "") == (403, "room_locked")


def test_a_pupil_who_leaves_is_erased_and_may_come_back_as_a_new_one(room):
    token = room.join("Ana")
    room.do("DELETE", "/me", token=token)
    assert not Pupil.objects.exists()
    assert room.do("POST", "/pupils", {"token": token}, "")["number"] == 2


def test_an_expired_room_is_gone_at_once_and_the_purge_erases_it_alone(room, new_room, client, monkeypatch):
    token, start = room.join("Ana"), timezone.now()
    monkeypatch.setattr(timezone, "now", lambda: start + timedelta(hours=23))
    room.seen_by(token)
    new_room().join("Bia")
    monkeypatch.setattr(timezone, "now", lambda: start + timedelta(hours=24))
    assert room.refusal("GET", "/poll", token=token) == (404, "not_found")
    assert client.get(f"/r/{room.code}").status_code == 404
    changes.purge_rooms()
    assert (Room.objects.count(), [pupil.nickname for pupil in Pupil.objects.all()]) == (1, ["Bia"])
