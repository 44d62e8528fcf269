import json
import re
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from tests.support.real_files import real_samples


def pytest_sessionstart():
    """Stop at once if TEST_REAL_FILES is set but wrong."""
    real_samples()


# Cases of browser journeys, by their ids. Another case of each journey, the one likelier to fail, is no variant.
VARIANTS = re.compile(
    r"mouse|en-GB.*|laptop-.*|secure|reload|locked|cut|stay|another page|nothing|here|live|box|polling|take-theirs"
    r"|last corner|drop|Try an example|Start a new parcel|missing|refused"
    r"|no (?:test for them|inert)|/mine|/lab|30-equatorial"
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Mark the variants. The slow files go first, so that the workers end together."""
    for item in items:
        if (
            item.nodeid.startswith("tests/browser/")
            and hasattr(item, "callspec")
            and VARIANTS.fullmatch(item.callspec.id)
        ):
            item.add_marker("variant")
    slow = ("tests/test_install.py", "tests/browser/", "tests/arealambert/")
    items.sort(key=lambda item: [not item.nodeid.startswith(start) for start in slow])


@pytest.fixture(scope="session")
def django_db_modify_db_settings_xdist_suffix():
    """Each worker's SQLite is in its own memory. pytest-django knows that of Django's backend, and not of ours."""


@pytest.fixture(scope="session")
def geocoder():
    """A stand-in for Nominatim on loopback. ``asked`` lists its requests."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append((self.path, self.headers["User-Agent"]))
            found = [{"display_name": "Fazenda <b>Azul</b>, Paraná, Brasil", "lat": "-23.5", "lon": "-51.5"}]
            self.send_response(500 if "broken" in self.path else 200)
            self.end_headers()
            self.wfile.write(json.dumps([] if "empty" in self.path else found).encode())

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.url = [], f"http://127.0.0.1:{server.server_port}/search"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()
