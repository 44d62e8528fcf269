"""A saved parcel, and who may change it."""

import hashlib
import secrets

from django.db import models
from django.urls import reverse

import areacore
from arealambert.drawing.thumbnail import thumbnail

_ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"


def _token(length: int) -> str:
    # Letters and digits only: messaging apps cut a link at a trailing "-" or read "_" as italics.
    return "".join(secrets.choice(_ALPHABET) for _ in range(length))


def new_id() -> str:
    """An id of 131 random bits."""
    return _token(22)


def _hash(key: str) -> str:
    # The key has 190 random bits, so a slow hash would add nothing.
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()


class Parcel(models.Model):
    """Anyone with the id may see it; only the edit key's holder may change it."""

    id = models.CharField(primary_key=True, max_length=22, default=new_id, editable=False)
    key_hash = models.CharField(max_length=64, editable=False)
    version = models.PositiveIntegerField(default=1)
    name = models.CharField(max_length=200, blank=True)
    notes = models.TextField(blank=True)
    geometry = models.JSONField()
    deed = models.JSONField(null=True, blank=True)
    accuracy = models.JSONField(default=dict, blank=True)
    altitude_m = models.FloatField(null=True, blank=True)
    area_m2 = models.FloatField()
    perimeter_m = models.FloatField()
    thumbnail = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    updated_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return self.name or self.id

    def get_absolute_url(self) -> str:
        return reverse("parcel", args=[self.id])

    def boundary(self) -> areacore.Boundary:
        """The boundary, at the land's altitude if that is known."""
        boundary = areacore.Boundary.from_geojson(self.geometry)
        return boundary if self.altitude_m is None else boundary.at_altitude(self.altitude_m)

    def issue_key(self) -> str:
        """Make a new edit key, of which only the hash is kept."""
        key = _token(32)
        self.key_hash = _hash(key)
        return key

    def opens_with(self, key: str) -> bool:
        """Whether this is the edit key."""
        return secrets.compare_digest(self.key_hash, _hash(key))


def boundary_fields(boundary: areacore.Boundary) -> dict[str, object]:
    """The stored fields that follow from a boundary."""
    measured = areacore.measure(boundary, ())
    return {
        "geometry": boundary.to_geojson(),
        "area_m2": measured.area_m2,
        "perimeter_m": measured.perimeter_m,
        "thumbnail": thumbnail(boundary),
    }
