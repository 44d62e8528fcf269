"""Retake the pictures in docs/images, on the built-in map so that they hold nobody's imagery.

python scripts/screenshots.py
"""

import importlib
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

ROOT = Path(__file__).parent.parent
IMAGES = ROOT / "docs" / "images"


def main() -> None:
    """Drive the site as the browser tests do."""
    sys.path.insert(0, str(ROOT))
    driver, server = map(importlib.import_module, ("tests.browser.visitor", "benchmarks.servers"))
    with tempfile.TemporaryDirectory() as data, server.serve(data) as site, sync_playwright() as playwright:
        browser = driver.launch(playwright)
        for language, device in (("en", driver.DESKTOP), ("pt-BR", {**driver.PHONE, "device_scale_factor": 1})):
            user = driver.Visitor(browser, site.url, device, tiles=False, locale=language).open().example()
            user.page.wait_for_load_state("networkidle")
            user.page.screenshot(path=IMAGES / f"measure-{language}.png")


if __name__ == "__main__":
    main()
