"""The A4 report: the plan and the areas, the fields, the two figures, the vertices, and a draft memorial."""

import io
import itertools
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

import numpy as np
import segno
from reportlab.platypus import (
    BaseDocTemplate,
    Frame,
    KeepTogether,
    NextPageTemplate,
    PageBreak,
    PageTemplate,
    Spacer,
    Table,
)

import areacore
from areacore.errors import excerpt
from areacore.methods import utm
from areacore.notation.names import listed
from areacore.units import Unit
from areacore.wording import Wording
from arealambert.documents import memorial
from arealambert.documents.field_map import legend
from arealambert.documents.field_sums import FieldSums, field_sums
from arealambert.documents.figures import figures_scene
from arealambert.documents.pdf import Drawn, font_name, printable
from arealambert.documents.phrases import spelling
from arealambert.documents.phrases.amounts import Amounts
from arealambert.documents.phrases.area_check import compare_with_deed
from arealambert.documents.phrases.customs import first_corner
from arealambert.documents.phrases.perimeters import perimeters
from arealambert.documents.phrases.utm_difference import utm_difference
from arealambert.documents.report.fields import field_tables
from arealambert.documents.report.plan import plan
from arealambert.documents.report.styles import MARGIN, PAGE, WIDTH, paragraph, table, unit_heading
from arealambert.documents.report.vertices import vertex_tables
from arealambert.documents.scene import INK, MUTED, Path, Scene, rectangle
from arealambert.documents.subject import Details, details_of

_PLAN_HEIGHT, _QR_SIZE = 465, 68
# Two hundred pages or so. A longer list is for a computer.
_MOST_VERTICES_LISTED = 3000
# In all the tables of one document.
_MOST_ROWS = 12_000


def write(parcels: Sequence[areacore.Parcel], wording: Wording) -> bytes:
    """Each parcel's report in turn. Each starts on a page 1 of its own, so that it can be handed out alone."""
    _check_length(parcels)
    content, names = io.BytesIO(), [parcel.name or wording.say("Unnamed parcel") for parcel in parcels]
    frame = Frame(MARGIN, MARGIN, WIDTH, PAGE[1] - 2 * MARGIN, 0, 0, 0, 0)
    templates = [
        PageTemplate(str(index), [frame], onPageEnd=_footer(name, wording, bookmark=len(parcels) > 1))
        for index, name in enumerate(names)
    ]
    document = BaseDocTemplate(
        content,
        pagesize=PAGE,
        pageTemplates=templates,
        title=names[0] if len(names) == 1 else listed(names),
        author="",
        creator="AreaLambert",
        lang="pt-BR" if wording.decimal_comma else "en",
        initialFontName=font_name(),
    )
    story: list[Any] = []
    for index, (parcel, name) in enumerate(zip(parcels, names, strict=True)):
        if index:
            story += [NextPageTemplate(str(index)), PageBreak()]
        story += _story(parcel, name, wording)
    document.build(story)
    return content.getvalue()


def _check_length(parcels: Sequence[areacore.Parcel]) -> None:
    counts = (parcel.boundary.vertex_count for parcel in parcels)
    rows = sum(count for count in counts if count <= _MOST_VERTICES_LISTED) + sum(len(p.fields) for p in parcels)
    if rows > _MOST_ROWS:
        raise areacore.AreaError(
            "too_large",
            "The reports would list {count:,} vertices and fields; the limit is {limit:,}. Download fewer at a time.",
            count=rows,
            limit=_MOST_ROWS,
        )


def _footer(name: str, wording: Wording, *, bookmark: bool) -> Callable[[Any, Any], None]:
    numbers = itertools.count(1)

    def draw(canvas: Any, document: Any) -> None:
        number = next(numbers)
        if bookmark and number == 1:
            canvas.bookmarkPage(key := f"page{document.page}")
            canvas.addOutlineEntry(name, key)
        canvas.setFont(font_name(), 8)
        canvas.setFillColor(MUTED)
        page = wording.say("page {number}", number=number)
        canvas.drawCentredString(PAGE[0] / 2, MARGIN / 2, printable(f"AreaLambert · {excerpt(name, 70)} · {page}"))

    return draw


def _story(parcel: areacore.Parcel, name: str, wording: Wording) -> Iterator[Any]:
    boundary, details, say = parcel.boundary, details_of(parcel), wording.say
    amounts = details.amounts or Amounts.usual(
        wording, details.deed[1] if details.deed else None, first_corner(boundary)
    )
    yield _head(name, details, wording)
    sums = field_sums(parcel) if parcel.fields else None
    with suppress(areacore.NotApplicable):
        yield from _plan(boundary, details, sums, wording)
    yield KeepTogether(list(_areas(boundary, details, amounts)))
    if details.notes:
        yield paragraph(say("Notes"), "heading")
        # ReportLab lays out all the rest of a paragraph again for each page that it runs on to.
        yield from map(paragraph, details.notes.splitlines())
    if sums:
        yield from field_tables(boundary, sums, amounts, _local_unit(details, amounts))
    yield KeepTogether(list(_figures(boundary, amounts)))
    yield paragraph(say("Vertices and sides"), "heading")
    if boundary.vertex_count > _MOST_VERTICES_LISTED:
        yield paragraph(
            say(
                "The {count:,} vertices are too many to print. The CSV file lists them, and the text file has "
                "the memorial.",
                count=boundary.vertex_count,
            )
        )
        return
    zone = None
    with suppress(areacore.NotApplicable):
        zone = utm.zone_of(boundary)
    yield paragraph(
        say(
            "Azimuths are geodetic, from true north. Sides are level ground distances where both ends have "
            "heights, and else lie on the ellipsoid."
        ),
        "small",
    )
    yield from vertex_tables(boundary, zone, details, wording)
    yield from (PageBreak(), paragraph(memorial.TITLE, "title"), Spacer(0, 8))
    if not wording.decimal_comma:
        yield paragraph(
            "A draft of the legal description that Brazil uses, and so in Portuguese. It does not replace an "
            "accredited surveyor's.",
            "small",
        )
    yield from (paragraph(text, "heading" if text.isupper() else "prose") for text in memorial.paragraphs(parcel))


def _head(name: str, details: Details, wording: Wording) -> Table:
    today = datetime.now(UTC).strftime("%d/%m/%Y" if wording.decimal_comma else "%Y-%m-%d")
    texts = [
        paragraph(name, "title" if len(name) < 90 else "heading"),
        Spacer(0, 3),
        paragraph(wording.say("Area report of {date} · Datum: SIRGAS 2000 (WGS84)", date=today)),
    ]
    if details.link:
        texts.append(paragraph(details.link, "small"))
    style = [("VALIGN", (0, 0), (-1, -1), "TOP"), ("FONT", (0, 0), (-1, -1), font_name())]
    style += [(f"{side}PADDING", (0, 0), (-1, -1), 0) for side in ("LEFT", "RIGHT", "TOP")]  # type: ignore[misc]
    return Table(
        [[texts, Drawn(_qr_code(details.link)) if details.link else ""]], [WIDTH - _QR_SIZE, _QR_SIZE], style=style
    )


def _qr_code(link: str) -> Scene:
    dark = np.pad(np.array(segno.make_qr(link, error="m").matrix), 2)
    squares = [rectangle(x, y, x + 1, y + 1) * _QR_SIZE / len(dark) for y, x in np.argwhere(dark).tolist()]
    return Scene(_QR_SIZE, _QR_SIZE, link, [Path(squares, None, fill=INK)])


def _plan(boundary: areacore.Boundary, details: Details, sums: FieldSums | None, wording: Wording) -> Iterator[Any]:
    key = [Drawn(legend(sums, wording, WIDTH))] if sums else []
    height = _PLAN_HEIGHT - sum(each.height for each in key)
    say, drawn = wording.say, plan(boundary, details, wording, WIDTH, height, sums)
    caption = [say("Scale 1:{scale:,}, when printed on A4 at 100%. Sides in metres.", scale=drawn.scale)]
    if drawn.zone and drawn.north_degrees is not None:
        convergence = spelling.angle(-drawn.north_degrees, wording)
        caption.append(
            say(
                "Grid: UTM zone {zone}. The arrow is true north; the meridian convergence is {angle}.",
                zone=drawn.zone,
                angle=convergence,
            )
        )
    else:
        caption.append(say("Grid: Lambert's equal-area projection, centred on the parcel."))
    if drawn.labels.left_out:
        caption.append(say("Labels with no room are left out."))
    yield from (Drawn(drawn.scene), *key, Spacer(0, 2), paragraph(" ".join(caption), "small"))


def _areas(boundary: areacore.Boundary, details: Details, amounts: Amounts) -> Iterator[Any]:
    say, number = amounts.wording.say, amounts.wording.number
    measured, compared = (
        areacore.measure(boundary, ["geodesic", "local", "utm"]),
        compare_with_deed(boundary, details.deed, details.sigma_m, amounts),
    )
    unit = _local_unit(details, amounts)
    rows: list[list[Any]] = [["", "m²", "ha", *([unit_heading(unit, amounts, 22)] if unit else ())]]

    def row(title: str, m2: float) -> list[str]:
        return [title, number(m2), number(m2 / 1e4, ",.4f"), *([number(m2 / unit.m2, ",.4f")] if unit else ())]

    rows += [
        row(each.title, measured.areas_m2[each.id] or 0) + ([f"{each.gap_m2} ({each.share})"] if details.deed else [])
        for each in compared.rows
    ]
    if details.deed:
        rows[0].append(say("Difference from the deed"))
        rows.append([*row(say("Deed"), details.deed[0]), ""])
    yield paragraph(say("Areas"), "heading")
    yield table(rows, [WIDTH / len(rows[0])] * len(rows[0]), 9, ("FONT", (0, 1), (-1, 1), font_name(True), 9))
    sentences = [_perimeter(boundary, amounts), _margin(details, compared.margin, amounts.wording)]
    yield paragraph(" ".join([*sentences, compared.summary or "", compared.verdict or "", compared.other_unit or ""]))
    small_print = [heights.worded(amounts.wording)] if (heights := boundary.heights_used.notice) else []
    if measured.areas_m2["local"] is None:
        small_print.append(say("The ground area needs the corners' heights, or the land's altitude."))
    small_print.append(say("This report is not legal advice, and does not replace an accredited surveyor's work."))
    yield paragraph(" ".join(small_print), "small")


def _perimeter(boundary: areacore.Boundary, amounts: Amounts) -> str:
    say, (outer_m, holes_m) = amounts.wording.say, perimeters(boundary)
    if not holes_m:
        return say("The perimeter on the ellipsoid is {length}.", length=str(amounts.length(outer_m)))
    return say(
        "On the ellipsoid, the outer perimeter (the fence) is {outer}, and that of the left-out areas {holes}.",
        outer=str(amounts.length(outer_m)),
        holes=str(amounts.length(holes_m)),
    )


def _margin(details: Details, margin: str, wording: Wording) -> str:
    say, least, most = wording.say, float(np.min(details.sigma_m)), float(np.max(details.sigma_m))
    caveat = say("It is not known how exact the points are.") + " " if details.sigma_assumed else ""
    if least == most:
        return caveat + say(
            "With corners good to {sigma:g} m, the area is uncertain by about {margin}.", sigma=most, margin=margin
        )
    return caveat + say(
        "With corners good to between {least:g} and {most:g} m, the area is uncertain by about {margin}.",
        least=least,
        most=most,
        margin=margin,
    )


def _local_unit(details: Details, amounts: Amounts) -> Unit | None:
    """The deed's or else the reader's, for a column beside the hectares."""
    return next((each for each in (*(details.deed or ())[1:], *amounts.units) if each.id not in ("ha", "m2")), None)


def _figures(boundary: areacore.Boundary, amounts: Amounts) -> Iterator[Any]:
    say, scene = amounts.wording.say, figures_scene(boundary, amounts)
    yield from (
        paragraph(say("Lambert and UTM side by side"), "heading"),
        Drawn(scene, WIDTH / scene.width),
        Spacer(0, 3),
    )
    measured = areacore.measure(boundary, ["utm"])
    grid = measured.areas_m2["utm"]
    reasons = (
        utm_difference(boundary, measured.area_m2, grid, amounts)
        if grid
        else [measured.refusals["utm"].worded(amounts.wording)]
    )
    yield paragraph(
        " ".join([say("Lambert's projection keeps the area and leans the shape; UTM keeps the shape."), *reasons])
    )
