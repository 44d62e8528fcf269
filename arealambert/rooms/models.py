"""A room and its pupils. Of the teacher's key and the pupils' tokens, only hashes are kept."""

import secrets

from django.db import models
from django.urls import reverse

from arealambert.rooms.limits import LONGEST_NICKNAME
from arealambert.web.keys import hash_of


class Room(models.Model):
    """Anyone with the code may join it; only the key's holder leads it."""

    id = models.CharField(primary_key=True, max_length=22)
    code = models.CharField(max_length=6, unique=True)
    key_hash = models.CharField(max_length=64)
    expires_at = models.DateTimeField(db_index=True)
    version = models.PositiveIntegerField(default=1, help_text="Rises with every change but the teacher's place.")
    locked = models.BooleanField(default=False)
    collecting = models.BooleanField(default=False, help_text="The teacher has asked for outlines.")
    question = models.JSONField(null=True, help_text="As pupils get it, so with no counts until the reveal.")
    place = models.JSONField(null=True)
    place_stamp = models.BigIntegerField(default=0, help_text="Of two places, the later has the greater stamp.")
    questions_asked = models.PositiveIntegerField(default=0)
    pupils_joined = models.PositiveIntegerField(default=0)
    hand_ins_version = models.PositiveIntegerField(default=0, help_text="The version of their last change.")

    def __str__(self) -> str:
        return self.code

    def get_absolute_url(self) -> str:
        return reverse("room", args=[self.code])

    def opens_with(self, key: str) -> bool:
        """Whether this is the teacher's key."""
        return secrets.compare_digest(self.key_hash, hash_of(key))


class Pupil(models.Model):
    """Of one who was removed, only the number and the token's hash stay, to refuse that token."""

    room = models.ForeignKey(Room, models.CASCADE, related_name="pupils")
    number = models.PositiveIntegerField(help_text="From 1, in the order of joining; never given twice.")
    token_hash = models.CharField(max_length=64)
    nickname = models.CharField(max_length=LONGEST_NICKNAME, blank=True)
    removed = models.BooleanField(default=False)
    guess = models.PositiveSmallIntegerField(null=True, help_text="The open question's choice, from 0.")
    hand_in = models.JSONField(null=True, help_text="The measurements of the outline.")
    outline = models.JSONField(null=True)
    outline_version = models.PositiveIntegerField(default=0, help_text="The room's version when it was handed in.")

    class Meta:
        ordering = ("number",)
        constraints = (
            models.UniqueConstraint(fields=("room", "number"), name="one_pupil_a_number"),
            models.UniqueConstraint(fields=("room", "token_hash"), name="one_pupil_a_token"),
        )

    def __str__(self) -> str:
        return f"{self.room_id}, pupil {self.number}"
