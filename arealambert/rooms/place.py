"""Where the teacher is. Pupils' pages go there by themselves, so it is never an address, and never holds a key."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, Field, FiniteFloat, StrictBool

from areacore.projections.aspects import Aspect
from arealambert.lab.state import State
from arealambert.live.routes import Degrees
from arealambert.rooms.limits import MOST_DRAWING_VERTICES
from arealambert.web.fields import Latitude, Line

# As in an edit link, "/p/…#key=…", whether or not it is escaped.
_KEY_IN_A_LINK = re.compile("key(=|%3d)", re.IGNORECASE)
_NAME_OF_A_SECRET = re.compile("key|token", re.IGNORECASE)
_MOST_OPTIONS = 16


def _lab_members(query: str) -> str:
    members = (member for member in query.split("&") if member.partition("=")[0] in State.model_fields)
    return "&".join(member for member in members if not _KEY_IN_A_LINK.search(member))


def _without_secrets(options: dict[str, Any]) -> dict[str, Any]:
    return {
        name: value
        for name, value in options.items()
        if not _NAME_OF_A_SECRET.search(name) and not _KEY_IN_A_LINK.search(str(value))
    }


Position = tuple[Degrees, Latitude] | tuple[Degrees, Latitude, FiniteFloat]
Rings = list[list[Position]]
OptionName = Annotated[str, Field(pattern=r"^[A-Za-z0-9_-]{1,24}$")]
Options = Annotated[
    dict[OptionName, StrictBool | Line | FiniteFloat | None],
    Field(max_length=_MOST_OPTIONS),
    AfterValidator(_without_secrets),
]


class Polygon(BaseModel):
    """GeoJSON, but a ring may be unfinished or crossed, as it is while someone draws."""

    type: Literal["Polygon"]
    coordinates: Rings

    def rings(self) -> Iterator[list[Position]]:
        """The outline and the holes."""
        return iter(self.coordinates)


class MultiPolygon(BaseModel):
    """The same in several parts."""

    type: Literal["MultiPolygon"]
    coordinates: list[Annotated[Rings, Field(min_length=1)]]

    def rings(self) -> Iterator[list[Position]]:
        """Of every part."""
        return (ring for part in self.coordinates for ring in part)


def _small_enough(geometry: Polygon | MultiPolygon) -> Polygon | MultiPolygon:
    count = sum(len(ring) - (ring[0] == ring[-1]) if len(ring) > 1 else 1 for ring in geometry.rings())
    if count > MOST_DRAWING_VERTICES:
        raise ValueError(f"it has {count} points, and the limit for an unsaved drawing is {MOST_DRAWING_VERTICES}")
    return geometry


class InLab(BaseModel):
    """The lab keeps all of its state in its query."""

    page: Literal["lab"]
    query: Annotated[str, Field(max_length=4000, pattern='^[!"$-~]*$'), AfterValidator(_lab_members)] = ""


class OnMap(BaseModel):
    """What the drawing page shows of a parcel."""

    tab: str = Field(default="", pattern="^[a-z-]{0,24}$")
    bounds: tuple[Degrees, Degrees, Degrees, Degrees] | None = None
    aspect: Aspect | None = None
    options: Options = {}


class AtParcel(OnMap):
    """A saved parcel, or one version of it."""

    page: Literal["parcel"]
    id: str = Field(pattern="^[A-Za-z0-9]{22}$")
    version: int | None = Field(default=None, ge=1, lt=2**31)


class AtDrawing(OnMap):
    """A drawing that is not saved."""

    page: Literal["drawing"]
    geometry: Annotated[Polygon | MultiPolygon, Field(discriminator="type"), AfterValidator(_small_enough)] | None = (
        None
    )
    name: Line = ""


class Leading(BaseModel):
    """No place means that the teacher is on no page that pupils can follow."""

    place: Annotated[InLab | AtParcel | AtDrawing, Field(discriminator="page")] | None
