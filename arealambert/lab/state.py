"""All that the lab shows, as its address holds it."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, Field, ValidationError

from areacore.atlas.sheets import SIZES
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


Degrees = Annotated[float, Field(ge=-1e4, le=1e4)]
Point = Annotated[tuple[Degrees, Degrees], BeforeValidator(_split), AfterValidator(_tidy)]
Latitude = Annotated[float, Field(ge=-90, le=90)]
ProjectionId = Annotated[str, Field(pattern=f"^({'|'.join(PROJECTIONS)})$")]


class State(BaseModel):
    """Points are longitude and latitude."""

    view: Literal["carry", "point", "routes", "utm", "sheets", "sphere", "lot", "lessons"] = "carry"
    lesson: int = Field(default=0, ge=0, le=5)
    big: bool = False
    left: ProjectionId = "mercator"
    right: ProjectionId = "lambert"
    centre: Point = (-45, 25)
    zone: int = Field(default=22, ge=1, le=60)
    colour: Literal["none", "area", "angle"] = "none"
    tissot: bool = True
    shape: str = Field(default="GL", max_length=900)
    """A country's code, "circle", "lot", a saved parcel's id, or "d" and a small drawing's coordinates."""
    at: Point | None = None
    beside: str = Field(default="BR", max_length=2)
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

    @classmethod
    def from_query(cls, query: Mapping[str, Any]) -> "State":
        """A link that was cut short or mistyped still opens, with the default for what cannot be read."""
        known = {}
        for name in cls.model_fields.keys() & query.keys():
            with suppress(ValidationError):
                known[name] = getattr(cls.model_validate({name: query[name]}), name)
        return cls(**known)

    def query(self) -> dict[str, str]:
        """What differs from the defaults."""

        def text(value: Any) -> str:
            if isinstance(value, tuple):
                return ",".join(map(text, value))
            return value if isinstance(value, str) else f"{float(value):.10g}"

        return {name: text(value) for name, value in self if value != State.model_fields[name].default}
