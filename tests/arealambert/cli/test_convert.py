import json
import os
import subprocess
import sys

import pypdf
import pytest

import areacore
from arealambert.cli import main
from tests.support.reference import INPUTS, LOT_1, REFERENCE, ROOT
from tests.support.servers import COMMAND


@pytest.mark.parametrize("extension", ["kml", "shp", "XLSX"])
def test_the_format_follows_the_extension(tmp_path, extension):
    assert main(["convert", str(INPUTS / "thousands.csv"), str(tmp_path / f"a.{extension}"), "--crs", "22S"]) == 0
    assert areacore.area(areacore.read(tmp_path / f"a.{extension}")[0].boundary) == pytest.approx(843347.58, abs=0.01)


def test_gpx_says_that_it_cannot_hold_holes(tmp_path, capsys):
    assert main(["convert", str(INPUTS / "holes-in-one-tag.kml"), str(tmp_path / "a.gpx")]) == 0
    assert "cannot hold holes" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("source", "target"), [("bow-tie.geojson", "a.kml"), ("thousands.csv", "a.kml"), ("oeste.txt", "a.doc")]
)
def test_a_failure_leaves_the_target_as_it_was(tmp_path, capsys, source, target):
    (tmp_path / target).write_text("before")
    assert main(["convert", str(INPUTS / source), str(tmp_path / target)]) == 1
    assert (tmp_path / target).read_text() == "before"
    assert capsys.readouterr().err


@pytest.mark.skipif(sys.platform == "win32", reason="needs a terminal device")
def test_progress_shows_on_a_terminal_only():
    command = [*COMMAND, "measure", INPUTS / "unclosed.geojson"]
    assert subprocess.run(command, cwd=ROOT, capture_output=True).stderr == b""
    ours, theirs = os.openpty()
    subprocess.run(command, cwd=ROOT, stdout=subprocess.DEVNULL, stderr=theirs, check=True)
    assert b"0 of 1 parcels" in os.read(ours, 1000)
    os.close(ours)
    os.close(theirs)


@pytest.mark.parametrize(("first_side", "surveyed"), [("18,51 m", True), ("78,51 m", False)])
def test_a_memorials_report_takes_its_points_as_surveyed_unless_it_has_a_fault(tmp_path, first_side, surveyed):
    text = (ROOT / "tests/data/deeds/labels-swapped.txt").read_text("utf-8")
    (tmp_path / "memorial.txt").write_text(text.replace("18,51 m", first_side), "utf-8")
    assert main(["convert", str(tmp_path / "memorial.txt"), str(tmp_path / "a.pdf")]) == 0
    words = " ".join(pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text().split())
    assert ("corners good to 0.1 m" in words) == surveyed


def test_a_report_takes_the_deed_the_accuracy_and_the_altitude(tmp_path):
    (tmp_path / "lot.json").write_text(json.dumps(LOT_1))
    told = ["--deed", "6.69", "alqueire_paulista", "--accuracy", "0.5", "--altitude", "500"]
    assert main(["convert", str(tmp_path / "lot.json"), str(tmp_path / "a.pdf"), *told]) == 0
    text = " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "a.pdf").pages).split())
    assert "Deed 161,898" in text  # 6.69 × 24,200 m²
    assert "corners good to 0.5 m" in text
    assert "16.1120" in text  # 16.10946 ha × (1 + 500 m / R)²


@pytest.mark.parametrize(
    ("target", "told", "cause"),
    [
        ("a.pdf", ["--deed", "6.69", "alqueire"], "alqueire_paulista"),
        ("a.pdf", ["--deed", "6,69", "ha"], "“6,69”"),
        ("a.pdf", ["--accuracy", "nan"], "--accuracy"),
        ("a.pdf", ["--altitude", "nan"], "altitude"),
        ("a.kml", ["--accuracy", "phone"], "PDF"),
    ],
)
def test_a_detail_that_cannot_be_used_is_named(tmp_path, capsys, target, told, cause):
    assert main(["convert", str(INPUTS / "unclosed.geojson"), str(tmp_path / target), *told])
    assert cause in capsys.readouterr().err
    assert not (tmp_path / target).exists()


def test_a_report_gives_the_true_area(tmp_path):
    assert main(["convert", str(REFERENCE / "lot-1.csv"), str(tmp_path / "a.pdf")]) == 0
    assert "161,094.58" in " ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "a.pdf").pages)


def test_a_faulty_parcel_is_left_out_and_fails_the_run(tmp_path, capsys):
    good = {"type": "Feature", "properties": {"name": "Sítio"}, "geometry": LOT_1}
    features = [json.loads((INPUTS / "bow-tie.geojson").read_text()), good]
    (tmp_path / "two.json").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    assert main(["convert", str(tmp_path / "two.json"), str(tmp_path / "a.kml")]) == 1
    assert "crosses itself" in capsys.readouterr().err
    assert [parcel.name for parcel in areacore.read(tmp_path / "a.kml")] == ["Sítio"]
