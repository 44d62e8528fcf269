"""The ``arealambert`` command. Each subcommand imports what it needs, so measuring starts no Django."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    options = _parser().parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    try:
        status = _command(options.command)(options)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # As in `arealambert measure … | head`.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status


def _command(name: str) -> Callable[[argparse.Namespace], int]:
    match name:
        case "backup":
            from arealambert.cli.backup import run
        case "compare":
            from arealambert.cli.compare import run
        case "divide":
            from arealambert.cli.divide import run
        case "convert":
            from arealambert.cli.convert import run
        case "measure":
            from arealambert.cli.measure import run
        case "operator":
            from arealambert.cli.operator import run
        case "quadrangle":
            from arealambert.cli.quadrangle import run
        case "restore":
            from arealambert.cli.restore import run
        case "serve":
            from arealambert.cli.serve import run
    return run


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="arealambert", description="The true area of a piece of land.")
    commands = parser.add_subparsers(dest="command", required=True)

    serve = commands.add_parser("serve", help="migrate the database, then serve the site")
    serve.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
    serve.add_argument("--port", type=int, help="default: 8000, or the next free one")
    serve.add_argument("--no-browser", action="store_true", help="do not open a browser")
    serve.add_argument(
        "--workers", type=int, default=os.environ.get("WEB_CONCURRENCY", "1"), help="more need REDIS_URL"
    )

    backup = commands.add_parser("backup", help="write all stored data to one file, even while serving")
    restore = commands.add_parser("restore", help="merge a backup into the database, even while serving")
    for command in (backup, restore):
        command.add_argument("file", metavar="FILE", type=Path)
    restore.add_argument("--roll-back", action="store_true", help="also take back edits made since the backup")
    restore.add_argument("--undelete", action="store_true", help="also bring back parcels that owners deleted since")
    commands.add_parser("operator", help="make an account for /admin/").add_argument("name")

    measure = commands.add_parser("measure", help="measure the parcels in files")
    measure.add_argument("files", nargs="+", metavar="FILE")
    measure.add_argument("--method", action="append", metavar="ID|all", help="may be repeated")
    measure.add_argument("--sides", choices=("geodesic", "rhumb"), default="geodesic")
    measure.add_argument("--json", action="store_true", help="print JSON in place of a table")

    convert = commands.add_parser("convert", help="write a file's parcels in the format of OUT's extension")
    convert.add_argument("input", metavar="IN")
    convert.add_argument("output", metavar="OUT")
    convert.add_argument("--language", choices=("en", "pt"), default="en", help="of the words and numbers in OUT")
    convert.add_argument("--deed", nargs=2, metavar=("AREA", "UNIT"), help="for a PDF, as in 6.69 alqueire_paulista")
    convert.add_argument("--accuracy", metavar="imagery|phone|survey|M", help="for a PDF: how good the points are")

    divide = commands.add_parser("divide", help="divide a file's parcel by parallel cuts")
    _add_dividing(divide)
    compare = commands.add_parser("compare", help="lay one file's parcel over another's")
    compare.add_argument("first", metavar="FIRST")
    compare.add_argument("second", metavar="SECOND")
    compare.add_argument("--tolerance", type=float, default=1, metavar="M", help="a gap that is no difference (1)")
    compare.add_argument("--second-crs", metavar="CRS", help="if SECOND's differs from --crs")
    compare.add_argument("--second-parcel", type=int, metavar="N", help="which one, if SECOND has several")

    for command in (divide, compare):
        command.add_argument("--parcel", type=int, metavar="N", help="which one, from 1, if the file has several")
        command.add_argument("--json", action="store_true", help="print JSON, as the API gives it")
    for command in (measure, convert):
        command.add_argument("--altitude", type=float, metavar="M", help="the height of vertices that have none")
    for command in (measure, convert, divide, compare):
        command.add_argument(
            "--crs",
            help="what the coordinates are in: an EPSG code, words such as 'SAD69 22S', or 'degrees' for -24.185.123",
        )
        command.add_argument("--swap", action="store_true", help="exchange the first two numbers of each point")
        command.add_argument("--max-unpacked-mb", type=int, default=200, metavar="N", help="default: %(default)s")

    quadrangle = commands.add_parser("quadrangle", help="print the m² between two meridians and two parallels")
    for edge in ("west", "south", "east", "north"):
        quadrangle.add_argument(edge, type=float)

    for command in (measure, quadrangle):
        command.add_argument("--ellipsoid", default="WGS84", help="a name, or a and f as in 6378137,1/298.257")
    return parser


def _add_dividing(divide: argparse.ArgumentParser) -> None:
    divide.add_argument("file", metavar="FILE")
    how = divide.add_mutually_exclusive_group(required=True)
    how.add_argument("--parts", type=int, metavar="N", help="so many equal pieces")
    how.add_argument("--shares", type=float, nargs="+", metavar="SHARE", help="as in 1 1 2")
    how.add_argument("--areas", type=float, nargs="+", metavar="AREA", help="what is left over is a last piece")
    divide.add_argument("--unit", default="m2", help="of the areas, such as ha or alqueire_paulista (default: m2)")
    divide.add_argument("--azimuth", type=float, default=0, metavar="DEG", help="of the cuts; 0 goes west to east")
    divide.add_argument("--output", "-o", metavar="OUT", help="write the pieces, in the format of its extension")
