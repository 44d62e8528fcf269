import re
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from tests.support.reference import LOT_1
from tests.support.visitor import PHONE

RING = LOT_1["coordinates"][0]
CORNER, FURTHER, OTHER_CORNER = RING[10], (-52.9293, -24.1502), RING[14]


def is_saved(user):
    expect(user.page.locator("#save-state")).to_have_text("Saved")
    return user.area()


def sees(user, area):
    expect(user.page.locator("#true-area")).to_have_text(f"{area:,.2f} m²")


@pytest.fixture
def owner(visit):
    user = visit().open().example()
    user.view, user.edit_link = user.save()
    return user


@pytest.mark.parametrize("sockets", [True, False], ids=["socket", "polling"])
def test_a_viewer_sees_each_edit_and_follows_until_they_stop_and_the_presenter_goes_on_after_a_reload(
    visit, owner, sockets
):
    guest = visit(PHONE)
    if not sockets:
        guest.page.route_web_socket(re.compile("/ws/"), lambda socket: None)
    guest.open(owner.view)
    expect(owner.page.locator("#watchers")).to_have_text("2 watching")
    owner.edit().drag(CORNER, FURTHER)
    sees(guest, is_saved(owner))
    expect(guest.page.locator("#utm-area")).to_have_text(owner.page.inner_text("#utm-area"))
    owner.menu("Present")
    owner.look_at(-50, -20, 9)
    owner.page.check("[name=aspect][value=polar]")
    expect(guest.page.locator("[data-aspect=polar]")).to_be_attached()
    assert guest.centre() == pytest.approx((-50, -20), abs=0.02)
    guest.press("Stop following")
    owner.look_at(-40, -10, 9)
    owner.page.keyboard.press("Control+z")
    sees(guest, 161094.58)
    assert guest.centre() == pytest.approx((-50, -20), abs=0.02)
    is_saved(owner)
    owner.reload()
    expect(owner.page.locator("#presenter")).to_contain_text("Viewers follow your map")


def test_edits_made_offline_outlive_the_page_and_are_sent_later(visit, owner):
    guest = visit().open(owner.view)
    owner.context.route("**/api/v1/parcels/*", lambda route: route.abort())
    owner.edit().drag(CORNER, FURTHER)
    expect(owner.page.locator("#save-state")).to_have_text("Not sent yet")
    owner.reload()
    expect(owner.page.locator("#save-state")).to_have_text("Not sent yet")
    assert guest.area() == 161094.58 != owner.area()
    owner.context.unroute("**/api/v1/parcels/*")
    sees(guest, is_saved(owner))


def test_a_stray_tap_after_saving_changes_nothing_and_a_save_whose_answer_is_lost_is_no_conflict(owner):
    owner.click((-52.9402, -24.1505))
    assert owner.corners() == [[len(RING) - 1]]
    assert is_saved(owner) == 161094.58

    # The page can know its own save only if the real server gives back exactly what was sent.
    def lose(route):
        route.fetch()
        route.abort()

    owner.page.route("**/api/v1/parcels/*", lose, times=1)
    owner.edit().drag(CORNER, FURTHER)
    assert is_saved(owner) > 161_500
    expect(owner.page.locator("#conflict-dialog")).to_be_hidden()


def test_a_crossing_or_cleared_drawing_stays_a_draft(visit, owner):
    owner.edit().drag(RING[4], (RING[4][0], -24.146))
    expect(owner.page.locator("#unsaved")).to_contain_text("crosses itself")
    owner.tool("Clear")
    owner.press("Replace this one")
    expect(owner.page.locator("#unsaved")).to_contain_text("needs three corners")
    assert visit().open(owner.view).area() == 161094.58
    owner.press("Discard my changes")
    assert is_saved(owner) == 161094.58


@pytest.mark.parametrize("choice", ["keep-mine", "take-theirs", "keep-both"])
def test_the_later_of_two_editors_is_shown_both_versions(visit, owner, choice):
    later = visit().open(owner.edit_link)
    later.context.route("**/api/v1/parcels/*", lambda route: route.abort())
    later.edit().drag(OTHER_CORNER, (-52.9293, -24.146))
    mine = later.area()
    owner.edit().drag(CORNER, FURTHER)
    theirs = is_saved(owner)
    later.context.unroute("**/api/v1/parcels/*")
    for button, area in (("keep-mine", mine), ("take-theirs", theirs)):
        expect(later.page.locator(f"#{button}")).to_contain_text(f"{area / 1e4:.2f}")
    later.page.click(f"#{choice}")
    sees(later, theirs if choice == "take-theirs" else mine)
    is_saved(later)
    sees(owner, mine if choice == "keep-mine" else theirs)
    assert (later.page.url == owner.view) == (choice != "keep-both")


def test_a_version_is_restored_from_the_history_and_another_keeps_its_own_link(visit, owner):
    owner.edit().drag(CORNER, FURTHER)
    area = is_saved(owner)
    owner.menu("History")
    expect(owner.page.locator(".entry").last).to_contain_text("16.11 ha")
    owner.page.get_by_text("Link to it").first.click()
    expect(owner.page.locator("#view-link")).to_have_value(re.compile("/v/"))
    fixed = owner.page.input_value("#view-link")
    owner.page.keyboard.press("Escape")
    owner.menu("History")
    owner.press("Restore")
    sees(owner, 161094.58)
    is_saved(owner)
    assert (visit().open(owner.view).area(), visit().open(fixed).area()) == (161094.58, area)


def test_a_replaced_key_cuts_off_the_other_editor_who_can_keep_a_copy(visit, owner):
    other = visit().open(owner.edit_link)
    owner.press("Share")
    owner.page.get_by_text("Did the wrong person get it?").click()
    owner.press("Replace the edit link")
    expect(owner.page.locator("#edit-link")).not_to_have_value(owner.edit_link)
    other.edit().drag(CORNER, FURTHER)
    expect(other.page.locator("#unsaved")).to_contain_text("edit link was replaced")
    other.press("Make a copy")
    assert is_saved(other) > owner.area()


def test_my_parcels_moves_to_another_browser_with_its_keys(visit, owner):
    with owner.open("/mine").page.expect_download() as download:
        owner.press("Export the list")
    other = visit().open("/mine")
    other.page.set_input_files("#keys-file", download.value.path())
    other.page.click(".card")
    other.edit().drag(CORNER, FURTHER)
    assert is_saved(other) > 161_500


def test_over_plain_http_copying_drawing_and_the_qr_code_work(visit, site):
    user = visit().open(site.replace("127.0.0.1", "classroom.test")).example()
    assert not user.page.evaluate("isSecureContext")
    user.save()
    user.edit().drag(CORNER, FURTHER)
    is_saved(user)
    user.press("Share")
    user.page.click("[data-copy=view-link]")
    expect(user.page.locator("[data-copy=view-link]")).to_have_text("Copied")
    user.press("QR code")
    user.page.wait_for_function("() => document.getElementById('qr-large').getBoundingClientRect().height > 600")


def test_the_embed_shows_in_another_sites_frame_and_offers_no_editing(owner, tmp_path):
    owner.press("Share")
    (tmp_path / "index.html").write_text(owner.page.input_value("#embed-code"))
    page = owner.context.new_page()
    owner.tiles.serve(page)
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as theirs:
        threading.Thread(target=theirs.serve_forever, daemon=True).start()
        page.goto(f"http://127.0.0.1:{theirs.server_port}/")
        theirs.shutdown()
    frame = page.frame_locator("iframe")
    expect(frame.locator("#true-area")).to_have_text("161,094.58 m²")
    expect(frame.locator(".parcel-line")).to_be_visible()
    expect(frame.locator("#edit")).to_be_hidden()
