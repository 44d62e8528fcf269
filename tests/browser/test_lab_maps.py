"""The lab's maps under real fingers, a mouse and the keyboard. Their logic is tested in tests/js/lab/maps."""

import math

import pytest
from playwright.sync_api import expect

from tests.support.visitor import PHONE

STATE = """async () => {
    window.lab = await import(new URL("state.js", document.querySelector("script[type=module]").src));
}"""
COLOUR_AT = """([layer, x, y]) => {
    const canvas = document.querySelectorAll(".world canvas")[layer], box = canvas.getBoundingClientRect();
    return [...canvas.getContext("2d").getImageData(x - box.left, y - box.top, 1, 1).data];
}"""
LAND, SHAPES = 1, 2


def on_plate_carree(page, lon, lat):
    box = page.locator(".world").first.bounding_box()
    scale = min((box["width"] - 8) / 360, (box["height"] - 8) / 180)
    return box["x"] + box["width"] / 2 + lon * scale, box["y"] + box["height"] / 2 - lat * scale


def test_a_phone_carries_picks_turns_and_zooms_with_no_request(visit):
    user = visit({**PHONE, "viewport": {"width": 390, "height": 600}}, reduced_motion="reduce")
    page = user.open("/lab?left=plate_carree&right=globe&tissot=0&shape=AU").page
    page.evaluate(STATE)
    world, touch = page.locator(".world").first, user.context.new_cdp_session(page)
    world.evaluate("box => box.scrollIntoView({block: 'center'})")
    requests = []
    page.on("request", lambda request: requests.append(request))

    def until(condition):
        page.wait_for_function(f"() => {{ const state = lab.current(); return {condition}; }}")
        return page.evaluate("new Promise((done) => requestAnimationFrame(() => done(lab.current())))")

    def fingers(*paths):
        for step in range(5):
            places = [[a + (b - a) * step / 4 for a, b in zip(*path, strict=True)] for path in paths]
            points = [{"id": index, "x": x, "y": y} for index, (x, y) in enumerate(places)]
            touch.send(
                "Input.dispatchTouchEvent", {"type": "touchMove" if step else "touchStart", "touchPoints": points}
            )
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    def painted(layer, lon, lat):
        return page.evaluate(COLOUR_AT, [layer, *on_plate_carree(page, lon, lat)])[3] > 150

    expect(world.get_by_role("button", name="Australia: drag this").first).to_be_visible()
    assert (painted(LAND, 15, 20), painted(LAND, -20, -20)) == (True, False)

    # A finger takes Australia's west coast straight up, and the page stays still.
    scrolled = page.evaluate("scrollY")
    fingers((on_plate_carree(page, 120, -25), on_plate_carree(page, 120, 25)))
    assert until("state.at?.[1] > 20")["at"][0] == pytest.approx(134, abs=2)
    assert painted(SHAPES, 125, 25)
    assert page.evaluate("scrollY") == scrolled

    page.touchscreen.tap(*on_plate_carree(page, 3, 28))
    assert until("state.shape === 'DZ'")["at"] is None

    # Two fingers turn Brazil by a quarter, and off it they zoom.
    x, y = on_plate_carree(page, -52, -10)
    fingers(((x, y), (x, y)), ((x, y - 60), (x + 60, y)))
    assert until("state.more[0]?.turn > 80")["more"][0]["turn"] == pytest.approx(90, abs=1)
    x, y = on_plate_carree(page, -120, -30)
    fingers(((x - 20, y), (x - 40, y)), ((x + 20, y), (x + 40, y)))
    until("Math.abs(state.zoom - 2) < 0.05")
    user.press("Show the whole world")
    until("state.zoom === 1 && !state.look")

    world.locator("[data-grip=shape]").press("Enter")
    world.get_by_role("button", name="Turn Algeria").press("ArrowRight")
    assert until("state.turn")["turn"] == 5

    # Half way to the globe's rim is 30° round it.
    page.evaluate("lab.change({centre: [-150, 0]})")
    globe = page.locator(".world").last
    globe.scroll_into_view_if_needed()
    box = globe.bounding_box()
    x, y, radius = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, min(box["width"], box["height"]) / 2 - 4
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - radius * math.sin(math.radians(30)), y)
    page.mouse.up()
    before = until("state.centre[0] > -140")
    assert before["centre"] == pytest.approx([-120, 0], abs=1)

    # A finger that starts off the shapes scrolls the page, on a map that turns too.
    scrolled = page.evaluate("scrollY")
    fingers(((x - 30, y - 60), (x - 30, y + 60)))
    assert until(f"scrollY < {scrolled}") == before
    assert [request.url for request in requests if request.resource_type == "fetch"] == []
