"""Back closes a dialog, and otherwise the history holds only the pages that the user went to."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.visitor import DESKTOP, PHONE

SAVED = re.compile(r"/p/\w+$")


def arrive(user, path):
    """Open a page from another, which is where Back must lead in the end."""
    return user.open("/mine").open(path)


def expect_dialogs(user, *names):
    """Wait until these are open, and the history has caught up with them."""
    script = """(ids) => [...document.querySelectorAll("dialog[open]")].map(({id}) => id).sort().join() === ids.join()
        && (history.state?.dialogs ?? 0) === ids.length"""
    user.page.wait_for_function(script, arg=sorted(f"{name}-dialog" for name in names))


def back(user, times=1):
    user.page.evaluate("(times) => { while (times--) history.back(); }", times)


def expect_back_to_leave(user):
    expect_dialogs(user)
    back(user)
    expect(user.page).to_have_url(f"{user.site}/mine")


def open_link_dialog(user):
    user.press("Link to this view")
    expect_dialogs(user, "link")


def save(user):
    user.page.click("#save")
    expect_dialogs(user, "save")
    user.page.click("#save-form .primary")
    expect_dialogs(user, "share")
    expect(user.page).to_have_url(SAVED)
    return user.page.url


@pytest.mark.parametrize("device", [DESKTOP, PHONE], ids=["mouse", "touch"])
def test_back_closes_one_dialog_at_a_time_and_then_leaves(visit, device):
    user = arrive(visit(device), "/lab")
    user.page.evaluate("window.samePage = true")
    open_link_dialog(user)
    user.page.click("#show-qr")
    expect_dialogs(user, "link", "qr")
    back(user)
    expect_dialogs(user, "link")
    back(user)
    expect_dialogs(user)
    assert user.page.evaluate("samePage")
    expect_back_to_leave(user)


def test_closing_by_button_or_key_leaves_no_entry(regular):
    user = arrive(regular, "/lab")
    for close in (lambda: user.press("Close"), lambda: user.page.keyboard.press("Escape")) * 2:
        open_link_dialog(user)
        close()
    expect_back_to_leave(user)


def test_a_dialog_that_opens_while_the_last_is_closing_stays_open(regular):
    user = arrive(regular, "/lab")
    open_link_dialog(user)
    user.page.evaluate("""async () => {
        const stepped = new Promise((resolve) => addEventListener("popstate", resolve));
        document.getElementById("link-dialog").close();
        await null;
        document.getElementById("qr-dialog").showModal();
        await stepped;
    }""")
    expect_dialogs(user, "qr")
    back(user)
    expect_back_to_leave(user)


def test_back_from_the_first_share_dialog_stays_on_the_saved_parcel(visit):
    user = arrive(visit(PHONE), "/").example()
    address = save(user)
    back(user)
    expect_dialogs(user)
    assert user.page.url == address
    expect_back_to_leave(user)


def test_a_quick_double_back_leaves_and_forward_finds_the_saved_parcel(visit):
    user = arrive(visit(), "/").example()
    address = save(user)
    back(user, 2)
    expect(user.page).to_have_url(f"{user.site}/mine")
    user.page.go_forward()
    expect(user.page).to_have_url(address)


def test_a_reload_with_a_dialog_open_leaves_no_entry(visit):
    user = arrive(visit(), "/").example()
    address = save(user)
    user.reload()
    expect_dialogs(user)
    assert user.page.url == address
    expect_back_to_leave(user)


def test_forward_does_not_stop_at_a_closed_dialog(regular):
    user = arrive(regular, "/lab")
    open_link_dialog(user)
    back(user)
    expect_dialogs(user)
    user.page.evaluate("""() => new Promise((resolve) => {
        addEventListener("popstate", resolve);
        history.forward();
    })""")
    expect_back_to_leave(user)


def test_a_link_in_a_dialog_takes_the_place_of_its_entry(regular):
    user = arrive(regular, "/lab")
    open_link_dialog(user)
    user.page.locator("#link-dialog").evaluate(
        """(dialog) => dialog.insertAdjacentHTML("beforeend", '<a href="/survey">Away</a>')"""
    )
    entries = user.page.evaluate("history.length")
    user.page.get_by_text("Away", exact=True).click()
    user.page.wait_for_url("**/survey")
    assert user.page.evaluate("history.length") == entries
    user.page.go_back()
    expect_back_to_leave(user)


def test_an_address_typed_over_a_dialog_is_one_step_away_in_both_directions(regular):
    user = arrive(regular, "/lab")
    open_link_dialog(user)
    user.open("/survey").page.go_back()
    user.page.wait_for_selector("body[data-ready]", state="attached")
    expect_dialogs(user)
    user.page.evaluate("history.forward()")
    expect(user.page).to_have_url(f"{user.site}/survey")


def test_the_lab_keeps_a_query_that_it_wrote_under_a_dialog(regular):
    user = arrive(regular, "/lab")
    # The address is written a moment after the change, by when the dialog is open.
    user.page.evaluate("['tab-routes', 'share-view'].forEach((id) => document.getElementById(id).click())")
    expect_dialogs(user, "link")
    expect(user.page).to_have_url(re.compile("view=routes"))
    user.page.keyboard.press("Escape")
    expect_dialogs(user)
    assert "view=routes" in user.page.url
    expect_back_to_leave(user)


def test_closing_a_dialog_does_not_scroll_the_page_back(visit):
    user = arrive(visit(PHONE), "/lab")
    open_link_dialog(user)
    scrolled = user.page.evaluate("""async () => {
        const stepped = new Promise((resolve) => addEventListener("popstate", resolve));
        document.getElementById("link-dialog").close();
        scrollTo(0, 100);
        await stepped;
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        return scrollY;
    }""")
    assert scrolled == 100
