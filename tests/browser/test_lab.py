"""The lab's page: its stations' numbers, its address and its layout. What is inside a map is in test_lab_maps.py."""

import io
import math
import re
from contextlib import closing
from urllib.parse import urlsplit

import pyproj
import pytest
from geographiclib.geodesic import Geodesic
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.line import Line
from tests.support.reference import LOT_1, karney_area
from tests.support.visitor import number_in

PROJECTOR = {"viewport": {"width": 1024, "height": 768}}
# Without the Fullscreen API, as on an iPhone.
NO_FULL_SCREEN = "delete Element.prototype.requestFullscreen"


def cells(page, row):
    return [number_in(cell) for cell in page.locator(row).first.locator("td").all_inner_texts()]


def test_each_station_has_the_numbers_of_an_outside_source_and_asks_the_server_nothing(regular):
    page = regular.open("/lab?view=point&point=20,60&datum=SAD69&a=-9.1,38.7&zone=99&b=oops").page
    requests, entries = [], page.evaluate("history.length")
    page.on("request", lambda request: requests.append(urlsplit(request.url).path))

    expected = pyproj.Proj("+proj=laea +lon_0=-45 +lat_0=25 +ellps=WGS84").get_factors(20, 60)
    for row, value in (("h", expected.meridional_scale), ("k", expected.parallel_scale), ("area", 1)):
        expect(page.locator(f"[data-row={row}] td").last).to_have_text(f"{value:.6f}")
    expect(page.locator("[data-row=equal-area] b[class]")).to_have_text(["✗ Not met", "✓ Met"])
    expect(page.locator("[data-row=conformal] b[class]")).to_have_text(["✓ Met", "✗ Not met"])
    page.select_option("[name=right]", "globe")
    expect(page.locator("[data-row=angle] td").last).to_have_text("0.000°")

    page.click("#tab-routes")
    expect(page.locator("#routes")).to_contain_text(
        f"{Geodesic.WGS84.Inverse(38.7, -9.1, -31.95, 115.86)['s12'] / 1000:,.1f}"
    )
    expect(page.locator("#results")).to_contain_text("on the WGS84 ellipsoid")

    page.click("#tab-utm")
    patterns = ("−0.080", "180", r"334\+0.196", r"Lot 1.*22S.*197\+0.015.*24.9")
    expect(page.locator("#zone-errors tbody tr")).to_have_text([re.compile(each, re.DOTALL) for each in patterns])

    page.click("#tab-sphere")
    page.fill("[name=lat]", "45")
    expect(page.locator("#latitudes")).to_contain_text("44°52′18″")  # Snyder 1987, table 3.

    expect(page).to_have_url(re.compile("view=sphere.*lat=45$"))
    assert [path for path in requests if not path.startswith("/static/")] == []
    assert page.evaluate("history.length") == entries


def test_a_clicked_sheet_has_oliveiras_area(regular):
    page = regular.open("/lab?view=sheets&datum=SAD69&point=-53.9,-1.2").page
    page.click("[data-sheet='0,1']")
    page.keyboard.press("ArrowUp")
    expect(page.locator("#sheet")).to_contain_text("3,077.252")
    page.select_option("[name=scale]", "1000000")
    expect(page.locator("#sheet")).to_contain_text("295,186.308")
    expect(page.locator("#results")).to_contain_text("on the SAD69 ellipsoid")


def test_shapes_are_added_turned_sent_home_and_removed(regular, site):
    saved = regular.context.request.post(f"{site}/api/v1/parcels", data={"name": "<b>Sítio", "geometry": LOT_1})
    regular.page.set_viewport_size({"width": 400, "height": 500})  # Small maps are quick to print.
    page = regular.open(f"/lab?shape={saved.json()['id']}&at=30,60&more=deleted1234").page
    names = page.locator("#carried tbody th")
    expect(names).to_have_text(["<b>Sítio", "Brazil", "Lot 1, Goioerê"])
    expect(page.locator("#shape-note")).to_contain_text("does not exist, or was deleted")
    hectares, scale = (
        karney_area(LOT_1["coordinates"][0]) / 1e4,
        pyproj.Proj("EPSG:3395").get_factors(30, 60).areal_scale,
    )
    assert cells(page, "#carried tbody tr") == pytest.approx([hectares, hectares * scale, hectares], rel=1e-3)

    regular.press("Remove: Lot 1, Goioerê")
    page.select_option("#further-shape", label="Paraná")
    regular.press("Add")
    page.get_by_role("slider", name="Turn: Paraná").fill("90")
    regular.press("Send home: <b>Sítio")
    expect(page.locator("#left-caption")).to_contain_text("1.20 times")
    regular.press("Remove: <b>Sítio")
    expect(names).to_have_text(["Paraná", "Brazil"])
    expect(page).to_have_url(f"{site}/lab?shape=BR-PR&turn=90")
    regular.press("Undo")
    expect(names).to_have_text(["<b>Sítio", "Brazil", "Paraná"])

    regular.press("Set Greenland beside Brazil")
    expect(page.locator("#left-caption")).to_contain_text(re.compile(r"Greenland.* 1\.0[3-7] times"))
    with page.expect_download() as download:
        page.click("[data-download='/lab/left.svg']")
    assert re.search(r"1\.0[3-7] times", download.value.path().read_text(encoding="utf-8"))

    printed = PdfReader(io.BytesIO(page.pdf(format="A4"))).pages
    text = " ".join(printed[0].extract_text().split())
    assert len(printed) == 1
    middles = (each.image.getpixel((each.image.width // 2, each.image.height // 2)) for each in printed[0].images)
    assert any(blue > red + 50 for red, _, blue, *_ in middles), "The sea is missing."
    assert [words for words in ("Mercator", "Greenland", "True area", "at=-24,-10") if words not in text] == []
    assert [words for words in ("Remove", "Lessons", "Full screen", "SVG", "My parcels") if words in text] == []


def test_a_lesson_leaves_the_answer_out_of_the_page_until_it_is_revealed(regular):
    page = regular.open("/lab?lesson=1&stage=try&colour=area").page
    expect(page.locator("#board-left")).to_be_visible()
    telling = re.compile("times its true area|Keeps areas|Keep areas|enlarges areas", re.I)
    assert not telling.search(page.inner_html("#boards"))
    page.click("#lesson [data-value=reveal]")
    expect(page.locator("#left-caption")).to_contain_text(telling)


def test_one_map_fills_a_projector_even_with_no_full_screen_api(visit):
    user = visit(PROJECTOR)
    user.page.add_init_script(NO_FULL_SCREEN)
    page = user.open("/lab").page
    expect(page.locator("#beside-brazil")).to_be_in_viewport()
    page.click("[data-only=left]")
    user.press("Full screen")
    page.wait_for_function("""() => {
        const {width, height, bottom} = document.querySelector(".world").getBoundingClientRect();
        return width > 950 && height > 500 && bottom < innerHeight;
    }""")
    expect(page.locator("#left-caption")).to_be_in_viewport(ratio=1)
    expect(page.locator(".masthead")).to_be_hidden()
    page.keyboard.press("Escape")
    expect(page.locator(".masthead")).to_be_visible()


def test_after_one_visit_any_view_opens_with_no_signal(visit, site):
    with closing(Line(urlsplit(site).port)) as line:
        user = visit(PROJECTOR, site=line.url, service_workers="allow", locale="pt-BR").open("/lab")
        page = user.page
        expect(page.locator("#offline-note")).to_be_visible(timeout=60_000)
        user.context.new_cdp_session(page).send("Network.clearBrowserCache")
        line.cut()

        user.open("/lab?view=sphere&lat=0&big=1&lang=en")
        for field, text in (("#axis", "3.396,2 km"), ("#rf", "achatado")):
            page.fill(field, text)
            page.press(field, "Enter")
        expect(page.locator("#rf-error")).to_contain_text("1/298,257")
        page.fill("#rf", "0,0")
        page.press("#rf", "Enter")
        expect(page.locator("#rf-error")).to_be_hidden()
        hemisphere = f"{2 * math.pi * 3396.2**2:,.0f}".replace(",", ".")
        expect(page.locator("#regions tbody tr").nth(1).locator("td")).to_have_text([hemisphere, hemisphere, "+0,000"])

        user.press("Letra grande")
        page.click("[data-download='/lab/figure.png']")
        expect(page.locator(".toast")).to_contain_text("sem sinal")
        shows = {"carry": "#carried", "lessons": ".lessons", "build": "#constructions svg", "point": "#factors"}
        for tab, part in (shows | {"routes": "#routes", "utm": "#hectare", "sheets": "#sheet"}).items():
            page.click(f"#tab-{tab}")
            expect(page.locator(part).first).to_be_visible()

        user.open("/lab?view=lot&sigma=0.5")
        expect(page.locator("#results")).to_contain_text(
            re.compile(r"161\.094,58.*maior que a margem de erro", re.DOTALL)
        )
