import os
import subprocess
import sys

import pytest

import areacore
from arealambert.cli import main
from benchmarks.servers import COMMAND
from tests.support import INPUTS, ROOT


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
