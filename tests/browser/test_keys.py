"""A browser that erases what its scripts stored, as Safari does after a week, and keeps its cookies."""

import json

from playwright.sync_api import expect

from tests.support.reference import LOT_1
from tests.support.visitor import PHONE

ERASED = "local_storage,indexeddb,cache_storage,service_workers"
FULL = "Storage.prototype.setItem = () => { throw new DOMException('Full', 'QuotaExceededError'); }"


def test_parcels_come_back_after_all_script_storage_is_erased(visit, site):
    user = visit({**PHONE, "viewport": {"width": 360, "height": 640}}, site=site.replace("127.0.0.1", "classroom.test"))
    page, api = user.page, f"{site}/api/v1/parcels"
    own, given, lost = (page.request.post(api, data={"name": name, "geometry": LOT_1}).json() for name in "ABC")

    def erase():
        page.goto("about:blank")
        session = user.context.new_cdp_session(page)
        session.send("Storage.clearDataForOrigin", {"origin": user.site, "storageTypes": ERASED})

    page.goto(f"{user.site}/healthz")
    earlier = {each["id"]: {"key": each["edit_key"], "name": each["name"]} for each in (own, given, lost)}
    page.evaluate(
        "(parcels) => { localStorage['arealambert.keyring'] = JSON.stringify({format: 1, parcels}) }", earlier
    )
    user.open("/mine")
    user.press("Forget “B” on this device")
    user.press("Forget on this device")
    expect(page.locator("#parcels b")).to_have_text(["C", "A"])
    page.wait_for_function("() => !history.state?.dialogs")
    assert page.evaluate("document.cookie") == ""
    assert user.context.cookies([f"{user.site}{path}" for path in ("/", "/mine", "/api/v1/parcels", "/_/ping")]) == []
    page.request.post(f"{api}/{lost['id']}/key", headers={"Authorization": f"Bearer {lost['edit_key']}"}, data={})

    erase()
    user.open(f"/p/{own['id']}")
    user.press("Share")
    expect(page.locator("#keep-link")).to_be_in_viewport(ratio=1)
    page.evaluate(f"() => {{ {FULL} }}")
    page.get_by_text("Did the wrong person get it?").click()
    user.press("Replace the edit link")
    expect(page.locator("#edit-link")).not_to_have_value(f"{user.site}/p/{own['id']}#key={own['edit_key']}")
    for name in ("key-not-kept", "edit-link"):
        expect(page.locator(f"#{name}")).to_be_in_viewport(ratio=1)
    key = page.input_value("#edit-link").partition("#key=")[2]

    erase()
    expect(user.open("/mine").page.locator("#parcels b")).to_have_text(["A"])
    assert page.evaluate("JSON.parse(localStorage['arealambert.keyring']).parcels")[own["id"]]["key"] == key
    change = {"geometry": LOT_1, "version": 1}
    assert page.request.put(f"{api}/{own['id']}", headers={"Authorization": f"Bearer {key}"}, data=change).ok

    page.evaluate(f"() => {{ {FULL} }}")
    listed = json.dumps({"arealambert_keys": 1, "parcels": {given["id"]: earlier[given["id"]]}}).encode()
    page.set_input_files("#keys-file", {"name": "list.json", "mimeType": "application/json", "buffer": listed})
    link = page.get_by_role("dialog", name="Keep the edit links").get_by_label("B", exact=True)
    expect(link).to_have_value(f"{user.site}/p/{given['id']}#key={given['edit_key']}")
    expect(link).to_be_in_viewport(ratio=1)
