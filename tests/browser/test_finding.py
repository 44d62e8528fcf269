import pytest
from playwright.sync_api import expect


def test_the_map_opens_on_goioere_then_where_the_user_last_was(visit):
    user = visit().open()
    assert user.centre() == pytest.approx((-53.03, -24.18), abs=0.02)
    expect(user.page.locator(".leaflet-control-scale")).to_be_visible()
    user.look_at(-47, -15, 12)
    user.reload()
    assert user.centre() == pytest.approx((-47, -15), abs=1e-3)


def test_street_tiles_are_asked_for_with_the_origin_as_referer(visit, site):
    user = visit().open()
    with user.page.expect_request("https://tile.openstreetmap.org/**") as request:
        user.press("Show streets")
    assert request.value.headers["referer"] == site + "/"
    expect(user.page.locator("#no-tiles")).to_be_hidden()


def test_without_tiles_the_built_in_map_says_why_and_measuring_works(visit):
    user = visit(tiles=False).open()
    expect(user.page.locator("#no-tiles")).to_contain_text("did not load")
    expect(user.page.locator(".map-label.town", has_text="Goioerê")).to_be_attached()
    land = """() => {
        const canvas = document.querySelector(".leaflet-built-in-pane canvas");
        return canvas.getContext("2d").getImageData(canvas.width / 2 + 20, canvas.height / 2 + 20, 1, 1).data[3];
    }"""
    user.page.wait_for_function(land)
    assert user.example().area() == 161094.58


def test_a_town_answers_as_it_is_typed_and_the_geocoder_only_on_enter(visit, geocoder):
    user = visit().open()
    geocoder.asked.clear()
    user.page.locator("#search-text").press_sequentially("maring")
    user.page.get_by_role("option", name="Maringá").first.click()
    assert user.centre() == pytest.approx((-51.94, -23.42), abs=0.03)
    user.page.fill("#search-text", "fazenda azul")
    expect(user.page.get_by_role("option")).to_contain_text("Search online")
    assert geocoder.asked == []
    user.page.keyboard.press("Enter")
    user.page.get_by_role("option", name="Fazenda <b>Azul</b>").click()
    assert user.centre() == pytest.approx((-51.5, -23.5), abs=1e-3)


def test_typed_coordinates_are_marked(visit):
    user = visit().open()
    user.page.fill("#search-text", "15°30'S 47°45'W")
    user.page.keyboard.press("Enter")
    expect(user.page.locator(".found-mark")).to_be_in_viewport()
    assert user.centre() == pytest.approx((-47.75, -15.5), abs=1e-4)


def test_my_location_goes_there_or_says_why_not(visit):
    user = visit(permissions=["geolocation"], geolocation={"longitude": -49, "latitude": -16}).open()
    user.press("My location")
    expect(user.page.locator(".you-are-here")).to_be_in_viewport()
    refusing = visit(permissions=[]).open()
    refusing.press("My location")
    expect(refusing.page.locator(".toast")).to_contain_text("blocked")
