"""A drawing as the page sends it: the boundary, what the user said about it, and how to show the results."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

import numpy as np
from django.conf import settings
from pydantic import BaseModel, Field

from areacore import Boundary
from areacore.arrays import Floats
from areacore.methods.uncertainty import SIGMAS_M
from areacore.units import UNITS
from arealambert.documents.phrases.amounts import Amounts
from arealambert.documents.phrases.customs import first_position
from arealambert.web.fields import Geometry, Latitude, Line, Longitude, boundary_from
from arealambert.web.units import UnitChoice, UnitChoices, unit_of

Altitude = Annotated[
    float | None,
    Field(ge=-1000, le=9000, description="The land's ellipsoidal height in metres, for the vertices that have none."),
]


class Deed(BaseModel):
    """The area that the deed states, in its own unit."""

    value: float = Field(ge=1e-9, le=1e15, description="In the unit below.")
    unit: UnitChoice = Field(default="m2", description=f"{', '.join(UNITS)}; or one's own.")

    @property
    def m2(self) -> float:
        """The same in m²."""
        return self.value * unit_of(self.unit).m2


class CornerAccuracy(BaseModel):
    """A vertex that was clicked or walked, and so has an error of its own."""

    point: tuple[Longitude, Latitude] = Field(description="The vertex's longitude and latitude.")
    sigma_m: float = Field(ge=1e-4, le=1e6, description="Each coordinate's standard error.")
    source: Literal["imagery", "phone"] = "imagery"


class Accuracy(BaseModel):
    """How the points were taken. All but `corners` is about the vertices that `corners` does not list."""

    source: Literal["imagery", "phone", "survey", "typed"] = "imagery"
    sigma_m: float = Field(default=1, ge=1e-4, le=1e5, description="Each coordinate's standard error, if “typed”.")
    pixel_m: float = Field(
        default=0,
        ge=0,
        le=1e6,
        description="The coarsest pixel on which a point was drawn. Not for “survey” or “typed”.",
    )
    unknown: bool = Field(default=False, description="Nobody said how they were taken, so “imagery” is only assumed.")
    corners: list[CornerAccuracy] = Field(default=[], max_length=settings.MAX_VERTICES)

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any]) -> Self:
        """A parcel that was saved with no accuracy has stored nothing."""
        return cls(**stored) if stored else cls(unknown=True)

    def to_json(self) -> dict[str, Any]:
        """Without `unknown` and `corners` where they say nothing."""
        return self.model_dump(
            mode="json", exclude={name for name in ("unknown", "corners") if not getattr(self, name)}
        )

    @property
    def is_unknown(self) -> bool:
        """Any other source was stated by someone."""
        return self.unknown and self.source == "imagery"

    @property
    def metres(self) -> float:
        """The standard error of a vertex that has none of its own."""
        assumed = SIGMAS_M.get(self.source, self.sigma_m)
        return max(assumed, self.pixel_m) if self.source in ("imagery", "phone") else assumed

    def each_corner(self, boundary: Boundary) -> list[CornerAccuracy | None]:
        """Each vertex's own error, ring after ring. Of two at one point, the larger counts."""
        own = {corner.point: corner for corner in sorted(self.corners, key=lambda corner: corner.sigma_m)}
        points = (zip(ring.lon.tolist(), ring.lat.tolist(), strict=True) for ring in boundary.rings())
        return [own.get(point) for ring in points for point in ring]

    def sigmas(self, boundary: Boundary) -> Floats:
        """Each vertex's standard error, ring after ring."""
        usual = self.metres
        return np.array([corner.sigma_m if corner else usual for corner in self.each_corner(boundary)])

    def is_assumed(self, boundary: Boundary) -> bool:
        """Whether any vertex's error is only our guess."""
        return self.is_unknown and not all(self.each_corner(boundary))

    def only_for(self, boundary: Boundary) -> Self:
        """Without the corners that are no longer vertices, whose places a view link would give away."""
        kept = {corner.point: corner for corner in self.each_corner(boundary) if corner} if self.corners else {}
        return self.model_copy(update={"corners": list(kept.values())})


class Land(BaseModel):
    """A boundary, and what is known of it."""

    geometry: Geometry
    name: Line = ""
    deed: Deed | None = None
    accuracy: Accuracy = Accuracy(unknown=True)
    altitude_m: Altitude = None

    def boundary(self) -> Boundary:
        """The validated boundary, at the land's altitude if that is known."""
        boundary = boundary_from(self.geometry)
        return boundary if self.altitude_m is None else boundary.at_altitude(self.altitude_m)

    def amounts_in(self, units: UnitChoices) -> Amounts:
        """How to write this land's amounts for a reader."""
        return units.amounts(self.deed.unit if self.deed else None, first_position(self.geometry.get("coordinates")))


class Drawing(Land):
    """With the reader's units."""

    units: UnitChoices = UnitChoices()

    def amounts(self) -> Amounts:
        """How to write this parcel's amounts."""
        return self.amounts_in(self.units)
