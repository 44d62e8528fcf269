"""The ways to compute an area, one a file, and the table of them."""

from collections.abc import Callable
from dataclasses import dataclass

from areacore.boundary import Boundary
from areacore.ellipsoid import Ellipsoid
from areacore.errors import AreaError, excerpt
from areacore.methods import geodesic, lambert, lambert_vertices, utm


@dataclass(frozen=True)
class Method:
    """One row of the table."""

    id: str
    area: Callable[[Boundary, Ellipsoid], float]
    """The area in m². Raises `NotApplicable` for a boundary that the method cannot serve."""


METHODS = {
    method.id: method
    for method in (
        Method("geodesic", geodesic.area),
        Method("lambert", lambert.area),
        Method("lambert_vertices", lambert_vertices.area),
        Method("utm", utm.area),
    )
}


def find_method(name: str) -> Method:
    """The method with this id."""
    if name not in METHODS:
        raise AreaError(
            "unknown_method",
            "There is no method named “{name}”. Choose one of: {known}.",
            name=excerpt(name),
            known=", ".join(METHODS),
        )
    return METHODS[name]
