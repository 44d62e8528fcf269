import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.files import AREA, RING, read
from tests.support.reference import INPUTS, box, karney_area, polygon
from tests.support.visitor import PASTE, PHONE

DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    const drop = new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true});
    document.getElementById("map").dispatchEvent(drop);
}"""

# The chooser's map is the next that the page makes.
CATCH_MAP = "void L.Map.addInitHook(function () { window.chooserMap = this; })"
CHOOSER_PIXEL = """([lon, lat]) => {
    const box = chooserMap.getContainer().getBoundingClientRect(), at = chooserMap.latLngToContainerPoint([lat, lon]);
    return [box.left + at.x, box.top + at.y];
}"""
IS_MARKED_RED = """() => [...document.querySelectorAll("#map .shapes canvas")].some((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.some((red, at) => at % 4 === 0 && red > 150 && data[at + 1] < 60);
})"""


def shows(user, area):
    expect(user.page.locator("#true-area")).to_have_text(f"{area:,.2f} m²")


def test_a_utm_list_asks_for_its_zone_by_town(visit):
    user = visit(PHONE).open()
    user.page.locator("#welcome [data-action=import]").tap()
    user.page.locator("#choose-file").wait_for()
    user.page.set_input_files("#file-field", INPUTS / "thousands.csv")
    user.page.get_by_label("Goiânia").check()
    user.press("Open")
    shows(user, 843347.58)
    assert user.centre() == pytest.approx((-49.295, -16.696), abs=0.01)


def test_a_bad_file_leaves_the_drawing_alone(visit):
    user = visit().open().example()
    user.page.evaluate(DROP, ["typo.csv", (INPUTS / "typo.csv").read_text()])
    expect(user.page.locator("#import-error")).to_contain_text("Line 4")
    user.page.keyboard.press("Escape")
    assert user.area() == 161094.58


def test_a_list_with_longitude_first_is_put_right_by_swapping(visit):
    user = visit().open()
    user.page.evaluate(PASTE, "\n".join(f"{x}, {y}" for x, y in RING))
    user.press("Swap the coordinates")
    shows(user, AREA)


def test_a_crossing_file_opens_marked_and_is_repaired_on_request(visit):
    a, b, c, d = square = box(-53, -24, -52.99, -23.99)
    user = visit().open()
    user.page.evaluate(DROP, ["a.json", json.dumps(polygon([a, c, b, d]))])
    expect(user.page.locator(".fault-mark")).to_be_in_viewport()
    user.press("Repair it…")
    expect(user.page.locator("#repair-list")).to_contain_text("Parts: 2; left-out areas: 0; corners added: 1")
    user.page.get_by_text("Change the order of the corners").click()
    shows(user, karney_area(square))


def test_many_parcels_are_searched_picked_and_downloaded(visit):
    features = [{"properties": {"nome": f"<b>Sítio {n}"}, "geometry": polygon(RING)} for n in range(250)]
    user = visit().open()
    user.page.evaluate(DROP, ["many.json", json.dumps({"features": features})])
    expect(user.page.locator("#list-total")).to_contain_text(f"{250 * AREA / 1e4:,.4f} ha")
    user.page.fill("#list-search", "sitio 249")
    with user.page.expect_download() as areas:
        user.press("List of areas (CSV)")
    assert "<b>Sítio 249,many,84.3344" in Path(areas.value.path()).read_text()
    user.page.locator("#list-rows button").click()
    shows(user, AREA)
    user.press("Download")
    with user.page.expect_download() as drawing:
        user.page.click("[data-format=dxf]")
    assert drawing.value.suggested_filename == "b Sítio 249.dxf"
    assert read(Path(drawing.value.path()).read_bytes())[0].name == "<b>Sítio 249"


def folder(name, *placemarks):
    return f"<Folder><name>{name}</name>{''.join(placemarks)}</Folder>"


def placemark(name, kind, points, extra=""):
    text = f"<coordinates>{' '.join(f'{lon},{lat}' for lon, lat in points)}{extra}</coordinates>"
    text = f"<outerBoundaryIs><LinearRing>{text}</LinearRing></outerBoundaryIs>" if kind == "Polygon" else text
    return f"<Placemark><name>{name}</name><{kind}>{text}</{kind}></Placemark>"


def test_a_parcel_is_picked_on_the_map_and_another_is_made_from_points(visit):
    farm, house = box(-53, -24, -52.99, -23.99), box(-52.999, -23.999, -52.997, -23.997)
    posts = box(-52.988, -23.998, -52.982, -23.992)
    kml = "".join(
        [
            folder("Divisa", placemark("Fazenda", "Polygon", farm)),
            folder("Casas", placemark("Sede", "Polygon", house)),
            folder("Carimbo", placemark("Selo", "Polygon", box(-50, -20, -49.999, -19.999))),
            folder("Marcos", *(placemark(f"M{n}", "Point", [posts[n]]) for n in (0, 2, 1, 3))),
            folder("Cercas", placemark("Cerca", "LineString", [(-52.993, -23.993), (-52.992, -23.992)], " 0,0")),
        ]
    )
    user = visit(PHONE).open().example()
    page, card = user.page, user.page.locator("#chooser-words")

    def tap(point):
        expect(page.locator("body:not(.settling) #chooser-dialog[open]")).to_be_visible()
        page.touchscreen.tap(*page.evaluate(CHOOSER_PIXEL, list(point)))

    page.evaluate(CATCH_MAP)
    page.evaluate(DROP, ["planta.kml", f"<kml><Document>{kml}</Document></kml>"])
    expect(page.locator("#chooser-far")).to_contain_text("Far from here: 1")
    expect(page.locator("#chooser-faults")).to_contain_text("Cerca")
    tap((-52.998, -23.998))
    expect(card).to_contain_text("Sede")
    user.press("Another here (1/2)")
    expect(card).to_contain_text("Fazenda")
    page.locator("#chooser-layers summary").tap()
    for layer in ("Casas", "Carimbo"):
        page.get_by_role("checkbox", name=layer).uncheck()
    expect(page.locator("#list-total")).to_contain_text(f"{karney_area(farm) / 1e4:,.4f} ha")
    assert user.area() == 161094.58
    user.press("Open this parcel")
    shows(user, karney_area(farm))
    page.wait_for_function(IS_MARKED_RED)

    user.press("See all that the file holds")
    user.press("Make an outline")
    expect(card).to_contain_text("Nothing is chosen yet")
    for count, post in enumerate(posts, 1):
        tap(post)
        expect(card).to_contain_text(f"Points: {count}")
    user.press("Undo")
    page.route("**/_/outline", lambda route: route.abort(), times=1)
    user.press("See the result")
    expect(page.locator("#chooser-error")).to_contain_text("No signal")
    user.press("See the result")
    user.press("Open this parcel")
    shows(user, karney_area(posts[:3]))

    user.press("See all that the file holds")
    page.wait_for_function("() => history.state.dialogs === 1")
    page.go_back()
    expect(card).to_contain_text("Points: 3")
    page.locator("#chooser-dialog > header button").tap()
    page.locator("#dismiss-notes").tap()
    expect(page.locator("#map .shapes")).to_have_count(0)


def test_cancelling_an_import_leaves_the_drawing_alone(visit):
    user = visit().open().example()
    held = []
    user.page.route("**/api/v1/import", lambda route: held.append(route))
    user.page.evaluate(DROP, ["a.json", json.dumps(polygon(RING))])
    expect(user.page.locator("#import-progress")).to_be_visible()
    with user.page.expect_event("requestfailed"):
        user.press("Cancel")
    assert user.area() == 161094.58
