import json
import re

import pytest
from django.conf import settings
from django.contrib.staticfiles import finders
from PIL import Image

from tests.support.reference import ROOT


@pytest.fixture
def release(client):
    heading = client.get("/service-worker.js").content.decode().splitlines()[0]
    return json.loads(heading.removeprefix("const RELEASE = ").removesuffix(";"))


def source_of(address):
    return finders.find(address.removeprefix(settings.STATIC_URL))


def test_every_kept_file_exists(release):
    assert [address for address in release["files"] + release["lab"]["files"] if not source_of(address)] == []


@pytest.mark.parametrize("language", ["en", "pt-br"])
def test_the_kept_pages_need_no_static_file_that_is_not_kept(client, release, language):
    pages = [client.get(page, headers={"Accept-Language": language}) for page in release["pages"].values()]
    named = {found for page in pages for found in re.findall(r'"(/static/[^"]+\.\w+)"', page.content.decode())}
    never_shown = {"app-icon-192.png", "leaflet/images/reset-view.png"}
    assert {address.removeprefix(settings.STATIC_URL) for address in named - set(release["files"])} == never_shown


@pytest.mark.parametrize("language", ["en", "pt-br"])
def test_the_lab_needs_no_static_file_that_is_not_kept_for_it(client, release, language):
    page = client.get(release["lab"]["page"], headers={"Accept-Language": language}).content.decode()
    named = set(re.findall(r'"(/static/[^"]+\.\w+)"', page)) | {f"{settings.STATIC_URL}data/world.json"}
    missing = named - {*release["files"], *release["lab"]["files"]}
    assert missing == {f"{settings.STATIC_URL}app-icon-192.png"}


def test_a_landowner_downloads_nothing_of_the_labs(release):
    labs = re.compile(r"\b(?:lab|atlas|lessons|constructions|rooms|world|d3)\b")
    assert list(filter(labs.search, release["files"])) == [f"{settings.STATIC_URL}js/rooms/load.js"]


def test_every_script_that_is_of_use_with_no_signal_is_kept(release):
    # A file that holds only types is never loaded.
    with_code = [path for path in ROOT.glob("static/js/**/*.js") if "\nexport {};" not in path.read_text("utf-8")]
    scripts = {path.relative_to(ROOT / "static").as_posix() for path in with_code}
    kept = {*release["files"], *release["lab"]["files"]}
    missing = {name for name in scripts if settings.STATIC_URL + name not in kept}
    # The reader of pictures is too large to keep, and so its worker's scripts are of no use with no signal.
    elsewhere = ("js/rooms/", "js/survey/", "js/catalogue/pt-br-survey", "js/scans/", "js/worker/", "js/web/startup.js")
    assert [name for name in missing if not name.startswith(elsewhere)] == []


def test_of_the_reader_of_pictures_only_what_the_import_dialog_needs_is_kept(release):
    kept = {address.removeprefix(settings.STATIC_URL) for address in release["files"]}
    needed = {f"js/scans/{name}.js" for name in ("detect", "faults", "kinds")}
    assert {name for name in kept if re.search("scans/|tesseract|pdfjs", name)} == needed


def test_the_worker_is_never_cached_unchecked(client):
    assert client.get("/service-worker.js")["Cache-Control"] == "no-cache"


def test_the_manifest_has_what_browsers_ask_of_an_app(client):
    manifest = client.get("/manifest.webmanifest").json()
    assert (manifest["start_url"], manifest["display"]) == ("/", "standalone")
    sizes = {icon["sizes"]: Image.open(source_of(icon["src"])).size for icon in manifest["icons"]}
    assert sizes == {"192x192": (192, 192), "512x512": (512, 512)}
