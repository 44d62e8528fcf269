"""A class room from its opening to its closing, over plain HTTP as on a school's network."""

import json
from urllib.request import Request, urlopen

import pytest
from playwright.sync_api import expect

from tests.browser.test_whole_site import ALL_TEXT, ENGLISH, violations
from tests.support.visitor import PHONE

PROJECTOR = {"viewport": {"width": 1024, "height": 768}}
SMALL_PHONE = {**PHONE, "viewport": {"width": 360, "height": 700}}
NICKNAME = "<img src=x>Bia"


def pitch(lon=-52.93, lat=-24.15):
    return [[lon + x * 0.00033, lat + y * 0.00047] for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def assert_sound(user, selector):
    """What the tour asks of every view, for the room's part of this one."""
    page = user.page
    assert [rule["id"] for rule in violations(page, selector) if rule["impact"] in ("serious", "critical")] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
    if page.locator("html").get_attribute("lang") == "pt-BR":
        assert [text for text in page.evaluate(ALL_TEXT) if ENGLISH.search(text)] == []


def test_a_teacher_leads_asks_reveals_and_sees_the_drawings_while_a_pupil_keeps_their_own(visit, site):
    school = site.replace("127.0.0.1", "classroom.test")
    teacher = visit(PROJECTOR, site=school, tiles=False).open("/lab?lesson=1")
    pupil = visit(SMALL_PHONE, site=school, locale="pt-BR")
    board, phone = teacher.page, pupil.page
    teacher.press("Open a room")
    code = "".join(board.inner_text(".room-code").split())
    room = json.loads(board.evaluate("localStorage['arealambert.room']"))
    assert room["key"] not in board.content()

    def call(method, path, body, token=""):
        headers = {"Content-Type": "application/json", "Authorization": f"Bearer {token}"}
        request = Request(f"{site}/_/rooms/{room['id']}{path}", json.dumps(body).encode(), headers, method=method)
        with urlopen(request) as response:
            return json.load(response)

    others = [call("POST", "/pupils", {"nickname": name})["token"] for name in ("Caio", "Duda", "")]
    pupil.open(f"/r/{code.lower()}")
    assert_sound(pupil, "main")
    phone.fill("#nickname", NICKNAME)
    pupil.press("Entrar")
    expect(board.locator(".room-joined")).to_have_text("Joined: 4")
    assert_sound(teacher, "dialog[open]")
    teacher.press("Back")

    teacher.press("Ask the class")
    expect(phone.locator(".room-question")).to_contain_text("espera o seu palpite")
    phone.locator(".lesson-choices button").nth(1).tap()
    for token in others[:2]:
        call("PUT", "/guess", {"question": 1, "choice": 0}, token)
    expect(board.locator(".guess-chart li:nth-child(-n+2) b")).to_have_text(["2", "1"])
    teacher.press("Go on without guessing")
    expect(phone.locator(".lesson-stages [aria-current]")).to_have_text("Teste")
    expect(phone.locator("[data-value=reveal], .guess-chart li, #lesson-answer")).to_have_count(0)
    pupil.press("Parar")
    teacher.press("Reveal the answer")
    expect(phone.locator("#lesson-answer")).to_be_visible()
    expect(phone.locator(".guess-chart .right")).to_be_visible()
    assert_sound(pupil, ".room-bar, .room-question")

    # A new page is a reload too: the key is still there.
    teacher.open("/").example()
    teacher.press("More for the room")
    teacher.press("Ask for drawings")
    pupil.press("Acompanhar")
    expect(phone.locator("#true-area")).to_have_text("161.094,58 m²")
    pupil.press("Desenhar")
    phone.wait_for_url(school + "/")
    phone.wait_for_selector("body[data-ready]", state="attached")
    assert pupil.centre() == pytest.approx(teacher.centre(), abs=1e-3)
    pupil.look_at(-52.93, -24.15, 17)
    pupil.click(*pitch())
    teacher.tab("sides")
    pupil.press("Entregar")
    expect(phone.locator(".room-bar")).to_contain_text("Entregue")
    own = pupil.area()
    pupil.press("Acompanhar")
    expect(phone.locator("#tab-sides")).to_have_attribute("aria-selected", "true")
    assert pupil.area() == 161094.58
    phone.go_back()
    expect(phone.locator(".room-bar")).to_contain_text("Entregue")
    assert pupil.area() == own

    for token, ring in zip(others, (pitch(), pitch(), pitch(lon=10)), strict=True):
        call("PUT", "/hand-in", {"geometry": {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}}, token)
    board.get_by_role("link", name="Drawings (4)").click()
    expect(board.locator("#mean-label")).to_have_text("Mean of 3")
    expect(board.locator("#left-out")).to_contain_text("Pupil 3 (6,")
    expect(board.locator("#areas tr", has_text=NICKNAME)).to_contain_text(f"{own:,.0f} m²")
    assert teacher.centre() == pytest.approx((-52.93, -24.15), abs=1e-3)
    assert_sound(teacher, "main, .room-bar")
    teacher.press("Remove the drawing by Pupil 3")
    teacher.press("Remove")
    expect(board.locator("#areas tr")).to_have_count(3)

    teacher.press("More for the room")
    teacher.press("Pupils")
    assert_sound(teacher, "dialog[open]")
    teacher.press("Remove Caio")
    teacher.press("Remove and lock the room")
    expect(board.locator(".room-bar")).to_contain_text("Joined: 3 · locked")
    expect(board.locator("dialog[open]")).to_have_count(1)
    teacher.press("Back")
    teacher.press("More for the room")
    teacher.press("Close the room")
    teacher.press("Close the room")
    expect(phone.locator(".room-bar")).to_contain_text("O professor encerrou a sala.")
