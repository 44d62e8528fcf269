"""What must hold on every page: it is accessible, fits the screen, and is translated."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.tour import WALKS
from tests.support.visitor import DESKTOP, PHONE

# Short English words that are no Portuguese ones. Even hidden text and labels are searched for them.
ENGLISH = re.compile(
    r"\b(?:the|and|of|is|are|to|with|your?|this|it|not|from|on|by(?! 4)|at|in|area|point|side)\b", re.I
)
ALL_TEXT = """() => {
    const walker = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_TEXT), texts = [];
    const elsewhere = "script, noscript, .leaflet-control-attribution";
    while (walker.nextNode())
        if (!walker.currentNode.parentElement.closest(elsewhere)) texts.push(walker.currentNode.data);
    for (const name of ["aria-label", "title", "placeholder", "alt"])
        for (const element of document.querySelectorAll(`[${name}]`))
            if (!element.closest(elsewhere)) texts.push(element.getAttribute(name));
    return texts;
}"""


def violations(page, within="html"):
    """What axe finds. Loading it for each view, and sending its passes back, would take longer than the check."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    return page.evaluate("async (within) => (await axe.run(within, {resultTypes: ['violations']})).violations", within)


@pytest.mark.parametrize("walk", WALKS, ids=lambda walk: walk.__name__)
@pytest.mark.parametrize(("device", "locale"), [(DESKTOP, "en-GB"), (PHONE, "pt-BR")], ids=["laptop", "phone"])
def test_every_view_is_accessible_fits_and_is_translated(visit, site_with_names, walk, device, locale):
    user, faults = visit(device, site=site_with_names, locale=locale), []
    for stop in walk(user):
        faults += [
            f"{stop}: {rule['id']} at {rule['nodes'][0]['target']}: {rule['nodes'][0]['failureSummary']}"
            for rule in violations(user.page)
            if rule["impact"] in ("serious", "critical")
        ]
        if user.page.evaluate("document.documentElement.scrollWidth") > device["viewport"]["width"]:
            faults.append(f"{stop}: wider than the screen")
        if locale == "pt-BR":
            faults += [f"{stop}: in English: {text}" for text in user.page.evaluate(ALL_TEXT) if ENGLISH.search(text)]
    assert not faults, "\n".join(faults)


def test_finding_drawing_saving_and_sharing_need_only_the_keyboard(visit):
    user = visit(permissions=["clipboard-read", "clipboard-write"]).open()
    page, keys = user.page, user.page.keyboard

    def tab_to(selector):
        for _ in range(60):
            if page.evaluate("(selector) => document.activeElement.matches(selector)", selector):
                return
            keys.press("Tab")
        pytest.fail(f"Tab never reaches {selector}")

    tab_to("#search-text")
    keys.type("maringa")
    expect(page.locator("#search-results li").first).to_contain_text("Maringá")
    keys.press("Enter")
    page.wait_for_function("() => Math.abs(maps[0].getCenter().lng + 51.94) < 0.05")
    tab_to("#map")
    for arrow in ("ArrowRight", "ArrowUp", "ArrowLeft"):
        page.evaluate("() => { window.still = false; maps[0].once('moveend', () => { still = true; }); }")
        keys.press(arrow)
        page.wait_for_function("() => still")
        keys.press("Enter")
    area = user.area()
    tab_to("#save")
    keys.press("Enter")
    expect(page.locator("#name-field")).to_be_focused()
    keys.type("Chácara\n")
    expect(page.locator("[data-copy=view-link]")).to_be_focused()
    keys.press("Enter")
    other = visit().open(page.evaluate("navigator.clipboard.readText()"))
    assert other.area() == area > 0
    expect(other.page.locator("h1")).to_have_text("Chácara")
    keys.press("Escape")
    expect(page.locator("#share")).to_be_focused()
