"""A saved parcel, its history, and who may change it."""

import secrets
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.db import models
from django.db.models.functions import Coalesce, Greatest
from django.db.models.signals import post_delete, post_save
from django.dispatch import receiver
from django.urls import reverse
from django.utils import timezone

import areacore
from arealambert.documents.thumbnail import thumbnail
from arealambert.web.keys import ALPHABET, hash_of, random_token

# The columns that may be large, which lists leave unread.
SHAPES = ("geometry", "fields", "references")
# The columns that give or withdraw access, and where the time of each one's last change is kept.
CHANGE_TIMES = {"key_hash": "key_changed_at", "deleted_at": "deletion_changed_at", "taken_down": "take_down_changed_at"}


def new_id() -> str:
    """An id of 131 random bits."""
    return random_token(22)


def id_for(key: str) -> str:
    """The id of the parcel made with this key, so that making it twice makes one. It tells nothing of the key."""
    number = int(hash_of(f"id of {key}"), 16)
    return "".join(ALPHABET[number // len(ALPHABET) ** place % len(ALPHABET)] for place in range(22))


class Content(models.Model):
    """All that one version holds."""

    version = models.PositiveIntegerField(default=1)
    name = models.CharField(max_length=200, blank=True)
    notes = models.TextField(blank=True)
    geometry = models.JSONField()
    deed = models.JSONField(null=True, blank=True)
    accuracy = models.JSONField(default=dict, blank=True)
    altitude_m = models.FloatField(null=True, blank=True)
    neighbours = models.JSONField(default=list, blank=True)
    field_book = models.JSONField(null=True, blank=True)
    fields = models.JSONField(default=list, blank=True)
    references = models.JSONField(default=list, blank=True)
    field_count = models.PositiveIntegerField(default=0)
    field_vertex_count = models.PositiveIntegerField(default=0)
    vertex_count = models.PositiveIntegerField()
    area_m2 = models.FloatField()
    perimeter_m = models.FloatField()
    thumbnail = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True

    def boundary(self) -> areacore.Boundary:
        """The boundary, at the land's altitude if that is known."""
        boundary = areacore.Boundary.from_geojson(self.geometry)
        return boundary if self.altitude_m is None else boundary.at_altitude(self.altitude_m)

    def content(self) -> dict[str, Any]:
        """The columns that pass between a parcel and its history."""
        return {field.name: getattr(self, field.name) for field in Content._meta.fields if field.name != "created_at"}


class Access(models.Model):
    """Who may see and change a parcel, and since when. A restore needs the times to tell which record is the later."""

    key_hash = models.CharField(max_length=64, editable=False)
    deleted_at = models.DateTimeField(null=True, blank=True, db_index=True)
    taken_down = models.BooleanField(default=False, help_text="By an operator, so its owner cannot bring it back.")
    # Empty if it never changed, or only under a release that kept no time.
    key_changed_at = models.DateTimeField(null=True, blank=True)
    deletion_changed_at = models.DateTimeField(null=True, blank=True)
    take_down_changed_at = models.DateTimeField(null=True, blank=True)
    # For a record that came from a backup, when that was made.
    copied_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        abstract = True


class ParcelQuerySet(models.QuerySet["Parcel"]):
    def update(self, **columns: Any) -> int:
        """Also record when access changed, so that no route can forget to."""
        now = models.Value(timezone.now())
        for column, time in CHANGE_TIMES.items():
            if column in columns:
                # After the last change, even if the clock has been set back.
                columns.setdefault(time, Greatest(now, Coalesce(models.F(time) + timedelta(microseconds=1), now)))
        return super().update(**columns)


class Parcel(Content, Access):
    """Anyone with the id may see it; only the edit key's holder may change it."""

    id = models.CharField(primary_key=True, max_length=22, default=new_id, editable=False)

    objects = ParcelQuerySet.as_manager()

    def __str__(self) -> str:
        return self.name or self.id

    def get_absolute_url(self) -> str:
        return reverse("parcel", args=[self.id])

    @property
    def restorable_until(self) -> datetime | None:
        """For a deleted parcel that its owner can still bring back."""
        until = self.deleted_at and self.deleted_at + timedelta(days=settings.UNDELETE_DAYS)
        return until if until and until > timezone.now() and not self.taken_down else None

    def issue_key(self, key: str | None = None) -> str:
        """Make a new edit key, of which only the hash is kept."""
        key = key or random_token(32)
        self.key_hash = hash_of(key)
        return key

    def opens_with(self, key: str) -> bool:
        """Whether this is the edit key."""
        return secrets.compare_digest(self.key_hash, hash_of(key))


class Revision(Content):
    """An entry in the history: the last version of a burst of edits. The newest is the parcel as it is now."""

    parcel = models.ForeignKey(Parcel, models.CASCADE, related_name="revisions")
    pinned = models.BooleanField(default=False, help_text="It has a link of its own, and is never folded away.")

    class Meta:
        constraints = (models.UniqueConstraint(fields=("parcel", "version"), name="one_entry_a_version"),)

    def __str__(self) -> str:
        return f"{self.parcel_id}, version {self.version}"

    def get_absolute_url(self) -> str:
        return reverse("version", args=[self.parcel_id, self.version])


class ErasedParcel(Access):
    """What is left of an erased parcel, so that no backup brings it back. It holds nothing that its owner wrote."""

    id = models.CharField(primary_key=True, max_length=22)
    version = models.PositiveIntegerField()
    updated_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.id


class OperatorChange(models.Model):
    """When an operator's account was last changed or removed, so that no backup brings back an old password."""

    username = models.CharField(primary_key=True, max_length=150)
    at = models.DateTimeField()

    def __str__(self) -> str:
        return self.username


@receiver([post_save, post_delete], sender=settings.AUTH_USER_MODEL)
def _record_operator_change(instance: Any, update_fields: frozenset[str] | None = None, **_: object) -> None:
    if update_fields != frozenset({"last_login"}):
        OperatorChange.objects.update_or_create(username=instance.username, defaults={"at": timezone.now()})


class TrialWrite(models.Model):
    """/healthz writes a row here and deletes it, to learn whether a parcel could be saved."""

    filler = models.BinaryField()

    def __str__(self) -> str:
        return f"{len(self.filler)} bytes"


def boundary_columns(boundary: areacore.Boundary) -> dict[str, object]:
    """The columns that follow from a boundary."""
    measured = areacore.measure(boundary, ())
    return {
        "geometry": boundary.to_geojson(),
        "vertex_count": boundary.vertex_count,
        "area_m2": measured.area_m2,
        "perimeter_m": measured.perimeter_m,
        "thumbnail": thumbnail(boundary),
    }
