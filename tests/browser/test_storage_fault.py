from playwright.sync_api import expect

from tests.support.reference import LOT_1


def test_a_new_parcel_waits_for_the_servers_disk_and_says_why(visit):
    page = visit().open().with_drawing(LOT_1).page
    refusal = {"error": {"code": "storage_unavailable", "message": "The disk is full."}}
    page.route("**/api/v1/parcels", lambda route: route.fulfill(status=503, json=refusal))
    page.click("#save")
    page.click("#confirm-save")
    expect(page.locator("#unsaved-reason")).to_contain_text("The disk is full. Your work is kept in this browser.")
    page.unroute("**/api/v1/parcels")
    expect(page.locator("#save-state")).to_have_text("Saved")
