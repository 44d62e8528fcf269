"""A sound request for every route. `Site` fills in the ids and the keys."""

import json
from dataclasses import dataclass, field
from typing import Any

from tests.support.car import CODE
from tests.support.files import memorial, utm_words
from tests.support.reference import box, polygon


@dataclass(frozen=True)
class Sample:
    """``form`` is sent as multipart, with its ``file`` as a name and a text."""

    body: Any = None
    query: dict[str, Any] = field(default_factory=dict)
    form: dict[str, Any] | None = None
    path: dict[str, Any] = field(default_factory=dict)
    by_pupil: bool = False


CORNERS = [list(corner) for corner in box(-53, -24, -52.99, -23.99)]
SQUARE = {**polygon(CORNERS), "vertex_names": [["M1", "M2", "M3", "M4"]]}
INNER = polygon(box(-52.998, -23.998, -52.985, -23.995))
CROSSED = {**polygon([CORNERS[at] for at in (0, 2, 1, 3)]), "vertex_names": SQUARE["vertex_names"]}
FENCE = {"type": "LineString", "coordinates": [[-52.995, -24.001], [-52.996, -23.989]]}
OWN_UNIT = {"name": "tarefa", "m2": 3025}
UNITS = {"areas": ["ha", OWN_UNIT], "length": "m"}
ACCURACY = {"source": "typed", "sigma_m": 0.5, "corners": [{"point": [-53, -24], "sigma_m": 3}]}
LAND = {
    "geometry": SQUARE,
    "name": "Sítio",
    "deed": {"value": 370, "unit": OWN_UNIT},
    "accuracy": ACCURACY,
    "altitude_m": 450,
}
DRAWING = {**LAND, "units": UNITS}
FIELDS = [{"name": "Pasto", "kind": "Piquete", "geometry": INNER}, {"name": "Cerca", "geometry": FENCE}]
_PLACED = {"anchor": "A", "position": "-24, -53", "north": "true", "stated_area": "1", "stated_unit": "ha"}
_POINTS = [{"name": name, "x": x, "y": y} for name, x, y in (("A", "0", "0"), ("B", "100", "0"), ("C", "90", "80"))]
_SIGHT = {"name": "C", "station": "A", "second": "B", "angle": "48", "second_angle": "50", "side": "left"}
STATIONS = [{"name": name, "angle": "90", "distance": "100"} for name in "ABCD"]
BOOKS = [
    {"kind": "traverse", "azimuth": "10", "direction": "clockwise", "stations": STATIONS, **_PLACED},
    {
        "kind": "deed",
        "courses": [{"name": name, "bearing": str(90 * at), "distance": "100"} for at, name in enumerate("ABCD")],
        **_PLACED,
    },
    {"kind": "known", "known": _POINTS[:2], "sights": [_SIGHT], **_PLACED},
    {"kind": "plane", "points": _POINTS, **_PLACED},
]
PARCEL = {
    **LAND,
    "notes": "Cerca nova",
    "neighbours": [{"point": [-53, -24], "name": "Dona Ana"}],
    "field_book": BOOKS[0],
    "fields": FIELDS,
    "references": [{"name": "CAR", "geometry": INNER, "sigma_m": 5}],
}
DEED = memorial(utm_words)
_FEATURES = [{"type": "Feature", "properties": {"name": "Sítio"}, "geometry": each} for each in (SQUARE, FENCE)]
GEOJSON = ["sitio.geojson", json.dumps({"type": "FeatureCollection", "features": _FEATURES})]
_BOUNDS = [-53, -24, -52, -23]

SAMPLES = {
    "POST /api/v1/measure": [
        Sample({"geometry": SQUARE, "methods": "all", "altitude_m": 450}),
        Sample({"geometry": SQUARE, "methods": ["utm", "local"], "ellipsoid": {"a": 6378160, "f": 0.003}}),
    ],
    "GET /api/v1/quadrangle": [Sample(query={"west": -54, "south": -24, "east": -48, "north": -20})],
    "POST /api/v1/parcels": [Sample({**PARCEL, "chosen_key": "k" * 32})],
    "GET /api/v1/parcels/{id}": [Sample()],
    "PUT /api/v1/parcels/{id}": [Sample({**PARCEL, "version": 1})],
    "DELETE /api/v1/parcels/{id}": [Sample()],
    "POST /api/v1/parcels/{id}/undelete": [Sample()],
    "POST /api/v1/parcels/{id}/key": [Sample({"edit_key": "n" * 32})],
    "GET /api/v1/parcels/{id}/versions": [Sample(query={"before": 5})],
    "GET /api/v1/parcels/{id}/versions/{version}": [Sample()],
    "POST /api/v1/parcels/{id}/versions/{version}/pin": [Sample()],
    "POST /api/v1/import": [
        Sample(form={"file": GEOJSON, "methods": "all", "left_out": True}),
        Sample(form={"file": ["memorial.txt", DEED]}),
    ],
    "POST /api/v1/deed": [Sample({"text": DEED})],
    "POST /api/v1/divide": [
        Sample({"geometry": SQUARE, "shares": [1, 2], "azimuth_deg": 10, "side": [[-53, -24], [-52.99, -24]]}),
        Sample({"geometry": SQUARE, "areas_m2": [10_000]}),
        Sample({"geometry": SQUARE, "along": FENCE}),
    ],
    "POST /api/v1/compare": [Sample({"first": SQUARE, "second": INNER, "tolerance_m": 2})],
    "POST /api/v1/traverse": [
        Sample({"azimuth": 10, "stations": [*STATIONS[:3], {"name": "D", "angle": 90.0, "distance": 100.0}]})
    ],
    "POST /_/summaries": [Sample({"ids": ["{id}"], "units": UNITS})],
    "GET /_/parcels/{id}/access": [Sample()],
    "POST /_/keys/{int:number}": [Sample({"keys": [["{id}", "k" * 32]], "forget": ["abc"]})],
    "GET /_/parcels/{id}/poll": [Sample(query={"version": 0, "page": "abc"})],
    "POST /_/parcels/{id}/present": [Sample({"view": {"bounds": _BOUNDS, "aspect": "centred"}})],
    "POST /_/position": [Sample({"text": "24°09'S 52°56'W"})],
    "POST /_/places": [Sample({"text": "Goioerê"}), Sample({"text": "Fazenda Azul", "online": True})],
    "POST /_/towns": [Sample({"west": -54, "south": -25, "east": -52, "north": -23})],
    "POST /_/car": [Sample({"code": CODE}), Sample({"point": [-52.995, -23.995]})],
    "POST /_/tabs/area-check": [Sample(DRAWING)],
    "POST /_/tabs/methods": [Sample(DRAWING)],
    "POST /_/tabs/steps": [Sample({**DRAWING, "corner": 3})],
    "POST /_/tabs/steps.csv": [Sample(DRAWING)],
    "POST /_/deed-area": [Sample({"text": "6,5 alqueires e 2 tarefas", "unit": "ha", "own": [OWN_UNIT]})],
    "POST /_/side-end": [Sample({"side": [[-53, -24, None], [-52.99, -24, 400]], "length": 100, "azimuth": "45°"})],
    "GET /_/imports/{job}": [Sample(path={"job": "abc"})],
    "DELETE /_/imports/{job}": [Sample(path={"job": "abc"})],
    "POST /_/zones": [Sample({"sample": [300_000, 7_330_000], "near": [-53, -24]})],
    "POST /_/plane-outlines": [Sample(form={"file": ["lote.csv", "name,x,y\nA,0,0\nB,1000,0\nC,900,800\n"]})],
    "POST /_/outline": [Sample({"shapes": [{"name": "Sítio", "geometry": SQUARE}]})],
    "POST /_/export/{extension}": [
        Sample({"name": "Sítio", "parcels": [PARCEL], "units": UNITS, "path": "/p/{id}"}, path={"extension": "kml"})
    ],
    "POST /_/areas.csv": [Sample({"name": "Lotes", "rows": [["Lote 1", "Camada 1", 1000.5, "Sem área"]]})],
    "POST /_/fields": [Sample({"geometry": SQUARE, "fields": FIELDS})],
    "POST /_/fields/trim": [Sample({"geometry": SQUARE, "fields": FIELDS})],
    "POST /_/repairs": [Sample({**DRAWING, "geometry": CROSSED})],
    "POST /_/rooms": [Sample()],
    "PATCH /_/rooms/{id}": [Sample({"locked": True})],
    "DELETE /_/rooms/{id}": [Sample()],
    "GET /_/rooms/{id}/poll": [Sample(query={"seen": "abc"}), Sample(by_pupil=True)],
    "PUT /_/rooms/{id}/place": [
        Sample({"place": {"page": "drawing", "geometry": SQUARE, "name": "Lote", "options": {"a": "b", "c": 1}}}),
        Sample({"place": {"page": "lab", "query": "view=utm"}}),
        Sample({"place": {"page": "parcel", "id": "p" * 22, "bounds": _BOUNDS}}),
    ],
    "POST /_/rooms/{id}/pupils": [Sample({"nickname": "Bia", "token": "t" * 32})],
    "DELETE /_/rooms/{id}/pupils/{number}": [Sample(query={"lock": True})],
    "DELETE /_/rooms/{id}/me": [Sample(by_pupil=True)],
    "POST /_/rooms/{id}/question": [Sample({"lesson": 2, "choices": 3})],
    "DELETE /_/rooms/{id}/question": [Sample()],
    "POST /_/rooms/{id}/reveal": [Sample()],
    "PUT /_/rooms/{id}/guess": [Sample({"question": 1, "choice": 1}, by_pupil=True)],
    "PUT /_/rooms/{id}/hand-in": [Sample({"geometry": SQUARE, "accuracy": ACCURACY}, by_pupil=True)],
    "DELETE /_/rooms/{id}/hand-in": [Sample(by_pupil=True)],
    "GET /_/rooms/{id}/hand-ins": [Sample(query={"after": 0})],
    "DELETE /_/rooms/{id}/hand-ins": [Sample()],
    "DELETE /_/rooms/{id}/hand-ins/{number}": [Sample()],
    "POST /_/survey": [Sample({"book": book, "units": UNITS}) for book in BOOKS],
    "POST /_/survey/summary": [Sample(book) for book in BOOKS],
    "POST /_/survey/plane": [Sample({"parts": [[[["Marco A", 0, 0], ["Marco B", 100, 0], ["Marco C", 90, 80]]]]})],
}

# The routes that Django serves without a schema, with an address for each.
PAGES = {
    "": "/",
    "p/<slug:id>": "/p/{id}",
    "p/<slug:id>.<slug:extension>": "/p/{id}.{extension}",
    "p/<slug:id>/embed": "/p/{id}/embed",
    "p/<slug:id>/preview.png": "/p/{id}/preview.png",
    "p/<slug:id>/v/<int:version>": "/p/{id}/v/{version}",
    "p/<slug:id>/v/<int:version>.<slug:extension>": "/p/{id}/v/{version}.{extension}",
    "p/<slug:id>/v/<int:version>/preview.png": "/p/{id}/v/{version}/preview.png",
    "mine": "/mine",
    "survey": "/survey",
    "lab": "/lab",
    r"^lab/(left|right|figure)\.(svg|png)$": "/lab/left.svg",
    "^[rR]/?$": "/r",
    "^[rR]/(?P<typed>[^/]+)/?$": "/r/{code}",
    "r/<typed>/board": "/r/{code}/board",
    "admin/": "/admin/login/",
    "manifest.webmanifest": "/manifest.webmanifest",
    "service-worker.js": "/service-worker.js",
    "_/offline/parcel": "/_/offline/parcel",
    "_/offline/no-signal": "/_/offline/no-signal",
    "_/ping": "/_/ping",
    "_/qr.svg": "/_/qr.svg?path=/lab",
}
