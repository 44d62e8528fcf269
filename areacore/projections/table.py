"""The projections that can show the world, and how much of it each shows."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from areacore.earth.ellipsoid import WGS84
from areacore.projections.albers import Albers
from areacore.projections.base import Projection
from areacore.projections.conformal_conic import ConformalConic
from areacore.projections.cylindrical import Cylindrical
from areacore.projections.eckert import EckertIV
from areacore.projections.equal_earth import EqualEarth
from areacore.projections.gall_peters import GallPeters
from areacore.projections.hammer import Hammer
from areacore.projections.lambert import TrueAtCentre
from areacore.projections.mercator import WEB_LIMIT, WEB_SPHERE, Mercator
from areacore.projections.mollweide import Mollweide
from areacore.projections.orthographic import Orthographic
from areacore.projections.plate_carree import PlateCarree
from areacore.projections.polyconic import Polyconic
from areacore.projections.robinson import Robinson
from areacore.projections.stereographic import Stereographic
from areacore.projections.utm import UtmZone
from areacore.wording import translatable

_BRAZIL = -54.0
GROUPS = {
    "all": translatable("No distortion"),
    "areas": translatable("Keep areas"),
    "shapes": translatable("Keep shapes"),
    "neither": translatable("Keep neither"),
}


@dataclass(frozen=True)
class MapKind:
    """One row of the table."""

    id: str
    title: str
    keeps: Literal["all", "areas", "shapes", "neither"]
    """Only the globe keeps all: its projection draws its picture, and gives none of its numbers."""
    about: str
    users: str
    build: Callable[[float, float], Projection]
    """From the longitude and latitude of the map's centre."""
    centre: tuple[float, float] | str = (0.0, 0.0)
    """Fixed; or "turned" by the user; or the middle of a chosen "zone"."""
    radius: float | None = None
    """For a round map: how many degrees from its centre it shows."""
    box: tuple[float, float] = (180, 90)
    """For any other: how many degrees of longitude and of latitude it shows each way."""


def _lambert(lon: float, lat: float) -> Projection:
    return TrueAtCentre(WGS84, lon, lat)


def _orthographic(lon: float, lat: float) -> Projection:
    return Orthographic(WGS84, lon, lat)


PROJECTIONS = {
    kind.id: kind
    for kind in (
        MapKind(
            "globe",
            translatable("Globe"),
            "all",
            translatable("The Earth itself: every area and shape is true. Drag to turn it."),
            translatable("The reference that every flat map is compared with."),
            _orthographic,
            "turned",
            90,
        ),
        MapKind(
            "lambert",
            translatable("Lambert, oblique"),
            "areas",
            translatable("Keeps areas. Shapes are best at the centre, which you can drag anywhere."),
            translatable("Used by this site for your parcel, and by the European Union for its statistics."),
            _lambert,
            "turned",
            180,
        ),
        MapKind(
            "lambert_equatorial",
            translatable("Lambert, equatorial"),
            "areas",
            translatable("Keeps areas. Centred on 0°, 0°, as in the thesis."),
            translatable("Used in atlases for Africa and for the two hemispheres."),
            _lambert,
            radius=180,
        ),
        MapKind(
            "lambert_south",
            translatable("Lambert, South Pole"),
            "areas",
            translatable("Keeps areas. The other pole is the whole rim."),
            translatable("Used by scientists who measure polar ice."),
            _lambert,
            (0, -90),
            180,
        ),
        MapKind(
            "lambert_north",
            translatable("Lambert, North Pole"),
            "areas",
            translatable("Keeps areas. The other pole is the whole rim."),
            translatable("Used by scientists who measure polar ice."),
            _lambert,
            (0, 90),
            180,
        ),
        MapKind(
            "equal_earth",
            "Equal Earth",
            "areas",
            translatable("Keeps areas, and looks much like Robinson's map."),
            translatable("Made in 2018 for school wall maps. NASA uses it for climate maps."),
            lambda lon, _: EqualEarth(WGS84, lon),
        ),
        MapKind(
            "mollweide",
            "Mollweide",
            "areas",
            translatable("Keeps areas. The world is an ellipse, with straight parallels."),
            translatable("Used in atlases for population and climate, and by astronomers for the whole sky."),
            lambda lon, _: Mollweide(WGS84, lon),
        ),
        MapKind(
            "gall_peters",
            "Gall-Peters",
            "areas",
            translatable("Keeps areas. Shapes are right at 45°, and stretched north to south near the equator."),
            translatable("Used by aid agencies and in textbooks, as the answer to Mercator's map."),
            lambda lon, _: GallPeters(WGS84, lon),
        ),
        MapKind(
            "eckert_iv",
            "Eckert IV",
            "areas",
            translatable("Keeps areas. Each pole is a line half as long as the equator."),
            translatable("Used in atlases for thematic maps of the world."),
            lambda lon, _: EckertIV(WGS84, lon),
        ),
        MapKind(
            "hammer",
            "Hammer",
            "areas",
            translatable("Keeps areas. It is Lambert's hemisphere, widened to hold the whole world."),
            translatable("Used in atlases, and by astronomers for the Milky Way."),
            lambda lon, _: Hammer(WGS84, lon),
        ),
        MapKind(
            "cylindrical",
            translatable("Archimedes' cylinder"),
            "areas",
            translatable("Keeps areas: what it stretches east to west, it squeezes north to south."),
            translatable("Used in geometry classes, and for grids whose cells have equal areas."),
            lambda lon, _: Cylindrical(WGS84, lon),
        ),
        MapKind(
            "albers",
            translatable("Albers' cone"),
            "areas",
            translatable("Keeps areas. This cone fits Brazil, along 2° S and 22° S."),
            translatable("Used by IBGE for the areas of Brazil's states and municipalities."),
            lambda lon, _: Albers(WGS84, (-2, -22), lon, -12),
            (_BRAZIL, 0),
        ),
        MapKind(
            "mercator",
            "Mercator",
            "shapes",
            translatable("Keeps shapes and compass bearings. Areas swell towards the poles."),
            translatable("Used by sailors, on nautical charts."),
            lambda lon, _: Mercator(WGS84, lon),
            box=(180, 85),
        ),
        MapKind(
            "utm",
            translatable("Transverse Mercator (UTM)"),
            "shapes",
            translatable("Keeps shapes. UTM uses only the strip down the middle, 6° wide."),
            translatable("Used by surveyors, on topographic maps and in CAR."),
            lambda lon, _: UtmZone.containing(lon, 0).projection(WGS84),
            "zone",
            box=(60, 90),
        ),
        MapKind(
            "conformal_conic",
            translatable("Lambert's conformal cone"),
            "shapes",
            translatable("Keeps shapes. This cone fits Brazil, along 2° S and 22° S."),
            translatable("Used by pilots, on aeronautical charts."),
            lambda lon, _: ConformalConic(WGS84, (-2, -22), lon, -12),
            (_BRAZIL, 0),
            box=(180, 85),
        ),
        MapKind(
            "stereographic",
            translatable("Stereographic"),
            "shapes",
            translatable("Keeps shapes. Areas swell away from the centre, which you can drag anywhere."),
            translatable("Used for charts of the poles and of the stars."),
            lambda lon, lat: Stereographic(WGS84, lon, lat),
            "turned",
            120,
        ),
        MapKind(
            "robinson",
            "Robinson",
            "neither",
            translatable("Keeps neither areas nor shapes, but bends each only a little, away from the poles."),
            translatable("Used in school atlases, for the map of the world."),
            lambda lon, _: Robinson(WGS84, lon),
        ),
        MapKind(
            "web_mercator",
            "Web Mercator",
            "neither",
            translatable("The map of most apps. It takes the Earth for a sphere, so it does not quite keep shapes."),
            translatable("Used by OpenStreetMap, and by the map that you draw on here."),
            lambda lon, _: Mercator(WEB_SPHERE, lon),
            box=(180, WEB_LIMIT),
        ),
        MapKind(
            "polyconic",
            translatable("Polyconic"),
            "neither",
            translatable("Keeps neither areas nor shapes, but every parallel has its true length."),
            translatable("Used by IBGE for its maps of the whole of Brazil."),
            lambda lon, _: Polyconic(WGS84, lon),
            (_BRAZIL, 0),
        ),
        MapKind(
            "plate_carree",
            translatable("Plate carrée"),
            "neither",
            translatable("Keeps neither areas nor shapes. Longitude and latitude are simply x and y."),
            translatable("Used to store satellite pictures and climate data."),
            lambda lon, _: PlateCarree(WGS84, lon),
        ),
        MapKind(
            "orthographic",
            translatable("Orthographic"),
            "neither",
            translatable(
                "A flat picture of the Earth from far away. Land is squeezed towards the rim. Drag to turn it."
            ),
            translatable("Used for small maps that show where a country lies."),
            _orthographic,
            "turned",
            90,
        ),
    )
}
