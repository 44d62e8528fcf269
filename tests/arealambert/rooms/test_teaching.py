"""The teacher's place, questions and hand-ins, as a page that polls sees them."""

import time

import numpy as np
import pytest
from django.core.cache import cache

from arealambert.rooms import leading
from arealambert.rooms.models import Room
from tests.support.reference import LOT_1, box, karney_area, polygon
from tests.support.shapes import wavy_polygon

PARCEL = "A" * 22


def lead(room, **place):
    room.do("PUT", "/place", {"place": place})
    return room.seen_by()["place"]["place"]


def test_a_drag_writes_nothing_until_its_last_place_is_saved_for_a_restart(room):
    for lon in range(5):
        lead(room, page="lab", query=f"at={lon},0")
    assert Room.objects.get().place is None
    leading.save(room.id)
    cache.clear()
    assert room.seen_by(room.join())["place"]["place"] == {"page": "lab", "query": "at=4,0"}


def test_the_teacher_still_leads_after_a_restart_with_the_clock_set_back(room, monkeypatch):
    lead(room, page="lab", query="zone=1")
    leading.save(room.id)
    cache.clear()
    monkeypatch.setattr(time, "time_ns", lambda: 0)
    assert [lead(room, page="lab", query=query)["query"] for query in ("zone=3", "zone=2")] == ["zone=3", "zone=2"]


def test_a_place_never_carries_a_key(room):
    link = f"%2Fp%2F{PARCEL}%23key%3Dsecret"
    assert lead(room, page="lab", query=f"left=globe&key=secret&lang=en&shape={link}")["query"] == "left=globe"
    options = {"editKey": "secret", "link": "/p/x#key=secret", "farm": "divide", "zoom": 1.5, "big": True}
    place = lead(room, page="parcel", id=PARCEL, key="secret", tab="steps", options=options)
    assert "secret" not in str(place)
    assert (place["tab"], place["options"]) == ("steps", {"farm": "divide", "zoom": 1.5, "big": True})


def test_a_place_is_only_one_of_our_pages(room):
    for place in (
        {"page": "https://elsewhere.test"},
        {"page": "parcel", "id": "../../admin/aaaaaaaaaa"},
        {"page": "parcel", "id": PARCEL, "tab": "<b>"},
        {"page": "parcel", "id": PARCEL, "bounds": [0, 0, 1, float("nan")]},
        {"page": "lab", "query": "left=globe#key=secret"},
        {"page": "drawing", "geometry": {"type": "Polygon", "coordinates": [[[0, 91]]]}},
        {"page": "drawing", "geometry": wavy_polygon(1001)},
    ):
        assert room.refusal("PUT", "/place", {"place": place}) == (422, "bad_request")


def test_an_unsaved_drawing_may_be_unfinished_and_as_large_as_the_limit(room):
    begun = {"type": "MultiPolygon", "coordinates": [[[[-53, -24], [-52.5, -24, 480]]]]}
    assert lead(room, page="drawing", geometry=begun)["geometry"] == begun
    assert lead(room, page="drawing", geometry=wavy_polygon(1000))["geometry"]["type"] == "Polygon"


def test_a_poll_brings_only_what_changed_and_counts_as_being_present(room):
    ana, _ = room.join(), room.join()
    seen = room.do("GET", "/poll", token=ana)["seen"]
    assert room.do("GET", f"/poll?seen={seen}", token=ana)["messages"] == []
    lead(room, page="lab")
    assert [each["type"] for each in room.do("GET", f"/poll?seen={seen}", token=ana)["messages"]] == ["place"]
    assert [pupil["present"] for pupil in room.seen_by()["class"]["pupils"]] == [True, False]


def test_only_the_teacher_sees_the_counts_until_the_reveal_which_ends_the_guessing(room):
    ana, bia, caio = (room.join() for _ in range(3))
    assert room.refusal("POST", "/reveal") == (409, "question_closed")
    room.do("POST", "/question", {"lesson": 2, "choices": 3})
    for token, choice in ((ana, 1), (bia, 2), (caio, 2), (ana, 0)):
        assert room.do("PUT", "/guess", {"question": 1, "choice": choice}, token)["guess"] == choice
    assert room.refusal("PUT", "/guess", {"question": 1, "choice": 3}, ana) == (422, "bad_request")
    assert room.seen_by()["class"]["counts"] == [1, 0, 2]
    seen = room.seen_by(ana)
    assert (set(seen), seen["room"]["question"]["counts"]) == ({"room", "me", "place"}, None)
    room.do("POST", "/reveal")
    assert room.seen_by(ana)["room"]["question"]["counts"] == [1, 0, 2]
    assert room.refusal("PUT", "/guess", {"question": 1, "choice": 2}, ana) == (409, "question_closed")


def test_a_new_question_starts_empty_and_takes_no_late_guess_for_the_last(room):
    ana, late = room.join(), {"question": 1, "choice": 1}
    room.do("POST", "/question", {"lesson": 1, "choices": 2})
    room.do("PUT", "/guess", late, ana)
    room.do("POST", "/question", {"lesson": 1, "choices": 2})
    assert room.refusal("PUT", "/guess", late, ana) == (409, "question_closed")
    assert room.seen_by()["class"]["counts"] == [0, 0]
    room.do("DELETE", "/question")
    assert room.seen_by(ana)["room"]["question"] is None


def test_the_teacher_gets_each_pupils_last_outline_with_its_area_and_their_spread(room):
    rings = [box(-53, -24, -53 + width, -23.9994) for width in (0.0010, 0.0011, 0.0015, 0.0009)]
    for ring in rings:
        token = room.join()
        room.do("PUT", "/hand-in", {"geometry": LOT_1}, token)
        room.do("PUT", "/hand-in", {"geometry": polygon(ring), "area_m2": 1}, token)
    board, areas = room.do("GET", "/hand-ins"), np.array([karney_area(ring) for ring in rings])
    assert [each["area_m2"] for each in board["hand_ins"]] == pytest.approx(areas, rel=1e-9)
    assert [set(map(tuple, each["geometry"]["coordinates"][0])) for each in board["hand_ins"]] == list(map(set, rings))
    expected = {
        "count": 4,
        "mean_m2": areas.mean(),
        "median_m2": (areas[0] + areas[1]) / 2,
        "deviation_m2": areas.std(ddof=1),
        "least_m2": areas[3],
        "greatest_m2": areas[2],
        "range_m2": areas[2] - areas[3],
    }
    assert board["statistics"] == room.seen_by()["class"]["statistics"] == pytest.approx(expected, rel=1e-8)
    assert "coordinates" not in str(room.seen_by(token))


def test_a_hand_in_has_the_margin_of_its_corners(room):
    token, square = room.join(), polygon(box(0, 0, 0.009, 0.009))

    def margin(**more):
        return room.do("PUT", "/hand-in", {"geometry": square, **more}, token)["hand_in"]["margin_m2"]

    # Twice σ times the diagonal, for a square of 1 km and σ = 5 m.
    assert (margin(accuracy={"source": "phone"}), margin()) == (14_000, None)
    assert room.seen_by()["class"]["statistics"]["deviation_m2"] is None


def test_a_crossed_or_huge_outline_is_refused_and_the_earlier_one_stays(room):
    token, crossed = room.join(), polygon([(0, 0), (1, 1), (1, 0), (0, 1)])
    room.do("PUT", "/hand-in", {"geometry": wavy_polygon(500)}, token)
    assert room.refusal("PUT", "/hand-in", {"geometry": crossed}, token) == (422, "self_intersection")
    assert room.refusal("PUT", "/hand-in", {"geometry": wavy_polygon(501)}, token) == (413, "too_large")
    assert room.seen_by(token)["me"]["hand_in"]["vertex_count"] == 500


def test_an_outline_is_sent_once_and_each_removal_tells_the_teacher_to_look(room):
    tokens, version = [room.join() for _ in range(4)], 0

    def news():
        nonlocal version
        board = room.do("GET", f"/hand-ins?after={version}")
        assert room.seen_by()["class"]["hand_ins_version"] == board["version"] > version
        version = board["version"]
        return {each["number"]: "geometry" in each for each in board["hand_ins"]}

    for token in tokens:
        room.do("PUT", "/hand-in", {"geometry": LOT_1}, token)
    assert news() == {1: True, 2: True, 3: True, 4: True}
    room.do("DELETE", "/hand-ins/1")
    room.do("PUT", "/hand-in", {"geometry": LOT_1}, tokens[1])
    assert news() == {2: True, 3: False, 4: False}
    room.do("DELETE", "/hand-in", token=tokens[1])
    assert news() == {3: False, 4: False}
    room.do("DELETE", "/me", token=tokens[2])
    assert news() == {4: False}
    room.do("DELETE", "/hand-ins")
    assert (news(), room.seen_by(tokens[3])["me"]["hand_in"]) == ({}, None)
