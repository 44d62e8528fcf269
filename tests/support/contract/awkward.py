"""Values that a schema allows, or nearly, and that code tends to forget."""

import math

from tests.support.reference import box, multipolygon, polygon

_LINE_BREAKS = "a\nb\r\nc\td\x85e\u2028f"
_MARKUP = "<b>&amp;</i> ]]> \"' {0} %s \\ =1+1"
_OTHER_SCRIPTS = "مزرعة 農場 ฟาร์ม 🌽 e\u0301\u0301 \u202eabc ٣²"
TEXTS = {
    "storable": _LINE_BREAKS + _MARKUP + _OTHER_SCRIPTS,
    "controls": "a\x00b\x01c\x0bd\x1be\x7ff\x9fg\uffff",
    "half a surrogate pair": "a\ud83db",
}
ODD_TEXTS = [
    *(_LINE_BREAKS, _MARKUP, _OTHER_SCRIPTS, "W" * 95, *TEXTS.values()),
    *("", " ", "\n", "\x00", "\u200b", "\u0301", "-", ".", ",", "°", "/", "..", "A", "B", "W" * 200, "i " * 100),
    *("0", "-0", "-1", "360", "180", "90", "1e308", "1e-320", "nan", "inf", "9" * 90, "0." + "0" * 90 + "1", "²", "٣"),
    *("N 90 E", "90°60′60″", "90, 180", "0, 0", "EPSG:4326", "EPSG:4978", "SAD69 22S", "a\n" * 4000, "W" * 9000),
]
NUMBERS = [0, -0.0, 1, -1, 2, 0.5, 90, -90, 180, -180, 360, 1e-9, 5e-324, 1e6, 1e15, 2**31, 2**63, 1e308, -1e308]
NUMBERS += [10**400, math.nan, math.inf, -math.inf]
WRONG_TYPES = [None, True, 0, 1.5, "", "a", [], [[]], [None], {}, {"type": []}, {"\ud800": "\x00"}]

_SQUARE = box(-53, -24, -52.99, -23.99)
_CORNERS = [list(corner) for corner in _SQUARE]


def _with_corner(corner):
    return {"type": "Polygon", "coordinates": [[*_CORNERS[:3], corner]]}


EMPTY_GEOMETRIES = [multipolygon(), polygon(), polygon([]), multipolygon([_SQUARE], [])]
BROKEN_GEOMETRIES = [
    {},
    {"type": "Polygon"},
    {"type": ["Polygon"], "coordinates": [_CORNERS]},
    {"type": "\ud800\x00", "coordinates": [_CORNERS]},
    {"type": "GeometryCollection", "geometries": []},
    *(
        {"type": kind, "coordinates": coordinates}
        for kind in ("Polygon", "MultiPolygon")
        for coordinates in (None, [], [[]], [[[]]], [[[[]]]], _CORNERS, "ab", {"0": 1})
    ),
    *({"type": kind, "coordinates": each} for kind in ("LineString", "Point") for each in ([], [[]], [_CORNERS])),
    {"type": "LineString", "coordinates": [[0, 0], [math.nan, 1e308]]},
    {"type": "Polygon", "coordinates": [[_CORNERS]]},
    {"type": "MultiPolygon", "coordinates": [_CORNERS]},
    polygon(_SQUARE, []),
    polygon([(1, 1)] * 4),
    polygon([(0, 0), (1, 0), (2, 0)]),
    polygon([(0, 0), (180, 0), (90, 1)]),
    *(
        _with_corner(corner)
        for corner in ([math.nan, 0], [0, math.inf], [1e308, 0], [10**400, 0], [0, 0, 1e308], [0], ["1", "2"], None)
    ),
    {**polygon(_SQUARE), "vertex_names": [[1, 2, 3, 4]]},
    {**polygon(_SQUARE), "vertex_names": {"0": "a"}},
]
ODD_GEOMETRIES = [
    polygon([(-53, -24), (-52.99, -23.99), (-52.99, -24), (-53, -23.99)]),
    polygon([(0, 89), (120, 89), (-120, 89)]),
    polygon([(0, -90), (0, -89.9), (90, -89.9)]),
    polygon(box(179.99, -0.01, -179.99, 0.01)),
    polygon(box(-80, -60, 80, 60)),
    polygon(box(-53, -24, -53 + 1e-7, -24 + 1e-7)),
    polygon(box(-53, -24, -52, -24 + 1e-8)),
    polygon(_SQUARE, box(-52.998, -23.998, -52.992, -23.992)),
    polygon(_SQUARE, _SQUARE),
    multipolygon([_SQUARE], [box(127, 23.99, 127.01, 24)]),
    multipolygon([_SQUARE], [_SQUARE]),
    _with_corner([-53, -23.99, 8000, 1]),
    _with_corner([-53, -23.99, math.nan]),
    {**polygon(_SQUARE), "vertex_names": [["A", "A", None, ""]], "bbox": math.nan, "note": "\x00\ud800"},
    {"type": "LineString", "coordinates": [[-53, -24], [127, 24]]},
    {"type": "LineString", "coordinates": _CORNERS},
    {"type": "Point", "coordinates": [-53, -24]},
]
