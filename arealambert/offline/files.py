"""The static files that a browser keeps, so that the drawing page, "My parcels" and the lab open with no signal."""

import re
from functools import cache

from django.conf import settings
from django.templatetags.static import static

from arealambert.web.assets import module_graph

_ENTRIES = ("js/workbench/workbench.js", "js/parcels/mine.js")
_OTHERS = (
    "data/lot-1.json",
    "data/outlines.json",
    "logo.svg",
    "leaflet/draw/leaflet.draw.i18n.js",
    "leaflet/leaflet.css",
    "leaflet/leaflet.extras.css",
    "leaflet/leaflet.js",
    "leaflet/leaflet.extras.js",
)
# They are of no use without megabytes of libraries, which are not kept.
_SCANS = ("js/scans/read.js", "js/scans/pdf.js")
_LAB_STYLES = re.compile(r"(?:lab|lessons|constructions|rooms)\b.*")


def _source_files(pattern: str) -> list[str]:
    source = settings.STATIC_SOURCE_DIR
    return [path.relative_to(source).as_posix() for path in source.glob(pattern)]


def _is_labs_style(name: str) -> bool:
    return bool(_LAB_STYLES.fullmatch(name.removeprefix("css/")))


@cache
def kept_files() -> list[str]:
    """Their addresses. Modules that load on demand are among them, since the demand may come in the field."""
    # A class room needs its server, so only what a page imports in order to start is kept.
    to_start = {module for entry in _ENTRIES for module in module_graph(entry)}
    without = (*_SCANS, *(name for name in _source_files("js/rooms/**/*.js") if name not in to_start))
    modules = [module for entry in _ENTRIES for module in module_graph(entry, on_demand=True, without=without)]
    catalogues = [f"js/catalogue/{code}.js" for code, _ in settings.LANGUAGES]
    styles = [name for name in _source_files("css/*.css") if name != "css/survey.css" and not _is_labs_style(name)]
    return sorted(map(static, {*modules, *catalogues, *styles, *_OTHERS}))


@cache
def lab_files() -> list[str]:
    """What the lab needs besides. Only a browser that has opened the lab keeps them."""
    modules = module_graph("js/lab/lab.js", on_demand=True, without=_SCANS)
    styles = filter(_is_labs_style, _source_files("css/*.css"))
    return sorted(set(map(static, {*modules, *styles, "data/world.json"})) - set(kept_files()))
