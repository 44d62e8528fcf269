import pytest

from areacore import AreaError
from areacore.survey.prose import courses_in
from areacore.survey.spelling import DistanceReader, read_bearing
from areacore.survey.traverse import by_azimuths
from tests.files import REAL_FILES

DEED = (
    "Um terreno com a área de 5,808 ha (58.080,00 m²) e perímetro de 968,00 m. Começa no marco 1 e segue com "
    "rumo 45º30’ NE, "
    "por 120 braças (cento e vinte), até o marco 2; daí, com 220,00 metros no rumo S 44°30' E, até o marco M-3; "
    "deflete com "
    "ângulo de 90°00' e segue no azimute de 225 graus e 30 minutos por 264m até o ponto 4; e 44°30' noroeste, "
    "100 braças, ao início."
)


@pytest.mark.parametrize(
    ("text", "azimuth"),
    [
        ("45°30′ NE", 45.5),
        ("N 45°30' L", 45.5),
        ("45 30 SE", 134.5),
        ("S45.5W", 225.5),
        ("SO 45º30’", 225.5),
        ("45,5° noroeste", 314.5),
        ("314°30'", 314.5),
        ("sul", 180),
        ("0° NW", 0),
    ],
)
def test_a_bearing_in_any_spelling(text, azimuth):
    assert read_bearing(text) == azimuth


@pytest.mark.parametrize("text", ["95° NE", "45°61' NE", "361", "-5", "45 N", "nan", ""])
def test_what_is_no_bearing_is_refused(text):
    with pytest.raises(AreaError):
        read_bearing(text)


def test_a_distance_follows_its_column_then_the_language():
    assert (
        DistanceReader(["1.200", "65,5"]).read("1.200") == DistanceReader([], decimal_comma=True).read("1.200") == 1200
    )
    assert DistanceReader(["1.200", "65.5"], decimal_comma=True).read("1.200") == 1.2
    assert [DistanceReader([], "braca").read(text) for text in ("10", "10 m")] == [22, 10]


def test_prose_gives_each_side_in_either_order_and_unit():
    courses = courses_in(DEED)
    assert [course.name for course in courses] == ["1", "2", "M-3", "4"]
    assert [read_bearing(course.bearing) for course in courses] == [45.5, 135.5, 225.5, 315.5]
    assert [DistanceReader([]).read(course.distance) for course in courses] == pytest.approx([264, 220, 264, 220])


def test_a_side_with_no_distance_is_named():
    with pytest.raises(AreaError, match="Check the text at"):
        courses_in(DEED.replace("por 264m", "pelo córrego"))


@pytest.mark.skipif(not REAL_FILES.exists(), reason="the real files are absent")
@pytest.mark.parametrize("name", ["memorial-utm-scanned.txt", "memorial-prose-84ha.txt"])
def test_a_real_memorial_closes_by_its_azimuths_alone(name):
    courses = courses_in((REAL_FILES / name).read_text())
    lengths = DistanceReader([course.distance for course in courses], decimal_comma=True)
    found = by_azimuths(
        [c.name for c in courses],
        [read_bearing(c.bearing) for c in courses],
        [lengths.read(c.distance) for c in courses],
    )
    assert found.misclosure_m < 0.3
