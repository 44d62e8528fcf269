"""The table of geographic formats that can be written."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from areacore.assembly.parcel import Parcel
from areacore.errors import AreaError, excerpt
from areacore.formats import geojson, gpx, kml, wkt
from areacore.formats.tables import vertex_list
from areacore.wording import Wording, translatable

_OTHER_NAMES = {"json": "geojson", "shp": "zip", "shp.zip": "zip"}


@dataclass(frozen=True)
class Writer:
    """One row of the table."""

    extension: str
    title: str
    about: str
    media_type: str
    function: Callable[[Sequence[Parcel], Wording], bytes]
    most_parcels: int | None = None
    no_holes: bool = False
    no_fields: bool = False

    @property
    def many(self) -> bool:
        """Whether one file can hold any number of parcels."""
        return self.most_parcels is None

    def write(self, parcels: Sequence[Parcel], wording: Wording) -> bytes:
        """The file's content."""
        if len(parcels) > 1 and self.most_parcels == 1:
            raise AreaError(
                "one_parcel_only", "This format holds one parcel, and there are {count:,}.", count=len(parcels)
            )
        if self.most_parcels and len(parcels) > self.most_parcels:
            raise AreaError(
                "too_large",
                "This format holds up to {limit:,} parcels, and there are {count:,}. Download fewer at a time.",
                limit=self.most_parcels,
                count=len(parcels),
            )
        return self.function(parcels, wording)


# The libraries behind these three are slow to import, so each is loaded on first use.
def _shapefile(parcels: Sequence[Parcel], wording: Wording) -> bytes:
    from areacore.formats import shp

    return shp.write(parcels, wording)


def _dxf(parcels: Sequence[Parcel], wording: Wording) -> bytes:
    from areacore.formats import dxf

    return dxf.write(parcels, wording)


def _excel(parcels: Sequence[Parcel], wording: Wording) -> bytes:
    from areacore.formats import excel

    return excel.write(parcels, wording)


WRITERS = {
    writer.extension: writer
    for writer in (
        Writer("kml", "KML", "Google Earth", "application/vnd.google-earth.kml+xml", kml.write),
        Writer(
            "kmz", "KMZ", translatable("Google Earth, compressed"), "application/vnd.google-earth.kmz", kml.write_zipped
        ),
        Writer("zip", "Shapefile", translatable("Zipped, for CAR and GIS programs"), "application/zip", _shapefile),
        Writer("dxf", "DXF", translatable("CAD programs, in UTM"), "image/vnd.dxf", _dxf),
        Writer(
            "xlsx",
            "Excel",
            translatable("The table of corners and sides"),
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            _excel,
            no_fields=True,
        ),
        Writer(
            "csv",
            "CSV",
            translatable("The same table, as text"),
            "text/csv; charset=utf-8",
            vertex_list.write,
            no_fields=True,
        ),
        Writer(
            "gpx",
            "GPX",
            translatable("GPS units. Each part or left-out area becomes a track of its own"),
            "application/gpx+xml",
            gpx.write,
            no_holes=True,
        ),
        Writer("geojson", "GeoJSON", translatable("Web maps and QGIS"), "application/geo+json", geojson.write),
        Writer("wkt", "WKT", translatable("Databases"), "text/plain; charset=utf-8", wkt.write, no_fields=True),
    )
}


def find_writer(extension: str, writers: Mapping[str, Writer] = WRITERS) -> Writer:
    """The writer for a file name's extension."""
    if writer := writers.get(_OTHER_NAMES.get(extension.lower(), extension.lower())):
        return writer
    raise AreaError(
        "unknown_format",
        "There is no format named “{name}”. Choose one of: {known}.",
        name=excerpt(extension),
        known=", ".join(writers),
    )
