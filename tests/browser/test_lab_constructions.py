import math
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tests.support.reference import LOT_1, karney_area
from tests.support.visitor import number_in

RECORD_POSITIONS = """() => {
    window.positions = new Set();
    const note = () => positions.add(document.querySelector(".build-player input").value);
    new MutationObserver(note).observe(document.querySelector(".build-stage svg"), {childList: true});
}"""


def test_a_class_works_through_the_four_constructions(regular):
    page = regular.open("/lab?view=build&figure=cylinder&lesson=7&stage=try&lat=60&t=0.7").page
    panel, caption = page.locator("#constructions"), page.locator(".build-caption")

    def reading(name):
        return panel.locator("tr", has_text=name).locator("td").first

    expect(caption).to_contain_text("cut open")
    assert "km²" not in panel.inner_html()
    page.emulate_media(reduced_motion="reduce")
    page.evaluate(RECORD_POSITIONS)
    panel.get_by_role("button", name="Play").click()
    expect(caption).to_have_text("Unrolled, the cylinder is a map. Each slice has become a band.")
    assert set(page.evaluate("[...positions]")) - {"0.7"} == {"1"}
    page.emulate_media(reduced_motion="no-preference")

    regular.open("/lab?view=build")
    box = page.get_by_role("slider", name="Point P").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    regular.drag_pixels((x, y), (x, y - 120))
    expect(page.locator("#build-latitude")).not_to_have_value("−24")
    page.keyboard.press("End")
    for name in ("Cap, 2πRh", "Disc, πρ²"):
        expect(reading(name)).to_have_text(f"{4 * math.pi * 6371.0071809**2:,.0f} km²")

    panel.get_by_role("radio", name="Three latitudes").check()
    panel.get_by_text("Type your own a and f").click()
    flattening = panel.get_by_label("Flattening, as f or as 1/f")
    flattening.fill("0,7")
    flattening.press("Enter")
    expect(panel.get_by_role("alert")).to_contain_text("1/2")
    flattening.fill("0,25")
    flattening.press("Enter")
    expect(reading("Polar radius")).to_have_text("4,783,602.750 m")
    regular.press("Back to WGS84")
    expect(reading("Polar radius")).to_have_text("6,356,752.314 m")

    panel.get_by_role("radio", name="Danielsen's strips").check()
    panel.get_by_role("button", name="Play").click()
    expect(reading("Added so far")).not_to_have_text("0.00 m²")
    panel.get_by_role("slider", name="How far").press("End")
    expect(caption).to_contain_text("What is left is the parcel")
    expect(panel.get_by_role("button", name="Play")).to_be_visible()
    true = karney_area(LOT_1["coordinates"][0])
    assert number_in(reading("Running sum").inner_text()) == pytest.approx(true, abs=0.01)
    with page.expect_download() as download:
        regular.press("Download this figure (SVG)")
    picture = ElementTree.fromstring(Path(download.value.path()).read_bytes())
    assert f"Area: {true:,.2f} m²" in picture.itertext()
