"""A field book, exactly as it was typed. It is stored with its parcel, so fields may be added but not changed."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field

from areacore.notation.text import one_line
from areacore.units import UNITS
from arealambert.web.fields import Line

MOST_ROWS = 1000


class StationRow(BaseModel):
    """A row of a traverse."""

    name: Line = ""
    angle: Line = ""
    distance: Line = ""


class Course(BaseModel):
    """A side of a deed."""

    name: Line = ""
    bearing: Line = ""
    distance: Line = ""


class Corner(BaseModel):
    """A corner of the parcel: a station itself, radiated from one, or intersected from two."""

    name: Line = ""
    station: Line = ""
    angle: Line = ""
    distance: Line = ""
    second: Line = ""
    second_angle: Line = ""
    side: Literal["", "left", "right"] = ""


class Point(BaseModel):
    """Plain coordinates in metres: x east and y north."""

    name: Line = ""
    x: Line = ""
    y: Line = ""


class FieldBook(BaseModel):
    """An empty choice is one that the user has yet to make."""

    kind: Literal["traverse", "deed", "known", "plane"] = "traverse"
    azimuth: Line = ""
    direction: Literal["", "anticlockwise", "clockwise"] = ""
    angles: Literal["interior", "exterior"] = "interior"
    precision: Line = "60"
    unit: Literal["m", "braca"] = "m"
    adjust: bool = False
    stations: list[StationRow] = Field(default=[], max_length=MOST_ROWS + 10)
    corners: list[Corner] = Field(default=[], max_length=MOST_ROWS + 10)
    courses: list[Course] = Field(default=[], max_length=MOST_ROWS + 10)
    name: Line = ""
    """The deed's name for the parcel."""
    stated_area: Line = ""
    stated_unit: str = Field(default="", pattern=f"^({'|'.join(UNITS)})?$")
    known: list[Point] = Field(default=[], max_length=MOST_ROWS + 10)
    sights: list[Corner] = Field(default=[], max_length=MOST_ROWS + 10)
    """Points fixed from the known ones. In a radiation, `second` is the point that the angle starts from."""
    points: list[Point] = Field(default=[], max_length=MOST_ROWS + 10)
    """The corners of the kind "plane"."""
    anchor: Line = ""
    """The name of the point whose position is known."""
    position: Annotated[str, Field(max_length=2000), AfterValidator(one_line)] = ""
    """Long enough for a map's link, whose pin comes last."""
    north: Literal["", "true", "grid", "magnetic"] = ""
    declination: Line = ""
    altitude: Line = ""
    turn: Line = ""
    """Degrees clockwise, by hand, on top of the north's own."""
