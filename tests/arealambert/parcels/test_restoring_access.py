"""In any order of backups, the later record has the last word on who may see and change a parcel."""

import gzip
import json
from datetime import datetime, timedelta
from itertools import permutations
from types import SimpleNamespace

import pytest
from django.contrib.auth import authenticate
from django.contrib.auth.models import User
from django.utils import timezone

from arealambert.parcels.admin import site
from arealambert.parcels.backups import back_up
from arealambert.parcels.models import CHANGE_TIMES, ErasedParcel, OperatorChange, Parcel, Revision
from arealambert.parcels.purge import purge
from arealambert.parcels.restoring import restore
from tests.support.reference import LOT_1

pytestmark = pytest.mark.django_db(transaction=True)
FIRST_KEY = "k" * 32


class Story:
    """One parcel, and what its owner and the operator do to it."""

    def __init__(self, call, folder):
        self.call, self.folder, self.keys, self.day = call, folder, [FIRST_KEY], 0
        self.path = f"/api/v1/parcels/{self.create().json()['id']}"

    def create(self):
        return self.call("POST", "/api/v1/parcels", {"geometry": LOT_1, "chosen_key": FIRST_KEY})

    def owner(self, method, path="", body=None):
        answer = self.call(method, self.path + path, body, self.keys[-1])
        assert answer.status_code < 300
        return answer

    def edit(self):
        self.owner("PUT", "", {"geometry": LOT_1, "version": Parcel.objects.get().version, "new_entry": True})

    def new_key(self):
        self.keys.append(self.owner("POST", "/key").json()["edit_key"])

    def delete(self):
        self.owner("DELETE")

    def undelete(self):
        self.owner("POST", "/undelete")

    def take_down(self):
        site.get_model_admin(Parcel).take_down(None, Parcel.objects.all())

    def put_back(self):
        site.get_model_admin(Parcel).put_back(None, Parcel.objects.all())

    def erase(self):
        Parcel.objects.update(deleted_at=timezone.now() - timedelta(days=31))
        purge()
        assert not Parcel.objects.exists()

    def backup(self, format=3):
        """In an earlier format, it has none of the times and records that format 3 added."""
        back_up(file := self.folder / str(self.day))
        if format < 3:
            lines = [json.loads(line) for line in gzip.decompress(file.read_bytes()).splitlines()[1:]]
            for line in lines:
                line.pop("at", None)
                for name in (*CHANGE_TIMES.values(), "copied_at"):
                    line.get("parcel", {}).pop(name, None)
            text = "\n".join(map(json.dumps, [{"arealambert_backup": format}, *lines]))
            file.write_bytes(gzip.compress(text.encode(), mtime=timezone.now().timestamp()))
        self.day += 1
        return file

    def access(self):
        """Whether a link shows it, and the numbers of the keys that open it."""
        shown = self.call("GET", self.path).status_code == 200
        checks = [self.call("GET", f"/_/parcels/{self.path[-22:]}/access", key=key).json() for key in self.keys]
        return shown, [number for number, check in enumerate(checks) if check.get("can_edit")]


@pytest.fixture
def story(call, tmp_path, monkeypatch):
    """A day passes after each backup."""
    story = Story(call, tmp_path)
    clock = SimpleNamespace(now=lambda tz: datetime.now(tz) + timedelta(days=story.day))
    monkeypatch.setattr(timezone, "datetime", clock)
    return story


def empty_the_site():
    for model in (Parcel, ErasedParcel, User, OperatorChange):
        model.objects.all().delete()


def forget_the_times():
    """As in a database that an earlier release wrote."""
    Parcel.objects.update(**dict.fromkeys(CHANGE_TIMES.values()))


# What happens between one backup and the next, and the access that is left at the end.
ENDINGS = {
    "new_key": (True, [1]),
    "edit, new_key": (True, [1]),
    "take_down": (False, []),
    "take_down, put_back": (True, [0]),
    "edit delete": (False, [0]),
    "delete, undelete": (True, [0]),
}


def back_up_along(story, events, format):
    files = [story.backup(format)]
    for day in events.split(", "):
        for event in day.split():
            getattr(story, event)()
        files.append(story.backup(format))
    return files


@pytest.mark.parametrize("format", [2, 3])
@pytest.mark.parametrize("events", ENDINGS)
def test_access_ends_as_the_last_backup_has_it_in_any_order(story, events, format):
    files = back_up_along(story, events, format)
    if format < 3:
        forget_the_times()
    for file in reversed(files):
        restore(file, roll_back=True)
        assert story.access() == ENDINGS[events], "on the live site"
    for order in permutations(files):
        for roll_back in (False, True) if "edit" in events else (False,):
            empty_the_site()
            for file in order:
                restore(file, roll_back=roll_back)
            assert story.access() == ENDINGS[events], ([file.name for file in order], roll_back)


@pytest.mark.parametrize("format", [1, 3])
def test_a_key_replaced_between_two_restores_outlives_a_backup_with_later_edits(story, format):
    monday, tuesday = back_up_along(story, "edit", format)
    empty_the_site()
    restore(monday)
    story.new_key()
    restore(tuesday)
    assert (story.access(), Parcel.objects.get().version) == ((True, [1]), 2)


@pytest.mark.parametrize("format", [1, 3])
def test_what_an_old_key_did_between_two_restores_saves_neither_it_nor_the_parcel(story, format):
    monday, tuesday = back_up_along(story, "new_key take_down", format)
    empty_the_site()
    restore(monday)
    new_key = story.keys.pop()
    story.edit(), story.delete(), story.undelete()
    restore(tuesday)
    story.keys.append(new_key)
    assert story.access() == (False, [])
    story.put_back()
    assert story.access() == (True, [1])


@pytest.mark.parametrize("events", ["delete, erase", "take_down erase"])
def test_an_erased_parcel_stays_erased(story, events):
    files = back_up_along(story, events, 3)
    restore(files[0])
    assert not Parcel.objects.exists()
    assert story.create().status_code == 404
    for order in permutations(files):
        empty_the_site()
        for file in order:
            restore(file)
        assert story.access()[0] is False


def test_an_erased_parcel_that_is_asked_back_has_its_last_key(story):
    first, _ = back_up_along(story, "new_key delete erase", 3)
    assert restore(first, undelete=True) == {"restored": 1}
    assert story.access() == (True, [1])


def test_a_link_to_a_version_comes_with_the_later_backup(story):
    monday = story.backup()
    story.owner("POST", "/versions/1/pin")
    tuesday = story.backup()
    empty_the_site()
    restore(monday), restore(tuesday)
    assert Revision.objects.get().pinned


def test_a_new_key_wins_though_the_clock_was_set_back(story):
    story.new_key()
    Parcel.objects.update(key_changed_at=timezone.now() + timedelta(days=1))
    earlier = story.backup()
    story.new_key()
    restore(earlier)
    assert story.access() == (True, [2])


@pytest.mark.parametrize(("change", "format"), [("password", 2), ("password", 3), ("inactive", 3), ("removed", 3)])
def test_an_operators_old_password_stays_dead(story, settings, change, format):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    operator = User.objects.create_superuser("ana", password="old")
    files = [story.backup(format)]
    if change == "password":
        operator.set_password("new")
        operator.save()
    elif change == "inactive":
        User.objects.update(is_active=False)
    else:
        operator.delete()
    files.append(story.backup(format))
    for order in (files[:1], files, files[::-1]):
        for file in order:
            restore(file)
        assert not authenticate(username="ana", password="old")
        assert bool(authenticate(username="ana", password="new")) == (change == "password")
        empty_the_site()
