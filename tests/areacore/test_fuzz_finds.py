"""Inputs that once broke a reader, cut down to what matters. scripts/fuzz finds them."""

import sqlite3
from contextlib import closing
from itertools import permutations

import pytest

from areacore import AreaError, read_deed
from areacore.formats import read_files
from tests.support.reference import ROOT

LOT = "Lote medindo {} m de frente, {} m do lado direito, {} m nos fundos e {} m do lado esquerdo."


def refusal(content):
    """The file's error, or its one parcel's."""
    with pytest.raises(AreaError) as caught:
        read_files({"file": content})[0].boundary  # noqa: B018
    return caught.value


@pytest.mark.parametrize(
    ("coordinates", "line"),
    [(",", 1), ("\n, , \n-49.29,-16.70 -49.28,[ -49.28,-16.69", 2), ("-49.29,-16.70;\n-49.28,-16.70;\n,;-49.28,x", 3)],
)
def test_a_kml_point_that_is_only_a_comma_is_named_with_its_line(coordinates, line):
    ring = f"<outerBoundaryIs><LinearRing><coordinates>{coordinates}</coordinates></LinearRing></outerBoundaryIs>"
    error = refusal(f"<kml><Placemark><Polygon>{ring}</Polygon></Placemark></kml>".encode())
    assert error.code == "bad_coordinate"
    assert str(error).startswith(f"Line {line}: “,” is not longitude and latitude")


@pytest.mark.parametrize("column", ["table_name", "column_name"])
@pytest.mark.parametrize("value", [None, b"\xff"])
def test_a_geopackage_whose_list_of_layers_lacks_a_name_says_so(column, value):
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize((ROOT / "tests/data/gis/multisurface.gpkg").read_bytes())
        database.executescript(
            "CREATE TABLE loose AS SELECT * FROM gpkg_geometry_columns; DROP TABLE gpkg_geometry_columns;"
            "CREATE TABLE gpkg_geometry_columns AS SELECT * FROM loose"
        )
        database.execute(f"UPDATE gpkg_geometry_columns SET {column} = ?", [value])
        database.commit()
        error = refusal(database.serialize())
    assert (error.code, "list of layers" in str(error)) == ("bad_file", True)


def test_a_lot_with_one_side_as_long_as_the_other_three_has_no_shape():
    """In binary, 10.0 + 10.1 + 11.6 may come to a hair more than 31.7."""
    for sides in permutations(["10,00", "10,10", "11,60", "31,70"]):
        with pytest.raises(AreaError, match="gives lengths, but neither directions"):
            read_deed(LOT.format(*sides))


def test_a_lot_a_centimetre_short_of_flat_has_brahmaguptas_area():
    s = (10 + 10.1 + 11.6 + 31.69) / 2
    (lot,) = read_deed(LOT.format("10,00", "10,10", "11,60", "31,69"))
    assert lot.plane_area_m2 == pytest.approx(((s - 10) * (s - 10.1) * (s - 11.6) * (s - 31.69)) ** 0.5, rel=1e-6)
