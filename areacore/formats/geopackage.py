"""OGC's GeoPackage: an SQLite database, opened in memory."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing

from areacore.assembly.context import ReadContext, damaged
from areacore.assembly.features import Feature
from areacore.crs.systems import defined
from areacore.errors import UnreadableFile, excerpt
from areacore.formats import shapes, unread, wkb
from areacore.formats.arcs import damaged_shape
from areacore.formats.field_marks import mark_columns
from areacore.notation.names import name_fields
from areacore.notation.radius import radius_fields

# By the flag in a geometry's header.
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
_CORNER_FIELDS = ("vertice", "codigo")


def read(content: bytes, name: str, context: ReadContext) -> list[Feature]:
    """Each table of features is a layer."""
    with damaged("GeoPackage"), closing(sqlite3.connect(":memory:")) as database:
        # Bytes 18 and 19 may ask for a write-ahead log, which a database in memory cannot have.
        database.deserialize(content[:18] + b"\1\1" + content[20:])
        database.text_factory = lambda text: text.decode(errors="replace")
        database.execute("PRAGMA trusted_schema = OFF")
        database.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, len(content))
        # A view, or a virtual table, could compute without end or read another file.
        tables = {
            row[0].lower()
            for row in database.execute("SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage")
        }
        if not {"gpkg_geometry_columns", "gpkg_spatial_ref_sys"} <= tables:
            raise unread.database(tables)
        layers = database.execute(
            "SELECT DISTINCT table_name, column_name, geometry_type_name, organization, organization_coordsys_id, "
            "definition FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)"
        ).fetchall()
        if not layers:
            raise unread.database(tables)
        if not all(isinstance(name, str) for layer in layers for name in layer[:2]):
            raise UnreadableFile("bad_file", "This GeoPackage's list of layers is damaged. Export the layer again.")
        features: list[Feature] = []
        views = [layer[0] for layer in layers if layer[0].lower() not in tables]
        for table, column, type_name, authority, code, definition in layers:
            coded = str(authority).upper() in ("EPSG", "ESRI") and isinstance(code, int) and code > 0
            crs = f"{authority.upper()}:{code}" if coded else defined(definition) if "[" in str(definition) else None
            if table.lower() in tables:
                tables.remove(table.lower())
                features += _layer(database, table, column, str(type_name).upper(), crs, context)
    for view in views[:10]:
        error = UnreadableFile(
            "unknown_format", "This layer is a view of other tables. In QGIS, export it as a layer of its own."
        )
        if not features:
            raise error
        context.warning("file_left_out", "{name} was left out. {reason}", name=excerpt(view, 60), reason=error.notice)
    return features


def _layer(
    database: sqlite3.Connection, table: str, column: str, type_name: str, crs: str | None, context: ReadContext
) -> Iterator[Feature]:
    columns = tuple(row[0] for row in database.execute("SELECT name FROM pragma_table_info(?)", [table]))
    corner_fields = [field for field in columns if field in _CORNER_FIELDS]
    fields = [*name_fields(columns), *corner_fields, *radius_fields(columns), *mark_columns(columns)]
    quoted = [f'''"{name.replace('"', '""')}"''' for name in (table, column, *fields)]
    polygons = 0
    for count, (blob, *values) in enumerate(database.execute(f"SELECT {', '.join(quoted[1:])} FROM {quoted[0]}")):
        if not blob:
            continue
        context.check_vertices(count, spare=1000)
        attributes = dict(zip(fields, values, strict=True))
        for feature in shapes.described(_features(blob, type_name, context), attributes, table, crs):
            polygons += feature.kind == "polygon"
            context.check_parcels(polygons)
            if feature.kind == "point" and not feature.name:
                feature.name = next((str(attributes[field]) for field in corner_fields if attributes[field]), "")
            yield feature


def _features(blob: object, type_name: str, context: ReadContext) -> list[Feature]:
    try:
        if not isinstance(blob, bytes) or len(blob) < 8 or (envelope := blob[3] >> 1 & 7) >= len(_ENVELOPE_BYTES):
            raise damaged_shape()
        return shapes.features_of(wkb.parse(blob[8 + _ENVELOPE_BYTES[envelope] :], context), context)
    except UnreadableFile as error:
        if error.code == "too_large":
            raise
        return [Feature(shapes.kind_of(type_name), [], error=error)]
