"""The ellipsoid beside the sphere."""

import math
from dataclasses import dataclass

import numpy as np

from areacore.arrays import Floats
from areacore.earth.authalic import authalic_sphere
from areacore.earth.ellipsoid import WGS84, Ellipsoid
from areacore.earth.quadrangle import quadrangle_area


def authalic_latitude(lat: Floats, ellipsoid: Ellipsoid = WGS84) -> Floats:
    """β, in degrees."""
    return np.asarray(np.degrees(authalic_sphere(ellipsoid).latitude(np.radians(lat))))


def authalic_gap(lat: Floats, flattening: float) -> Floats:
    """φ − β, in degrees, from the closed formula: it serves ellipsoids far flatter than an `Ellipsoid` may be."""
    e = math.sqrt(flattening * (2 - flattening))
    if not e:
        return np.zeros_like(lat)
    sin = np.append(np.sin(np.radians(lat)), 1)
    q = sin / (1 - (e * sin) ** 2) + np.arctanh(e * sin) / e
    return np.asarray(lat - np.degrees(np.arcsin(q[:-1] / q[-1])))


@dataclass(frozen=True)
class Regions:
    """Areas in m²: between two parallels; from the first to its nearer pole; and a stretch of the zone."""

    zone: float
    cap: float
    quadrangle: float


def regions(first: float, second: float, width: float, ellipsoid: Ellipsoid) -> Regions:
    """For two latitudes and a width in degrees of longitude."""
    south, north = sorted((first, second))
    return Regions(
        quadrangle_area(0, south, 360, north, ellipsoid),
        quadrangle_area(0, abs(first), 360, 90, ellipsoid),
        quadrangle_area(0, south, width, north, ellipsoid),
    )


def sphere_of(ellipsoid: Ellipsoid) -> Ellipsoid:
    """The sphere with the same whole area."""
    return Ellipsoid(authalic_sphere(ellipsoid).radius, 0.0)
