"""The thesis's calculation on one boundary: its formulas worked for one corner, and columns of numbers for all."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from areacore import Boundary, NotApplicable, area
from areacore.arrays import Floats
from areacore.earth.ellipsoid import WGS84
from areacore.figures.steps import Shoelace, lambert_steps, map_centre
from areacore.figures.worked import areas, lambert, strips
from areacore.figures.worked import utm as worked_utm
from areacore.figures.worked.working import Line, Working
from areacore.formats.tables.csv_output import Cell
from areacore.methods import utm
from areacore.methods.danielsen import PartialAreas
from areacore.projections.aspects import Aspect
from areacore.rings.plane import PlaneRing
from areacore.rings.ring import Ring
from areacore.wording import Wording
from arealambert.documents.phrases.spelling import ring_titles
from arealambert.workbench.tabs.steps_markup import written
from arealambert.workbench.tabs.steps_shapes import lab_shape, thesis_misprint

_MOST_ROWS_SHOWN = 200
# Each column's name in the CSV file, and its format on the page.
_FORMATS = {
    "longitude_deg": ".9f",
    "latitude_deg": ".9f",
    "longitude_rad": ".12f",
    "latitude_rad": ".12f",
    "authalic_latitude_rad": ".12f",
    "lambert_x_m": ",.4f",
    "lambert_y_m": ",.4f",
    "x_times_next_y_m2": ",.3f",
    "next_x_times_y_m2": ",.3f",
    "utm_e_m": ",.3f",
    "utm_n_m": ",.3f",
    "utm_k": ".9f",
    "danielsen_partial_m2": "+,.3f",
    "e_times_next_n_m2": ",.3f",
    "next_e_times_n_m2": ",.3f",
}
_TABLES = {
    "radians": ("longitude_deg", "latitude_deg", "longitude_rad", "latitude_rad"),
    "authalic": ("latitude_rad", "authalic_latitude_rad"),
    "plane": ("lambert_x_m", "lambert_y_m"),
    "products": ("x_times_next_y_m2", "next_x_times_y_m2"),
    "utm": ("utm_e_m", "utm_n_m", "utm_k"),
    "utm_products": ("e_times_next_n_m2", "next_e_times_n_m2"),
    "partial": ("danielsen_partial_m2",),
}
_SUMMED = ("products", "utm_products", "partial")


class Worksheet:
    """Each ring's columns, and the lines that lead to them and from them."""

    def __init__(self, boundary: Boundary, aspect: Aspect, wording: Wording) -> None:
        self._boundary, self._wording, self._asked_aspect = boundary, wording, aspect
        self._aspect, self._centre = map_centre(boundary, aspect)
        self._zone, self._no_utm = None, ""
        try:
            self._zone = utm.zone_of(boundary)
        except NotApplicable as refusal:
            self._no_utm = refusal.notice.worded(wording)
        self._strips = {ring: PartialAreas(ring, WGS84) for ring in boundary.rings()}
        self._columns = {ring: self._columns_of(ring) for ring in boundary.rings()}
        self._titles = dict(zip(self._columns, ring_titles(boundary, wording), strict=True))

    def rows(self) -> Iterator[list[Cell]]:
        """A header, then every vertex."""
        yield ["ring", "point", *next(iter(self._columns.values()))]
        for number, (ring, columns) in enumerate(self._columns.items(), 1):
            for index, values in enumerate(np.column_stack(list(columns.values())).tolist()):
                yield [number, ring.label(index), *values]

    def context(self, corner: int) -> dict[str, Any]:
        """What the template shows, for a corner counted from 1 through all the rings, or else the last one."""
        boundary, wording = self._boundary, self._wording
        corner = min(corner, boundary.vertex_count)
        ring, index = self._find(corner)
        working = Working()
        # In this order, since each step uses the quantities of those before it.
        lines = self._lambert_lines(working, ring, index)
        if self._zone:
            lines["grid"] = worked_utm.grid(working, self._zone)
            lines |= self._utm_area_lines(working, ring, index)
        strip = strips.strip(working, ring, index)
        lines |= {"strip": strip.lines, "strips": self._strip_sum_lines(working, ring)}
        misprint = thesis_misprint(boundary)
        if misprint:
            lines["thesis"] = misprint.lines
        cut = boundary.vertex_count > _MOST_ROWS_SHOWN
        return {
            "lines": {name: [written(line, wording) for line in group] for name, group in lines.items()},
            "tables": {name: self._table(name) for name in _TABLES if self._zone or not name.startswith("utm")},
            "cut_at": _MOST_ROWS_SHOWN if cut else None,
            "corner": corner,
            "count": boundary.vertex_count,
            "corners": None if cut else self._corner_choices(),
            "side": {"start": ring.label(index), "end": ring.label(index + 1), "ring": self._titles[ring]},
            "rings": list(self._titles.values()) if 1 < len(self._titles) <= areas.MOST_RINGS_LISTED else None,
            "several": len(self._columns) > 1,
            "aspect": self._aspect,
            "asked_aspect": self._asked_aspect,
            "areas": {
                "lambert": boundary.net(lambda ring: self._shoelace(ring, "products").area),
                "utm": self._zone and area(boundary, "utm"),
                "danielsen": boundary.net(lambda ring: self._strips[ring].enclosed),
            },
            "zone": self._zone,
            "no_utm": self._no_utm,
            "pieces": strip.pieces,
            "whole_strip": self._strips[ring].by_side[index],
            "misprint": misprint,
            "lab_shape": "lot" if misprint else lab_shape(boundary),
        }

    def _find(self, corner: int) -> tuple[Ring, int]:
        index = corner - 1
        for ring in self._columns:
            if index < len(ring):
                break
            index -= len(ring)
        return ring, index

    def _corner_choices(self) -> list[str]:
        return [
            f"{ring.label(index)} ({title})" if title else ring.label(index)
            for ring, title in self._titles.items()
            for index in range(len(ring))
        ]

    def _lambert_lines(self, working: Working, ring: Ring, index: int) -> dict[str, list[Line]]:
        plane = PlaneRing(*(self._columns[ring][column] for column in _TABLES["plane"]))
        lines = {
            "radians": lambert.radians(working, ring.point(index)),
            "authalic": lambert.authalic(working),
            "plane": lambert.plane(working, self._aspect, self._centre),
            "products": areas.products(working, plane, index),
            "area": self._area_lines(working, "A", ring, "products"),
        }
        areas.gap_to_true_area(working, area(self._boundary))
        return lines | {"gap": working.take()}

    def _utm_area_lines(self, working: Working, ring: Ring, index: int) -> dict[str, list[Line]]:
        plane = PlaneRing(self._columns[ring]["utm_e_m"], self._columns[ring]["utm_n_m"])
        return {
            "utm_products": areas.products(working, plane, index, ("E", "N")),
            "utm_area": self._area_lines(working, "A_UTM", ring, "utm_products"),
            "corrections": worked_utm.corrections(working, self._boundary),
        }

    def _area_lines(self, working: Working, name: str, ring: Ring, table: str) -> list[Line]:
        areas.shoelace_area(working, areas.ring_name(self._boundary, ring, name), self._shoelace(ring, table))
        areas.net_area(working, name, self._boundary, {r: self._shoelace(r, table).area for r in self._columns})
        return working.take()

    def _strip_sum_lines(self, working: Working, ring: Ring) -> list[Line]:
        strips.ring_area(working, areas.ring_name(self._boundary, ring, "A"), ring, self._strips[ring])
        areas.net_area(working, "A", self._boundary, {r: each.enclosed for r, each in self._strips.items()})
        return working.take()

    def _shoelace(self, ring: Ring, table: str) -> Shoelace:
        return Shoelace(*(self._columns[ring][column] for column in _TABLES[table]))

    def _columns_of(self, ring: Ring) -> dict[str, Floats]:
        steps = lambert_steps(ring, self._centre)
        products = steps.shoelace.forward, steps.shoelace.backward
        values = (ring.lon, ring.lat, steps.lon, steps.lat, steps.beta, *steps.plane, *products)
        columns = dict(zip(_FORMATS, values, strict=False))
        if self._zone:
            grid = self._zone.projection(WGS84)
            plane = grid.project(ring)
            shoelace = Shoelace.of(plane)
            columns |= zip(_TABLES["utm"], (*plane, grid.scale(ring.lon, ring.lat)), strict=True)
            columns |= zip(_TABLES["utm_products"], (shoelace.forward, shoelace.backward), strict=True)
        columns["danielsen_partial_m2"] = self._strips[ring].by_side
        return {name: columns[name] for name in _FORMATS if name in columns}

    def _table(self, name: str) -> list[dict[str, Any]]:
        """For each ring that fits: its title, its rows and its sums."""
        number, room, groups = self._wording.number, _MOST_ROWS_SHOWN, []
        for ring, columns in self._columns.items():
            if room <= 0:
                break
            chosen = [(columns[column], _FORMATS[column]) for column in _TABLES[name]]
            rows = [
                (ring.label(index), [number(values[index], spec) for values, spec in chosen])
                for index in range(min(room, len(ring)))
            ]
            sums = [number(values.sum(), spec) for values, spec in chosen] if name in _SUMMED else None
            groups.append({"title": self._titles[ring], "rows": rows, "sums": sums})
            room -= len(ring)
        return groups
