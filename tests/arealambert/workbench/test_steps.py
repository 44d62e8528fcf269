"""The Steps tab's worked lines, read back from the page as a pupil would read them."""

import math
import re
from decimal import Decimal
from html import unescape

import pyproj
import pytest
from django.utils.html import strip_tags
from geographiclib.geodesic import Geodesic

from tests.support.reference import CASES, LOT_1, box, multipolygon, polygon

LOT = [tuple(point) for point in LOT_1["coordinates"][0][:-1]]
KEYS = {
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "sinh", "cosh")},
    "arcsin": math.asin,
    "arctan": math.atan,
    "artanh": math.atanh,
    "ln": math.log,
    "π": math.pi,
    "abs": abs,
    "sen": math.sin,
    "tg": math.tan,
    "senh": math.sinh,
    "arcsen": math.asin,
    "arctg": math.atan,
    "arctgh": math.atanh,
}
SPOKEN = {
    "inverse hyperbolic tangent of": "artanh",
    "hyperbolic sine of": "sinh",
    "hyperbolic cosine of": "cosh",
    "arcsine of": "arcsin",
    "arctangent of": "arctan",
    "cosine of": "cos",
    "sine of": "sin",
    "tangent of": "tan",
    "natural logarithm of": "ln",
    "square root of": "sqrt",
    "absolute value of": "abs",
    "open bracket": "(",
    "close bracket": ")",
    "divided by": "/",
    "to the power": "**",
    "squared": "**2",
    "times": "*",
    "plus": "+",
    "minus": "-",
    "pi": "π",
    ",": "",
}
AWKWARD = {
    "a corner on the pole": polygon([(0, 89), (0, 90), (90, 89)]),
    "a side over the pole": polygon([(90, -88), (0, -89), (180, -89)]),
    "a corner at 0°, 0°": polygon([(0, 0.001), (0, 0), (0.001, 0)]),
    "round both poles": polygon(
        [(-5, 0), (-20, 80), (-160, 80), (160, 80), (20, 80), (5, 0), (20, -80), (160, -80), (-160, -80), (-20, -80)]
    ),
    "many parts": multipolygon(*([box(-53 + n / 100, -24, -52.995 + n / 100, -23.99)] for n in range(13))),
}


@pytest.fixture
def page(call):
    def ask(geometry=LOT_1, language="en", **choices):
        answer = call("POST", "/_/tabs/steps", {"geometry": geometry, **choices}, **{"Accept-Language": language})
        return answer.json()["html"]

    return ask


def typed(html, language="en"):
    """What is printed, as the keys that a pupil presses."""
    closers, text = [], ""
    for piece in re.split(r"(<[^>]+>)", re.sub(r"<svg.*?</svg>", "", html)):
        if piece.startswith("</"):
            text += closers.pop()
        elif piece.startswith("<"):
            opening, closing = {
                "<sup>": ("**(", ")"),
                '<span class="root">': ("sqrt(", ")"),
                '<span class="fraction">': ("{", "}"),
                "<span>": ("[", "]"),
            }.get(piece, ("", ""))
            text += opening
            closers.append(closing)
        else:
            text += unescape(piece)
    text = text.replace("][", ")/(").translate(str.maketrans("{}[]−×\xa0", "()()-* "))
    text = text.replace(",", "") if language == "en" else text.replace(".", "").replace(",", ".")
    return re.sub(r"\|(.*?)\|", r"abs(\1)", re.sub(r" (m²|m|rad)$", "", text))


def heard(words):
    for word, key in SPOKEN.items():
        words = words.replace(word, key)
    return re.sub(r"([a-z]) ([\d.]+)", r"\1(\2)", words)


def calculator(keys):
    return eval(keys, {"__builtins__": {}}, KEYS)


def lines(html, step=""):
    """Each line's name, and the sides of its equation."""
    if step:
        html = html.split(f'id="step-{step}"')[1].split("\n\n<details")[0]
    found = re.findall(r'<div class="written"[^>]*><span>(.*?)</span><span class="equals">(.*)</div>', html)
    return [
        (strip_tags(name), re.findall(r'"term">(.*?)</span>(?=<span class="equals">|$)', rest)) for name, rest in found
    ]


def results(html, step):
    return {name: calculator(typed(sides[-1])) for name, sides in lines(html, step)}


def assert_each_line_gives_its_result(html, language="en"):
    worked = [(name, sides) for name, sides in lines(html) if len(sides) > 1]
    assert len(worked) > 35
    for name, (*_, numbers, result) in worked:
        printed = Decimal(re.sub(r" \* 10\*\*\((.*)\)", r"e\1", typed(result, language)))
        assert Decimal(calculator(typed(numbers, language))).quantize(printed) == printed, (name, typed(numbers))


@pytest.mark.parametrize("name", [*CASES, *AWKWARD])
def test_a_calculator_gives_each_printed_result_from_the_printed_numbers(page, name):
    geometry = AWKWARD.get(name) or CASES[name]["geometry"]
    for corner, aspect in ((2, "equatorial"), (1, "centred"), (10**6, "polar")):
        assert_each_line_gives_its_result(page(geometry, corner=corner, aspect=aspect))


def test_the_numbers_and_functions_are_brazilian_in_portuguese(page):
    html = page(language="pt-BR", corner=17)
    assert_each_line_gives_its_result(html, "pt-BR")
    assert "6.371.007,181" in html
    assert "sen(" in html
    assert "sin(" not in html


def test_what_a_screen_reader_says_gives_the_same_results(page):
    spoken = [line.split("; equals ") for line in re.findall(r'<p class="unseen">(.*)\.</p>', page(aspect="centred"))]
    assert ["y", "R times k times sine of beta"] in [
        line.split("; equals ")[:2] for line in re.findall(r'<p class="unseen">(.*)</p>', page())
    ]
    assert len(spoken) > 70
    for name, *sides in (line for line in spoken if len(line) > 2):
        result = heard(re.sub(" (square metres|metres|radians)", "", sides[-1]))
        printed = Decimal(result.replace(" * 10 ** ", "e").replace(" ", ""))
        assert Decimal(calculator(heard(sides[-2]))).quantize(printed) == printed, name


def test_lot_1s_first_corner_is_the_first_row_of_the_thesiss_table(page):
    html = page(corner=1)
    assert results(html, "authalic").items() >= {"e": 0.081819191, "R": 6371007.181, "β": -0.419828313}.items()
    assert results(html, "plane").items() >= {"x": -5273065.156, "y": -2949515.240}.items()
    assert results(html, "shoelace").items() >= {"A": 161094.558, "T": 161094.579, "ΔA": -0.021}.items()
    assert results(html, "utm")["AUTM"] == 161119.475
    assert results(html, "strips")["A"] == 161094.579


@pytest.mark.parametrize(("aspect", "lat"), [("equatorial", 40), ("centred", 40), ("polar", 40), ("polar", -40)])
def test_each_aspect_puts_the_corner_where_proj_does(page, aspect, lat):
    html = page(polygon(box(20, lat, 21, lat + 1)), corner=1, aspect=aspect)
    got = results(html, "authalic") | results(html, "plane")
    lat_0 = math.copysign(90, lat) if aspect == "polar" else math.degrees(got.get("β0", 0))
    on_sphere = pyproj.Proj(proj="laea", R=got["R"], lat_0=lat_0, lon_0=math.degrees(got.get("λ0", 0)))
    # The printed angles are rounded to 3 mm.
    assert (got["x"], got["y"]) == pytest.approx(on_sphere(20, math.degrees(got["β"])), abs=0.01)
    assert f'id="steps-{aspect}" value="{aspect}" checked' in html


@pytest.mark.parametrize(("lon", "lat", "code"), [(-53.9, -24, 32722), (17.9, 70, 32633)])
def test_the_utm_lines_end_at_projs_coordinates_and_scale(page, lon, lat, code):
    got = results(page(polygon(box(lon, lat, lon + 0.01, lat + 0.01)), corner=1), "grid")
    grid = pyproj.Proj(f"EPSG:{code}")
    assert (got["E"], got["N"]) == pytest.approx(grid(lon, lat), abs=5.1e-4)
    assert got["k"] == pytest.approx(grid.get_factors(lon, lat).meridional_scale, abs=1e-9)


@pytest.mark.parametrize(
    ("start", "end", "in_pieces"),
    [(LOT[1], LOT[2], False), ((179.95, 50), (-179.9, 50.1), False), ((-60, -10), (-40, -25), True)],
)
def test_the_worked_strip_is_geographiclibs(page, start, end, in_pieces):
    html = page(polygon([start, end, (start[0], start[1] - 1)]), corner=1)
    pieces = re.search(r"the first of (\d+) equal pieces", html)
    assert bool(pieces) == in_pieces
    side = Geodesic.WGS84.InverseLine(*start[::-1], *end[::-1], Geodesic.ALL)
    piece = side.Position(side.s13 / (int(pieces[1]) if pieces else 1), Geodesic.ALL)
    assert results(html, "strips")["S"] == pytest.approx(piece["S12"], rel=1e-9)


@pytest.mark.parametrize("name", ["farm-with-hole", "two-parts", "round-the-pole", "across-equator"])
def test_the_strips_of_all_rings_come_to_the_reference_area(page, name):
    got = results(page(CASES[name]["geometry"], corner=10**6), "strips")
    assert got["A"] == pytest.approx(CASES[name]["areas_m2"]["geodesic"], rel=1e-9)


def test_strips_round_both_poles_are_taken_from_the_whole_earth(page):
    geometry, outline = AWKWARD["round both poles"], Geodesic.WGS84.Polygon()
    for lon, lat in geometry["coordinates"][0]:
        outline.AddPoint(lat, lon)
    got = results(page(geometry), "strips")
    assert "W" in got
    assert got["A"] == pytest.approx(abs(outline.Compute()[2]), rel=1e-9)


def test_a_corner_of_a_hole_can_be_chosen_and_its_name_stays_text(page):
    geometry = polygon(box(0, 0, 1, 1), [(0.2, 0.2), (0.4, 0.2), (0.3, 0.4)])
    html = page({**geometry, "vertex_names": [[""] * 4, ["", "<b>&", "{x}"]]}, corner=6)
    assert '<option value="6" selected>&lt;b&gt;&amp; (Hole 1)</option>' in html
    assert "Hole 1. The formulas use corner &lt;b&gt;&amp;, and the side from it to corner {x}." in html
    assert results(html, "radians")["λ"] == round(math.radians(0.4), 9)
    assert [strip_tags(sides[0]) for name, sides in lines(html, "shoelace") if name == "A"] == ["A1 −&nbsp;A2"]


@pytest.mark.parametrize(
    "corners", [LOT, LOT[::-1], LOT[11:] + LOT[:11], [(round(lon, 6), round(lat, 6)) for lon, lat in LOT[::-1]]]
)
def test_lot_1_gets_the_thesiss_figure_however_it_arrives(page, corners):
    html = page(polygon(corners), aspect="polar")
    got = results(html, "thesis")
    assert got["yt"] == -2952793.999  # Table 5.3
    # The thesis's own sums come in steps of 1/32 m².
    assert got["At"] == pytest.approx(161273.65625, abs=1 / 32)
    assert "in steps of 0.03125 m²" in html
    assert "figure=strips&amp;shape=lot" in html


@pytest.mark.parametrize(
    "geometry",
    [
        polygon([(LOT[0][0] + 1e-5, LOT[0][1]), *LOT[1:]]),
        polygon(LOT[1:]),
        polygon(LOT, box(-52.935, -24.149, -52.934, -24.1489)),
    ],
)
def test_a_changed_lot_1_is_not_the_thesiss(page, geometry):
    assert "161,273" not in page(geometry)


def test_the_links_carry_a_drawing_to_the_lab(page):
    links = re.findall(r"figure=(\w+)&amp;shape=([^\"]+)", page(polygon([(-53, -24), (-52.9, -24), (-53, -24.2)])))
    shape = "d~-53000000~-24000000~100000~0~-100000~-200000"
    assert links == [("ellipse", shape), ("chord", shape), ("strips", shape)]


def test_any_of_a_thousand_corners_can_be_worked_and_the_link_still_fits(page):
    circle = [(math.cos(n * math.tau / 1000), math.sin(n * math.tau / 1000)) for n in range(1000)]
    html = page(polygon(circle), corner=751)
    assert results(html, "radians")["φ"] == round(math.radians(-1), 9)
    assert 'type="number" required min="1" max="1000" value="751"' in html
    assert 300 < len(re.search(r"shape=([^\"]+)", html)[1]) <= 800
