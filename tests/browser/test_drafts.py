"""No drawing is lost: to a new parcel, to another tab, to a reload, or to the browser's storage."""

import copy
import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.test_importing import DROP
from tests.support import files
from tests.support.reference import LOT_1, ROOT, box, karney_area, polygon
from tests.support.servers import serve
from tests.support.visitor import DESKTOP, PASTE, PHONE

LOT_AREA = 161094.58
RING = LOT_1["coordinates"][0]
CORNER, FURTHER, OTHER_CORNER, ELSEWHERE = RING[10], (-52.9293, -24.1502), RING[14], (-52.9293, -24.146)
SQUARE, OBLONG = box(-53.002, -24.002, -52.998, -23.998), box(-53.002, -24.002, -52.998, -24.0)
STORED = ROOT / "tests/data/stored"
DEVICES = pytest.mark.parametrize("device", [DESKTOP, PHONE], ids=["mouse", "touch"])
# Over plain HTTP there are no Web Locks.
HOSTS = pytest.mark.parametrize("host", ["127.0.0.1", "classroom.test"], ids=["secure", "plain-http"])
READ_DRAFTS = """() => new Promise((resolve) => {
    indexedDB.open("arealambert").onsuccess = ({target: {result: database}}) => {
        database.transaction("drafts").objectStore("drafts").getAll().onsuccess = ({target}) => resolve(target.result);
        database.close();
    };
})"""
BREAKAGES = {
    "missing": "delete window.indexedDB",
    "refused": "IDBFactory.prototype.open = () => { throw new DOMException('Blocked', 'SecurityError'); }",
    "hanging": """const open = IDBFactory.prototype.open;
        IDBFactory.prototype.open = () => Object.assign(open.call(indexedDB, "other"), {addEventListener() {}});""",
    "full": """window.put = IDBObjectStore.prototype.put;
        IDBObjectStore.prototype.put = () => { throw new DOMException("Full", "QuotaExceededError"); };""",
    "all-blocked": """for (const name of ["indexedDB", "localStorage", "sessionStorage"])
        Object.defineProperty(window, name, {get() { throw new DOMException("Blocked", "SecurityError"); }});""",
}


def tab(user, page=None):
    """Another tab of the same browser."""
    other = copy.copy(user)
    other.page = page or user.context.new_page()
    other.page.on("pageerror", lambda error: user.errors.append(f"{error}\n{error.stack}"))
    user.tiles.serve(other.page)
    return other


def duplicate(user):
    """A window that a page opens gets a copy of its sessionStorage, as a duplicated tab does."""
    with user.context.expect_page() as opened:
        user.page.evaluate("void open(location.href)")
    other = tab(user, opened.value)
    other.page.wait_for_selector("body[data-ready]", state="attached")
    return other


def at(user, host):
    user.site = user.site.replace("127.0.0.1", host)
    return user


def shows(user, area):
    expect(user.page.locator("#true-area")).to_have_text(f"{area:,.2f} m²")


def is_empty(user):
    expect(user.page.locator("#toolbar")).to_have_attribute("data-phase", "empty")
    expect(user.page.locator("#welcome")).to_be_visible()
    expect(user.page).to_have_url(f"{user.site}/")


def is_saved(user):
    expect(user.page.locator("#save-state")).to_have_text("Saved")


def holding(user, ring):
    return user.open().with_drawing(polygon(ring))


def listed(user):
    return user.open("/mine").page.locator("#drafts li")


def on_server(user, link):
    return round(user.page.request.get(link.replace("/p/", "/api/v1/parcels/")).json()["area_m2"], 2)


def cut_off(user):
    user.context.route("**/api/v1/parcels/*", lambda route: route.abort())


def reconnect(user):
    user.context.unroute("**/api/v1/parcels/*")


@pytest.fixture
def owner(visit):
    user = visit().open().example()
    user.view, _ = user.save("Boa Vista")
    return user


# "New parcel"


@DEVICES
def test_a_new_parcel_needs_no_request_and_back_returns_to_the_saved_one(visit, device):
    user = visit(device).open().example()
    view, _ = user.save("Boa Vista")
    user.reload()
    user.context.set_offline(True)
    user.press("New parcel")
    is_empty(user)
    assert "Boa Vista" not in user.page.title()
    expect(user.page.locator("#undo")).to_be_disabled()
    user.look_at(-53, -24, 16)
    user.draw(*SQUARE)
    area = user.area()
    user.page.go_back()
    shows(user, LOT_AREA)
    expect(user.page.locator("h1")).to_have_text("Boa Vista")
    expect(user.page.locator("#undo")).to_be_disabled()
    user.page.go_forward()
    shows(user, area)
    user.context.set_offline(False)
    user.reload()
    shows(user, area)
    user.page.go_back()
    shows(user, LOT_AREA)
    assert (user.page.url, on_server(user, view)) == (view, LOT_AREA)


def test_a_drawing_left_for_a_new_parcel_is_listed_opened_discarded_and_brought_back(visit):
    user = visit().open().example()
    user.press("New parcel")
    is_empty(user)
    user.page.locator(".toast button").click()
    shows(user, LOT_AREA)
    user.press("New parcel")
    user.reload()
    is_empty(user)
    expect(user.page.locator("#other-drawings")).to_be_visible()
    cards = listed(user)
    expect(cards).to_have_count(1)
    expect(cards).to_contain_text("Lot 1, Goioerê16.11 ha")
    expect(cards).to_contain_text("just now")
    assert cards.locator("path").bounding_box()["width"] > 50
    user.press("Discard")
    expect(cards).to_have_count(0)
    user.press("Undo")
    cards.locator("a").click()
    shows(user, LOT_AREA)
    user.save()
    expect(listed(user)).to_have_count(0)


def bring_in(user, way):
    if way == "drop":
        user.page.evaluate(DROP, ["a.json", json.dumps(polygon(SQUARE))])
    elif way == "paste":
        user.page.evaluate(PASTE, json.dumps(polygon(SQUARE)))
    else:
        user.tool(way)


@pytest.mark.parametrize("way", ["drop", "paste", "Try an example", "Clear"])
def test_nothing_replaces_a_saved_parcel_unasked(visit, way):
    user = holding(visit(), OBLONG)
    view, _ = user.save()
    bring_in(user, way)
    expect(user.page.get_by_role("button", name="Start a new parcel")).to_be_focused()
    user.page.keyboard.press("Escape")
    shows(user, karney_area(OBLONG))
    bring_in(user, way)
    expect(user.page.get_by_role("button", name="Start a new parcel")).to_be_focused()
    user.page.keyboard.press("Enter")
    expect(user.page).to_have_url(f"{user.site}/")
    if way == "Clear":
        is_empty(user)
    else:
        shows(user, LOT_AREA if way == "Try an example" else karney_area(SQUARE))
    user.page.go_back()
    shows(user, karney_area(OBLONG))
    assert on_server(user, view) == round(karney_area(OBLONG), 2)


@pytest.mark.parametrize("choice", ["Start a new parcel", "Replace this one"])
def test_reading_a_file_again_neither_asks_again_nor_makes_another_draft(owner, choice):
    owner.page.evaluate(PASTE, "\n".join(f"{x}, {y}" for x, y in files.RING))
    owner.press(choice)
    owner.press("Swap the coordinates")
    shows(owner, files.AREA)
    replaced = choice == "Replace this one"
    if replaced:
        is_saved(owner)
        expect(owner.page.locator("h1")).to_have_text("Boa Vista")
        owner.menu("History")
        expect(owner.page.locator(".entry").last).to_contain_text("16.11 ha")
    assert on_server(owner, owner.view) == (round(files.AREA, 2) if replaced else LOT_AREA)
    expect(listed(owner)).to_have_count(0 if replaced else 1)


def test_a_viewer_who_opens_a_file_is_not_offered_to_replace_the_parcel(visit, owner):
    guest = visit().open(owner.view)
    expect(owner.page.locator("#watchers")).to_have_text("2 watching")
    bring_in(guest, "drop")
    expect(guest.page.locator("#use-dialog .outcomes button")).to_have_text(["Start a new parcel", "Show it on top"])
    guest.press("Start a new parcel")
    shows(guest, karney_area(SQUARE))
    expect(owner.page.locator("#watchers")).to_be_hidden()
    assert guest.save()[0] != owner.view


def test_a_drawing_that_a_file_replaced_is_kept_but_undo_does_not_carry_it_into_the_saved_parcel(visit):
    user = visit().open().with_drawing(LOT_1)
    bring_in(user, "drop")
    user.press("Open it instead")
    shows(user, karney_area(SQUARE))
    user.page.click("#undo")
    shows(user, LOT_AREA)
    bring_in(user, "drop")
    user.press("Open it instead")
    shows(user, karney_area(SQUARE))
    user.save()
    expect(user.page.locator("#undo")).to_be_disabled()
    expect(listed(user)).to_contain_text(["16.11 ha"])
    expect(listed(user)).to_have_count(1)


def test_unsent_edits_survive_a_new_parcel(owner):
    cut_off(owner)
    owner.edit().drag(CORNER, FURTHER)
    area = owner.area()
    owner.tool("New parcel")
    is_empty(owner)
    cards = listed(owner)
    expect(cards).to_contain_text("Changes to a saved parcel")
    cards.locator("a").click()
    shows(owner, area)
    reconnect(owner)
    is_saved(owner)
    assert on_server(owner, owner.view) == area != LOT_AREA


def test_edits_to_a_deleted_parcel_open_as_a_drawing(owner):
    owner.page.route(
        "**/api/v1/parcels/*", lambda route: route.abort() if route.request.method == "PUT" else route.fallback()
    )
    owner.edit().drag(CORNER, FURTHER)
    area = owner.area()
    owner.menu("Delete parcel")
    owner.page.click("#confirm-delete")
    expect(owner.page.locator("#unsaved")).to_contain_text("deleted")
    listed(owner).get_by_text("can no longer be sent").click()
    shows(owner, area)
    expect(owner.page.locator("#save")).to_be_visible()


def test_a_survey_asks_before_it_replaces_its_saved_parcel(visit):
    user = visit().open().example().open("/survey")
    user.press("Try an example")
    user.page.select_option("[name=north]", "true")
    user.press("Put it in the middle of the map")
    user.press("Use this parcel")
    shows(user, 1092.00)
    view, _ = user.save()
    user.press("Field book")
    user.page.fill("[name='corners.0.distance']", "9")
    user.press("Use this parcel")
    user.press("Start a new parcel")
    expect(user.page.locator("#save")).to_be_visible()
    assert user.area() != on_server(user, view) == 1092.00
    expect(listed(user).locator("b")).to_have_text(["Unsaved drawing", "Field book", "Lot 1, Goioerê"])


# Unfinished rings


@DEVICES
def test_a_reload_brings_back_an_unfinished_ring_with_its_tool_and_a_finished_one_locked(visit, device):
    user = visit(device).open()
    user.look_at(-53, -24, 16)
    user.click(*SQUARE[:2])
    user.reload()
    user.look_at(-53, -24, 16)
    user.draw(*SQUARE[2:])
    user.reload()
    expect(user.page.locator("#toolbar")).to_have_attribute("data-phase", "locked")
    assert user.corners() == [[4]]


def test_save_finishes_an_open_ring_and_autosave_waits_for_one(visit):
    user = visit().open()
    user.look_at(-53, -24, 17)
    user.click(*SQUARE)
    view, _ = user.save()
    area = user.area()
    user.tool("Leave out an area")
    user.click(*box(-53.001, -24.001, -52.999, -23.999))
    expect(user.page.locator("#unsaved")).to_contain_text("when you finish")
    user.reload()
    expect(user.page.locator("#tool-name")).to_have_text("Leave out an area")
    expect(user.page.locator("#unsaved")).to_contain_text("when you finish")
    assert on_server(user, view) == area
    is_saved(user.done())
    assert on_server(user, view) == user.area() < area


# Tabs


@HOSTS
def test_each_tab_has_its_own_drawing_and_a_closed_tabs_is_taken_up(visit, host):
    first = holding(at(visit(), host), SQUARE)
    assert first.page.evaluate("Boolean(navigator.locks)") == (host == "127.0.0.1")
    second = tab(first).open()
    is_empty(second)
    second.with_drawing(polygon(OBLONG))
    for user, ring in ((first, SQUARE), (second, OBLONG)):
        user.reload()
        shows(user, karney_area(ring))
    first.open("/lab").page.select_option("[name=shape]", label="My drawing")
    assert first.page.input_value("[name=shape]") == "d~-53002000~-24002000~4000~0~0~4000~-4000~0"
    first.page.close()
    second.page.close()
    third = tab(first).open()
    shows(third, karney_area(OBLONG))
    expect(listed(third)).to_have_count(2)


def test_on_a_phone_a_new_tab_offers_the_drawing_that_an_old_tab_still_holds(visit):
    second = tab(holding(visit(PHONE), SQUARE)).open()
    second.press("Open")
    second.page.locator("#drafts a").get_by_text("Open in another tab").tap()
    shows(second, karney_area(SQUARE))


@HOSTS
def test_a_duplicated_tab_goes_its_own_way(visit, host):
    first = holding(at(visit(), host), SQUARE)
    first.reload()
    second = duplicate(first)
    shows(second, karney_area(SQUARE))
    second.with_drawing(polygon(OBLONG))
    for user, ring in ((first, SQUARE), (second, OBLONG)):
        user.reload()
        shows(user, karney_area(ring))
    expect(listed(first)).to_have_count(2)


def test_a_tab_too_sleepy_to_answer_for_its_drawing_still_loses_nothing(visit):
    first = at(visit(), "classroom.test")
    first.page.add_init_script("BroadcastChannel.prototype.postMessage = () => {}")
    holding(first, SQUARE).reload()
    second = tab(first).open()
    shows(second, karney_area(SQUARE))
    second.with_drawing(polygon(OBLONG)).reload()
    first.with_drawing(LOT_1).reload()
    second.reload()
    shows(first, LOT_AREA)
    shows(second, karney_area(OBLONG))


@pytest.mark.parametrize("end", ["reload", "close"])
def test_the_last_edit_outlives_a_write_that_never_finishes(visit, end):
    user = holding(visit(), SQUARE)
    user.reload()
    # A transaction that never ends holds up all later ones.
    user.page.evaluate("""() => new Promise((resolve) => {
        indexedDB.open("arealambert").onsuccess = ({target}) => {
            const store = target.result.transaction("drafts", "readwrite").objectStore("drafts");
            const again = () => Object.assign(store.count(), {onsuccess: again});
            again().addEventListener("success", () => resolve());
        };
    })""")
    user.page.on("dialog", lambda dialog: dialog.accept())
    user.with_drawing(polygon(OBLONG))
    if end == "close":
        with user.page.expect_event("close"):
            user.page.close(run_before_unload=True)
        user = tab(user)
    shows(user.open(), karney_area(OBLONG))
    assert len(user.page.evaluate(READ_DRAFTS)) == 1
    assert not [name for name in user.page.evaluate("Object.keys(localStorage)") if "unwritten" in name]


def test_each_tab_has_its_own_field_book(visit):
    first = visit().open("/survey")
    first.press("Try an example")
    second = tab(first).open("/survey")
    expect(second.page.locator("[name=azimuth]")).to_have_value("")
    second.page.fill("[name=azimuth]", "10")
    for user, azimuth in ((first, "313°12′50″"), (second, "10")):
        user.reload()
        expect(user.page.locator("[name=azimuth]")).to_have_value(azimuth)
    first.page.close()
    listed(second).get_by_text("0.109 ha").click()
    expect(second.page.locator("#survey-area")).to_have_text("1,091.996")


@pytest.mark.parametrize("then", ["reload", "close"])
def test_two_tabs_that_edit_offline_meet_in_the_conflict_dialog(owner, then):
    other = tab(owner).open(owner.view)
    cut_off(owner)
    owner.edit().drag(CORNER, FURTHER)
    other.edit().drag(OTHER_CORNER, ELSEWHERE)
    areas = [owner.area(), other.area()]
    for user, area in zip((owner, other), areas, strict=True):
        user.reload()
        shows(user, area)
        expect(user.page.locator("#save-state")).to_have_text("Not sent yet")
    if then == "close":
        owner.page.close()
        other.page.close()
        reconnect(owner)
        later = tab(owner).open(owner.view)
    else:
        other.page.route("**/api/v1/parcels/*", lambda route: route.abort())
        reconnect(owner)
        is_saved(owner)
        other.page.unroute("**/api/v1/parcels/*")
        later = other
    theirs, mine = reversed(areas) if then == "close" else areas
    expect(later.page.locator("#keep-mine")).to_contain_text(f"{mine / 1e4:.2f}")
    expect(later.page.locator("#take-theirs")).to_contain_text(f"{theirs / 1e4:.2f}")
    later.page.click("#keep-both")
    expect(later.page.locator("#share-dialog")).to_be_visible()
    expect(later.page).not_to_have_url(owner.view)
    assert [on_server(later, owner.view), on_server(later, later.page.url)] == [theirs, mine]
    expect(listed(later)).to_have_count(0)


# Storage that fails


@pytest.mark.parametrize("breakage", BREAKAGES)
def test_failing_storage_is_told_on_a_full_screen_map_and_the_drawing_can_still_be_saved(visit, breakage):
    user = visit({**PHONE, "viewport": {"width": 360, "height": 640}})
    user.page.add_init_script(BREAKAGES[breakage])
    user.open().look_at(-53, -24, 15)
    user.click(SQUARE[0])
    warning = user.page.locator("#storage-warning")
    expect(warning).to_be_in_viewport(ratio=1)
    user.click(*SQUARE[1:])
    asked = []
    user.page.once("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    with user.page.expect_event("dialog"):
        user.page.evaluate("void setTimeout(() => location.assign('/lab'))")
    assert (asked, user.corners()) == (["beforeunload"], [[4]])
    user.page.locator("#download-at-risk").tap()
    with user.page.expect_download():
        user.page.click("[data-format=kml]")
    user.page.locator("#save-at-risk").tap()
    user.page.locator("#confirm-save").tap()
    expect(user.page.locator("#share-dialog")).to_be_visible()
    expect(user.page.locator("#key-not-kept")).to_be_visible(visible=breakage == "all-blocked")
    expect(warning).to_be_hidden()


def test_the_warning_goes_once_there_is_room_and_a_closed_connection_is_opened_again(visit):
    user = visit()
    user.page.add_init_script(
        "const start = IDBDatabase.prototype.transaction;"
        "IDBDatabase.prototype.transaction = function (...all) { window.used = this; return start.apply(this, all); };"
    )
    user.open().page.evaluate(f"() => {{ {BREAKAGES['full']} }}")
    user.with_drawing(polygon(SQUARE))
    expect(user.page.locator("#storage-warning")).to_be_visible()
    user.page.evaluate("() => { used.close(); IDBObjectStore.prototype.put = put; }")
    expect(user.page.locator("#storage-warning")).to_be_hidden()
    user.page.evaluate("used.close()")
    user.with_drawing(LOT_1)
    [draft] = user.page.evaluate(READ_DRAFTS)
    expect(user.page.locator("#storage-warning")).to_be_hidden()
    user.reload()
    shows(user, LOT_AREA)
    assert [each["id"] for each in user.page.evaluate(READ_DRAFTS)] == [draft["id"]]


def test_a_field_book_that_cannot_be_kept_can_be_downloaded(visit):
    user = visit(PHONE)
    user.page.add_init_script(BREAKAGES["all-blocked"])
    user.open("/survey").press("Try an example")
    expect(user.page.locator("#storage-warning")).to_be_in_viewport()
    with user.page.expect_download() as download:
        user.press("Download")
    text = Path(download.value.path()).read_text()
    assert "B\t88°35′00″\t31.61" in text
    assert "\t313°12′50″" in text


# What earlier releases stored


@pytest.fixture
def stored_site(tmp_path):
    """It has the parcel that the samples' keys and unsent edits belong to."""
    with closing(sqlite3.connect(tmp_path / "arealambert.sqlite3")) as database:
        database.executescript((STORED / "1/database.sql").read_text())
    with serve(tmp_path) as server:
        yield server.url


@pytest.mark.parametrize("path", sorted((STORED / "browser").iterdir()), ids=lambda path: f"format-{path.stem}")
def test_what_a_browser_stored_opens_whole_in_two_tabs_at_once(visit, stored_site, path):
    sample = json.loads(path.read_text())
    user = visit()
    user.site = stored_site
    cut_off(user)
    user.page.goto(f"{stored_site}/healthz")
    user.page.evaluate(
        """({localStorage: items, drafts}) => new Promise((resolve) => {
            Object.assign(localStorage, items);
            if (!drafts) return resolve();
            const request = indexedDB.open("arealambert", 1);
            request.onupgradeneeded = () => {
                const store = request.result.createObjectStore("drafts", {keyPath: "id"});
                for (const draft of drafts) store.put(draft);
            };
            request.onsuccess = () => resolve(request.result.close());
        })""",
        sample,
    )
    with user.context.expect_page() as opened:
        user.page.evaluate("() => { open('/mine'); setTimeout(() => location.assign('/mine')); }")
    for page in (opened.value, user.page):
        expect(page.locator("#drafts li")).to_have_count(3)
    assert len(user.page.evaluate(READ_DRAFTS)) == 3
    left = sorted(name for name in user.page.evaluate("Object.keys(localStorage)") if ".key-cookie." not in name)
    assert left == ["arealambert.keyring", "arealambert.view"]

    shows(user.open(), LOT_AREA)
    assert user.corners() == [[len(RING) - 1, 2]]
    expect(user.page.locator("#tool-name")).to_have_text("Leave out an area")
    expect(user.open("/survey").page.locator("#survey-area")).to_have_text("1,091.996")
    expect(user.page.locator("#prose")).to_have_value("rumo 45°30′ NE, 100 braças")
    user.page.click("#tab-deed")
    user.page.fill("#prose", "rumo 45°30′ NE, 100 braças; and what is added, which is not stored")
    user.reload()
    expect(user.page.locator("#prose")).to_have_value("rumo 45°30′ NE, 100 braças")

    [(id, entry)] = json.loads(sample["localStorage"]["arealambert.keyring"])["parcels"].items()
    address, key = f"{stored_site}/api/v1/parcels/{id}", {"Authorization": f"Bearer {entry['key']}"}
    before = user.page.request.get(address, headers=key).json()
    user.open(f"/p/{id}")
    reconnect(user)
    is_saved(user)
    after = user.page.request.get(address, headers=key).json()
    assert after["area_m2"] == pytest.approx(user.area(), abs=0.01)
    assert after["area_m2"] > 161_500 > before["area_m2"]
    for name in ("name", "notes", "deed", "altitude_m"):
        assert after[name] == before[name]
    assert before["field_book"].items() <= after["field_book"].items()
    kept = next((each["content"]["parcel"] for each in sample.get("drafts", []) if each["page"] == f"/p/{id}"), {})
    for name in ("fields", "references"):
        for saved, unsent in zip(after[name], kept.get(name, []), strict=True):
            assert unsent.items() <= saved.items()
