"""Merging a backup into the database. Backups can come in any order: on access, the later record wins."""

from collections import Counter
from datetime import datetime
from pathlib import Path
from typing import Any, TypeVar

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from arealambert.parcels import backup_file
from arealambert.parcels.history import save_version
from arealambert.parcels.later_access import Record, later_access
from arealambert.parcels.models import CHANGE_TIMES, SHAPES, ErasedParcel, OperatorChange, Parcel, Revision

_Kind = TypeVar("_Kind", Parcel, ErasedParcel)


def restore(path: Path, *, roll_back: bool = False, undelete: bool = False) -> Counter[str]:
    """Bring back what is missing or older here. Returns how many parcels met each outcome.

    The outcomes are ``restored``, ``unchanged``, ``newer`` (edited since) and ``deleted`` (by its owner, since).
    """
    made_at = backup_file.made_at(path)  # Nothing changes unless the whole file can be read.
    outcomes: Counter[str] = Counter()
    for number, line in enumerate(backup_file.read(path), 2):
        with backup_file.at_line(number):
            if "parcel" in line:
                saved = _record(Parcel, line["parcel"], made_at)
                outcomes[_restore_parcel(saved, line["history"], roll_back, undelete)] += 1
            elif "erased" in line:
                _restore_erasure(_record(ErasedParcel, line["erased"], made_at))
            elif "operator" in line:
                _restore_operator(line["operator"]["username"], line["operator"], _time(line.get("at")) or made_at)
            elif "removed_operator" in line:
                _restore_operator(line["removed_operator"], None, datetime.fromisoformat(line["at"]))
    return outcomes


def _time(text: str | None) -> datetime | None:
    return datetime.fromisoformat(text) if text else None


def _record(model: type[_Kind], row: dict[str, Any], made_at: datetime) -> _Kind:
    record = model(**{name: _time(value) if name.endswith("_at") else value for name, value in row.items()})
    record.copied_at = record.copied_at or made_at
    return record


def _find(id: str) -> Record | None:
    parcel = Parcel.objects.select_for_update().defer(*SHAPES).filter(id=id).first()
    return parcel or ErasedParcel.objects.select_for_update().filter(id=id).first()


def _set_access(record: Record, access: dict[str, Any]) -> bool:
    """Returns whether anyone's access changed."""
    changed = any(getattr(record, column) != access[column] for column in CHANGE_TIMES)
    if any(getattr(record, column) != value for column, value in access.items()):
        type(record).objects.filter(id=record.id).update(**access)
        vars(record).update(access)
    return changed


@transaction.atomic
def _restore_parcel(saved: Parcel, history: list[dict[str, Any]], roll_back: bool, undelete: bool) -> str:
    here = _find(saved.id)
    access = later_access(here or saved, saved)
    deleted_since = bool(access["deleted_at"]) and not saved.deleted_at and not access["taken_down"]
    if deleted_since and undelete:
        access |= {"deleted_at": None, "deletion_changed_at": timezone.now()}
        deleted_since = False
    if isinstance(here, Parcel):
        changed = _set_access(here, access)
        outcome = _restore_content(here, saved, roll_back)
        outcome = "restored" if changed else outcome
    elif here and access["deleted_at"]:
        _set_access(here, access)
        return "deleted" if deleted_since else "unchanged"
    else:
        ErasedParcel.objects.filter(id=saved.id).delete()
        vars(saved).update(access)
        saved.save(force_insert=True)
        outcome = "restored"
    _restore_history(saved.id, history)
    return "deleted" if deleted_since else outcome


def _restore_content(here: Parcel, saved: Parcel, roll_back: bool) -> str:
    if here.version == saved.version:
        return "unchanged"
    if here.version < saved.version:
        Parcel.objects.filter(id=here.id).update(**saved.content())
    elif roll_back:
        save_version(here, here.version, saved.content(), new_entry=True)
    else:
        return "newer"
    return "restored"


def _restore_history(id: str, history: list[dict[str, Any]]) -> None:
    Revision.objects.bulk_create((Revision(parcel_id=id, **entry) for entry in history), 20, ignore_conflicts=True)
    for entry in history:
        # An edit made between two restores may have the same number, and its owner never gave that one a link.
        if entry["pinned"]:
            same = Revision.objects.filter(parcel=id, version=entry["version"], updated_at=entry["updated_at"])
            same.update(pinned=True)


@transaction.atomic
def _restore_erasure(saved: ErasedParcel) -> None:
    if here := _find(saved.id):
        _set_access(here, later_access(here, saved))
    else:
        saved.save(force_insert=True)


@transaction.atomic
def _restore_operator(username: str, account: dict[str, Any] | None, at: datetime) -> None:
    """No account means that it was removed."""
    here = User.objects.filter(username=username)
    if known := OperatorChange.objects.select_for_update().filter(username=username).first():
        shuts_out = account is None or not account["is_active"]
        if at < known.at or (at == known.at and not shuts_out):
            return
    elif here.exists():  # It was made on this site, by an earlier release.
        return
    if account is None:
        here.delete()
    else:
        User.objects.update_or_create(username=username, defaults=account)
    OperatorChange.objects.update_or_create(username=username, defaults={"at": at})
