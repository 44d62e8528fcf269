"""All that the lab shows, as its address holds it."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, Field, ValidationError

from areacore.atlas.sheets import SIZES
from areacore.earth.ellipsoid import WGS84
from areacore.projections.table import PROJECTIONS

Side = Literal["left", "right"]
SIDES: tuple[Side, ...] = ("left", "right")


def _split(value: object) -> object:
    return value.split(",") if isinstance(value, str) else value


def _tidy(point: tuple[float, float]) -> tuple[float, float]:
    return round((point[0] + 180) % 360 - 180, 4), round(min(max(point[1], -89.9), 89.9), 4)


def _scale(value: int) -> int:
    if value not in SIZES:
        raise ValueError("no such scale")
    return value


def _flattening(inverse: float) -> float:
    if 0 < inverse < 2:
        raise ValueError("too flat")
    return inverse


Degrees = Annotated[float, Field(ge=-1e4, le=1e4)]
Point = Annotated[tuple[Degrees, Degrees], BeforeValidator(_split), AfterValidator(_tidy)]
Latitude = Annotated[float, Field(ge=-90, le=90)]
ProjectionId = Annotated[str, Field(pattern=f"^({'|'.join(PROJECTIONS)})$")]


class Placed(BaseModel, frozen=True):
    """A shape at a place, or else at home. An address holds it as "id,lon,lat,turn" or "id"."""

    id: str = Field(min_length=1, max_length=900)
    at: Point | None = None
    turn: Degrees = 0


def _split_shapes(value: object) -> object:
    if not isinstance(value, str):
        return value
    rows = [each.split(",") for each in value.split(";") if each]
    return [{"id": id, "at": rest[:2] or None, "turn": rest[2] if rest[2:] else 0} for id, *rest in rows]


class State(BaseModel):
    """Points are longitude and latitude."""

    view: Literal["carry", "point", "routes", "utm", "sheets", "sphere", "lot", "lessons", "build"] = "carry"
    lesson: int = Field(default=0, ge=0, le=7)
    stage: Literal["guess", "try", "reveal"] = "guess"
    big: bool = False
    left: ProjectionId = "mercator"
    right: ProjectionId = "lambert"
    only: Literal["", "left", "right"] = ""
    centre: Point = (-45, 25)
    zoom: float = Field(default=1, ge=1, le=64)
    look: Point | None = None
    """The point in the middle of a zoomed map."""
    zone: int = Field(default=22, ge=1, le=60)
    colour: Literal["none", "area", "angle"] = "none"
    tissot: bool = True
    shape: str = Field(default="GL", max_length=900)
    """An id in world.json, "circle", "lot", a saved parcel's id, or "d" and a small drawing's coordinates."""
    at: Point | None = None
    turn: Degrees = 0
    beside: str = Field(default="BR", max_length=5)
    more: Annotated[tuple[Placed, ...], BeforeValidator(_split_shapes), Field(max_length=8)] = ()
    point: Point = (-52.93, -24.15)
    a: Point = (-46.63, -23.55)
    b: Point = (115.86, -31.95)
    km: float = Field(default=0, ge=-340, le=340)
    scale: Annotated[int, AfterValidator(_scale)] = 100_000
    datum: Literal["WGS84", "SAD69"] = "WGS84"
    lat: Latitude = -24
    lat2: Latitude = -20
    width: float = Field(default=6, gt=0, le=360)
    sigma: float = Field(default=2, ge=0.01, le=100)
    figure: Literal["chord", "cylinder", "ellipse", "strips"] = "chord"
    t: float = Field(default=0, ge=0, le=1)
    axis: float = Field(default=WGS84.a, ge=1, le=1e9)
    rf: Annotated[float, Field(ge=0, le=1e9), AfterValidator(_flattening)] = 298.257223563
    """1/f, or 0 for a sphere."""

    @classmethod
    def from_query(cls, query: Mapping[str, Any]) -> "State":
        """A link that was cut short or mistyped still opens, with the default for what cannot be read."""
        known = {}
        for name in cls.model_fields.keys() & query.keys():
            with suppress(ValidationError):
                known[name] = getattr(cls.model_validate({name: query[name]}), name)
        return cls(**known)
