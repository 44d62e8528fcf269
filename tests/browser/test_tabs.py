import numpy as np
import pytest
from playwright.sync_api import expect

from tests.support.reference import LOT_1, box, polygon
from tests.support.visitor import PHONE


def test_the_example_matches_its_deed_until_the_points_are_said_to_be_surveyed(visit):
    user = visit(PHONE, locale="pt-BR").open().example().tab("area-check")
    verdict = user.page.locator("#area-check-verdict")
    expect(user.page.locator("#deed-value")).to_have_value("6,69")
    expect(verdict).to_contain_text("0,0332 alqueires paulistas (803 m²; 0,50%) a menos")
    expect(verdict).to_contain_text("±1.900 m²")
    expect(verdict).to_contain_text("dentro da margem de erro")
    user.page.select_option("#accuracy-source", "survey")
    expect(verdict).to_contain_text("maior que a margem de erro")


def test_a_typed_deed_and_altitude_reach_the_other_person(visit):
    owner = visit().open().example().tab("area-check")
    owner.page.select_option("#deed-unit", '"ha"')
    owner.page.fill("#deed-value", "17,5")
    owner.page.fill("#altitude", "500")
    expect(owner.page.locator("#ground-area")).to_have_text("16.1120 ha")
    expect(owner.page.locator("#heights-used")).to_contain_text("the 500 m typed, at every corner")
    guest = visit().open(owner.save()[0]).tab("area-check")
    expect(guest.page.locator("#area-check-verdict")).to_contain_text("1.39 ha (13,905 m²; 7.9%) smaller")
    expect(guest.page.locator("#ground-area")).to_have_text("16.1120 ha")


def test_a_closed_tab_asks_for_nothing(visit):
    user = visit().open().example().tab("methods")
    expect(user.page.locator("[data-method=sphere]")).to_contain_text("161,455.557")
    asked = []
    user.tab("figures").page.on("request", lambda request: asked.append(request.url))
    user.drag(LOT_1["coordinates"][0][10], (-52.9293, -24.1502))
    area = user.area()
    assert not [url for url in asked if "/tabs/" in url]
    expect(user.tab("methods").page.locator("#panel-methods [data-method=geodesic]")).to_contain_text(
        f"{area:,.0f}"[:-1]
    )


def test_rhumb_sides_are_measured_and_drawn(visit):
    user = visit().open().with_drawing(polygon(box(0, 40, 60, 60))).tab("methods")
    line = user.page.locator(".parcel-line")
    top = user.pixel((30, 60))[1]
    user.page.wait_for_function(
        "top => document.querySelector('.parcel-line').getBoundingClientRect().top < top - 20", arg=top
    )
    user.page.select_option("#side-kind", "rhumb")
    expect(user.page.locator("[data-method=danielsen]")).to_contain_text("geodesic sides only")
    assert line.bounding_box()["y"] == pytest.approx(top, abs=8)


def test_the_sides_table_edits_the_drawing_and_names_a_bad_cell(visit):
    user = visit().open().example().tab("sides")
    first = user.page.locator("#side-rows .side").first
    expect(first.locator("[name=position]")).to_have_value("−24.15006108, −52.93977058")
    user.page.check("[name=notation][value=utm]")
    user.press("Edit the table")
    first.locator("[name=position]").fill("22S 302900 7327800")
    user.page.keyboard.press("Enter")
    expect(first.locator("[name=position]")).to_have_value("22S 302900.000 7327800.000")
    assert user.area() != 161094.58
    first.locator("[name=length]").fill("50")
    user.page.keyboard.press("Enter")
    expect(first.locator("[name=length]")).to_have_value("50.000")
    first.locator("[name=azimuth]").fill("4x5")
    user.page.keyboard.press("Enter")
    expect(user.page.locator("#sides-error")).to_contain_text("Corner 1: “x” in 4x5")
    expect(user.page.locator(".handle.pointer")).to_be_visible()


def test_ten_thousand_sides_need_only_the_rows_in_view(visit):
    turn = np.linspace(0, 2 * np.pi, 10_000, endpoint=False)
    ring = np.column_stack((np.cos(turn), np.sin(turn))).round(8).tolist()
    user = visit().open().with_drawing(polygon(ring)).tab("sides")
    expect(user.page.locator("#side-0")).to_be_visible()
    user.page.locator("#side-window").evaluate("box => box.scrollTo(0, 1e9)")
    expect(user.page.locator("#side-rows .side").last.locator("[name=position]")).to_have_value(
        "−0.00062832, 0.99999980"
    )
    assert user.page.locator("#side-rows .side").count() < 30


def test_the_worksheet_prints_alone_and_downloads(visit):
    user = visit().open().example().tab("steps")
    expect(user.page.locator("#steps-area")).to_have_text("161,094.558")
    user.page.click("#step-plane > summary")
    user.page.focus("#steps-corner")
    user.page.keyboard.press("ArrowUp")
    expect(user.page.locator("#step-plane .term").last).to_have_text("−2,949,515.240 m")
    expect(user.page.locator("#step-plane .term").last).to_be_visible()
    expect(user.page.locator("#steps-corner")).to_be_focused()
    expect(user.page.locator("#steps-plane tbody tr").first).to_contain_text("−5,273,065.1555−2,949,515.2397")
    with user.page.expect_download() as download:
        user.press("CSV")
    assert download.value.suggested_filename == "Lot 1, Goioerê Steps.csv"
    user.page.emulate_media(media="print")
    user.page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(user.page.locator("#map")).to_be_hidden()
    expect(user.page.locator("#steps-radians")).to_be_visible()
    assert user.page.locator(".worksheet .scroller").first.evaluate("box => box.scrollHeight <= box.clientHeight + 1")


def test_a_tab_opened_with_no_connection_fills_once_it_is_back(visit):
    user = visit().open().example()
    user.context.set_offline(True)
    user.page.click("#tab-methods")
    expect(user.page.locator(".toast")).to_contain_text("needs a connection")
    user.context.set_offline(False)
    expect(user.page.locator("#panel-methods")).to_contain_text("161,119.475")
