"""A walk through every page, tab and dialog. Each stop yields its name once it is on the screen."""

import json

from playwright.sync_api import expect

from tests.support.gps import Gps, moved
from tests.support.reference import INPUTS, LOT_1, box, polygon
from tests.support.review import MISTYPED, PHOTO, recognise_as
from tests.support.visitor import PASTE

# The lab's tabs, and something that each shows.
STATIONS = {
    "carry": "#carried",
    "build": "#constructions svg",
    "point": "#factors",
    "routes": "#routes",
    "utm": "#hectare",
    "sheets": "#sheet",
    "sphere": "#regions",
    "lessons": ".lessons",
}


def _dialog(user, name, opener, shows="h2"):
    if opener:
        user.page.click(opener)
    expect(user.page.locator(f"#{name}-dialog[open] :is({shows})").first).to_be_visible()
    yield f"{name} dialog"
    user.page.keyboard.press("Escape")


def _upload(user, content):
    user.page.click("#more-tools")
    user.page.click("#tool-items [data-action=import]")
    user.page.locator("#choose-file").wait_for()
    user.page.set_input_files("#file-field", {"name": "a", "mimeType": "text/plain", "buffer": content})


def _fields(user):
    """Two that overlap on the example, with one's row open. They are undone afterwards."""
    shapes = [polygon(box(west, -24.1495, west + 0.002, -24.149)) for west in (-52.938, -52.937)]
    user.tab("farm").page.evaluate(
        """async (shapes) => {
            const layer = await import(new URL("../farm/fields/layer.js", document.querySelector("[type=module]").src));
            layer.addFields(shapes.map((geometry) => ({kind: "pasture", geometry})));
        }""",
        shapes,
    )
    user.page.locator("#trim-fields").wait_for()
    user.page.click("#field-areas [data-field='1']")
    yield "fields"
    user.page.click("#undo")


def _dividing(user):
    """The pieces are undone afterwards."""
    user.page.click("[name=farm-view][value=divide]")
    expect(user.page.locator("#divide-accept")).to_be_enabled()
    yield "dividing"
    user.page.click("#divide-accept")
    user.page.click("#divide-corners summary")
    yield "a division's corners"
    user.page.click("#undo")


def _comparing(user):
    """The outline on top is undone afterwards."""
    user.page.evaluate(PASTE, json.dumps(polygon(box(-52.938, -24.1495, -52.936, -24.147))))
    user.page.locator("#use-top").wait_for()
    yield "what a file is for"
    user.page.click("#use-top")
    user.page.locator(".gap-mark").wait_for()
    yield "comparing"
    user.page.click("#undo")


def measuring(user):
    page = user.open().page
    yield "empty map"
    page.fill("#search-text", "goioe")
    expect(page.locator("#search-results li").first).to_be_visible()
    yield "search"
    page.keyboard.press("Escape")
    user.example()
    yield "figures"
    for tab in ("area-check", "sides", "methods", "steps"):
        user.tab(tab)
        page.locator(f"#panel-{tab} :is([data-answer] *, #side-rows input)").first.wait_for()
        page.locator("#tabs").evaluate("(tabs) => tabs.scrollIntoView()")
        yield f"{tab} tab"
    yield from _fields(user)
    yield from _dividing(user)
    yield from _comparing(user)
    user.tab("figures")
    page.click("#more-tools")
    yield from _dialog(user, "offline", "#tool-items [data-action=offline-help]")
    yield from _dialog(user, "units", "#choose-units")
    yield from _dialog(user, "download", "#download")
    user.edit()
    yield "editing"
    page.click("#more-tools")
    yield "tools menu"
    page.click("#edit-points")
    yield "vertex card"
    page.click(".tool[data-start=hole]")
    page.click("#add-point")
    yield "leaving out an area"


def walking(user):
    gps, page = Gps(user), user.open().page
    ring = [moved((-53, -24), *metres) for metres in ((0, 0), (120, 0), (120, 90), (0, 90))]
    page.click("#add-position")
    gps.fix(*ring[0], accuracy=40)
    expect(page.locator("#position-accuracy")).to_contain_text("40")
    yield "poor position"
    page.click("#position-cancel")
    gps.start_walk(ring[0])
    gps.walk(ring[:2])
    gps.lose(60)
    gps.walk(ring[2:])
    yield "walking"
    page.click("#walk-pause")
    gps.fix(*ring[2])
    yield "paused walk"
    user.done()
    expect(page.locator("#unwalked")).to_be_visible()
    yield "walk with a gap"
    page.click("#find-corner")
    expect(page.locator("#find-message")).to_have_attribute("data-tone", "good")
    yield "at a corner"
    page.click("#find-after")
    yield "going to a corner"


def importing(user):
    user.open()
    yield from _dialog(user, "import", "#welcome [data-action=import]")
    _upload(user, (INPUTS / "thousands.csv").read_bytes())
    yield from _dialog(user, "import", None, "#zone-list label")
    _upload(user, (INPUTS / "typo.csv").read_bytes())
    yield from _dialog(user, "import", None, "#import-error")
    _upload(user, b"lat;lon\n-24.185.123;-53.025.123\n-24.185.123;-53.020.456\n-24.181.789;-53.020.456")
    yield from _dialog(user, "import", None, "#degrees-map .found-mark")
    _upload(user, json.dumps({"features": [{"geometry": LOT_1}] * 3}).encode())
    expect(user.page.locator("#list-rows button")).to_have_count(3)
    yield "a file's parcels"
    user.page.click("#chooser-merge")
    user.page.locator("#list-rows button").first.click()
    yield "joining parcels"
    user.page.click("#chooser-dialog > header button")
    a, b, c, d = box(-53, -24, -52.99, -23.99)
    _upload(user, json.dumps(polygon([a, c, b, d])).encode())
    expect(user.page.locator("#fault")).to_be_visible()
    yield "crossing"
    yield from _dialog(user, "repair", "#repair", "#repair-list button")
    yield from _reviewing(user)


def _reviewing(user):
    page = user.page
    recognise_as(user, MISTYPED, doubtful=["35,50"])
    page.click("#more-tools")
    page.click("#tool-items [data-action=import]")
    page.locator("#photograph").wait_for()
    page.set_input_files("#camera-field", [PHOTO, PHOTO])
    page.locator("#page-list img").first.wait_for()
    yield "photographed pages"
    page.click("#read-pages")
    page.locator("#review-doubts canvas").first.wait_for()
    page.click("#review-words .length")
    yield "review of a deed"
    yield from _dialog(user, "question", "#review-use")


def sharing(user):
    page = user.open("/mine").page
    yield "no parcels"
    user.open().example()
    yield from _dialog(user, "save", "#save")
    link, _ = user.save()
    yield "saved parcel"
    yield from _dialog(user, "share", "#share")
    page.click("#share")
    yield from _dialog(user, "qr", "#show-qr", "img")
    page.keyboard.press("Escape")
    for name, shows in (("history", "li"), ("delete", "h2")):
        page.click("#owner-menu > button")
        yield from _dialog(user, name, f"#{name}", shows)
    page.click("#more-tools")
    yield from _dialog(user, "replace", "#clear")
    page.click("#new-parcel")
    user.example()
    page.click("#new-parcel")
    expect(page.locator("#other-drawings")).to_be_visible()
    yield "new parcel"
    user.open("/mine")
    page.locator("#parcels svg").first.wait_for()
    page.locator("#drafts svg").first.wait_for()
    yield "my parcels"
    page.locator("#parcels .forget").first.click()
    yield "forget a parcel"
    page.keyboard.press("Escape")
    page.wait_for_function("() => !document.querySelector('dialog[open]') && !history.state?.dialogs")
    user.open(f"{link}/embed")
    yield "embed"
    page.evaluate("localStorage.clear()")
    user.context.clear_cookies(name="arealambert_keys")
    user.open(link)
    yield "guest"
    page.add_init_script("delete window.indexedDB")
    user.open()
    expect(page.locator("#storage-warning")).to_be_visible()
    yield "no storage"
    page.goto(f"{user.site}/p/nothing")
    yield "not found"
    page.goto(f"{user.site}/_/offline/no-signal")
    yield "no signal"


def surveying(user):
    page = user.open("/survey").page
    yield "empty field book"
    page.click("#survey-example")
    expect(page.locator("#placing")).to_be_visible()
    yield "field book"
    page.click("#tab-deed")
    yield "deed with bearings"
    for kind, shows in (("known", "#new-points"), ("plane", ".gauss")):
        page.click(f"#tab-{kind}")
        page.click("#survey-example")
        expect(page.locator(shows)).to_be_visible()
        yield f"{kind} points"


def teaching(user):
    page = user.open("/lab?more=002&colour=area").page
    for station, shows in STATIONS.items():
        page.click(f"#tab-{station}")
        expect(page.locator(shows).first).to_be_visible()
        yield f"lab: {station}"
    page.click("#lesson-list [data-action=start][data-value='5']")
    expect(page.locator(".stages")).to_be_visible()
    yield "a lesson's question"
    page.click("#lesson [data-value=try]")
    page.click("#lesson [data-value=reveal]")
    expect(page.locator("#lot-margin")).to_be_visible()
    yield "a lesson's answer"
    user.open("/lab?view=lessons&lesson=6&stage=try")
    yield "the school yard"
    yield from _dialog(user, "link", "#share-view")


WALKS = (measuring, walking, importing, sharing, surveying, teaching)
