"""The site behind the real nginx, with the configuration that we ship."""

import http.client
import json
import os
from contextlib import closing
from functools import partial
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tests.browser.test_importing import DROP
from tests.support.nginx import HOST, make_certificate, nginx, program
from tests.support.reference import karney_area, polygon
from tests.support.servers import NotInstalled, free_port, serve
from tests.support.visitor import Visitor, launch

RING = [[-53, -24], [-52.99, -24], [-52.99, -23.99], [-53, -23.99]]
THREE_MEGABYTES = json.dumps(polygon(RING)) + " " * 3 * 2**20
FIRST_MESSAGE = """(url) => new Promise((resolve) => {
    const socket = new WebSocket(url);
    socket.onmessage = ({data}) => resolve(JSON.parse(data).type);
    socket.onclose = () => resolve("closed");
})"""
WATCH_PROGRESS = """() => {
    const bar = document.getElementById("import-progress");
    window.shares = [];
    new MutationObserver(() => shares.push(bar.value)).observe(bar, {attributeFilter: ["value"]});
}"""


@pytest.fixture(scope="module")
def proxy(tmp_path_factory):
    """The site, and the way to ``start`` nginx in front of it."""
    try:
        program("nginx")
        folder = tmp_path_factory.mktemp("nginx")
        certificate = make_certificate(folder)
    except NotInstalled as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
    port = free_port()
    url = f"https://{HOST}:{port}"
    settings = {"URL": url, "PROXIES": "1", "NEW_ROOMS_PER_HOUR": "1", "LABEL_TILES": ""}
    with serve(tmp_path_factory.mktemp("site"), **{f"AREALAMBERT_{k}": v for k, v in settings.items()}) as site:
        start = partial(nginx, folder, port, site_port=site.port)
        yield SimpleNamespace(url=url, port=port, certificate=certificate, start=start)


@pytest.fixture(scope="module")
def trusting(browser, proxy):
    """A service worker needs a certificate that the browser itself accepts."""
    flag = f"--ignore-certificate-errors-spki-list={proxy.certificate.key_hash}"
    with closing(launch(SimpleNamespace(chromium=browser.browser_type), "--disable-gpu", flag)) as chromium:
        yield chromium


def post(proxy, path, body=b"", source="127.0.0.1", headers=()):
    options = {"context": proxy.certificate.context, "source_address": (source, 0)}
    with proxy.start(), closing(http.client.HTTPSConnection("127.0.0.1", proxy.port, **options)) as connection:
        connection.request("POST", path, body, dict(headers))
        answer = connection.getresponse()
        return answer.status, answer.read()


def test_plain_http_leads_to_https(proxy):
    with proxy.start() as port, closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        connection.request("GET", "/lab?a=1", headers={"Host": HOST})
        assert connection.getresponse().getheader("Location") == f"https://{HOST}/lab?a=1"


def test_the_site_learns_the_true_address_and_scheme_whatever_the_client_claims(proxy):
    def open_room(source, claimed):
        headers = {"X-Forwarded-For": claimed, "X-Forwarded-Proto": "http"}
        return post(proxy, "/_/rooms", source=source, headers=headers)[0]

    # Taken for plain HTTP, each would be redirected. An hour's window may end within one of the pairs.
    pairs = [[open_room(source, f"192.0.2.{n}") for n in (1, 2)] for source in ("127.0.0.2", "127.0.0.3")]
    assert [first for first, _ in pairs] == [201, 201]
    assert 429 in [second for _, second in pairs]


def test_a_body_just_past_the_sites_limit_is_refused_by_the_site(proxy):
    status, body = post(proxy, "/api/v1/measure", b" " * (25 * 2**20 + 1))
    assert (status, json.loads(body)["error"]["code"]) == (413, "too_large")


def upload_slowly(user):
    """Returns the shares that the progress bar showed."""
    network = user.context.new_cdp_session(user.page)
    slow = {"offline": False, "latency": 0, "downloadThroughput": -1, "uploadThroughput": 5 * 2**20}
    network.send("Network.enable")
    network.send("Network.emulateNetworkConditions", slow)
    user.page.evaluate(WATCH_PROGRESS)
    user.page.evaluate(DROP, ["farm.geojson", THREE_MEGABYTES])
    expect(user.page.locator("#true-area")).to_be_visible(timeout=60_000)
    network.detach()
    return user.page.evaluate("shares")


def test_a_visit_with_a_large_file_a_socket_a_refusal_and_an_outage(proxy, trusting):
    user = Visitor(trusting, proxy.url, service_workers="allow")
    page = user.page
    with proxy.start():
        user.open()
        expect(page.locator(".toast")).to_contain_text("opens with no signal", timeout=60_000)
        assert any(0 < share < 1 for share in upload_slowly(user))
        assert user.area() == pytest.approx(karney_area(RING), abs=0.01)
        view_link, _ = user.save()
        assert view_link.startswith(f"{proxy.url}/p/")
        socket_url = view_link.replace("https", "wss", 1).replace("/p/", "/ws/parcels/")
        assert page.evaluate(FIRST_MESSAGE, socket_url) == "parcel"

    # With nginx stopped, only the service worker can answer.
    user.open()
    with proxy.start(without="client_max_body_size"):
        page.evaluate(DROP, ["farm.geojson", THREE_MEGABYTES])
        expect(page.locator("#import-error")).to_contain_text("too large to reach the site")
    with proxy.start(site_port=free_port()):
        page.evaluate(DROP, ["farm.geojson", json.dumps(polygon(RING))])
        expect(page.locator("#import-error")).to_contain_text("not answering now (error 502)")
    user.context.close()
    assert user.errors == []
