import gzip
import sys

import pytest
from django.utils import timezone

from arealambert.parcels.backup_file import BadBackup
from arealambert.parcels.backups import back_up
from arealambert.parcels.models import Parcel
from arealambert.parcels.restoring import restore
from tests.support.fields import FIELDS, REFERENCES
from tests.support.reference import LOT_1

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def file(saved, tmp_path):
    back_up(tmp_path / "backup")
    return tmp_path / "backup"


def test_a_later_edit_is_kept_unless_it_is_rolled_back_and_then_stays_in_the_history(call, saved, file):
    path = f"/api/v1/parcels/{saved['id']}"
    call("PUT", path, {"name": "Later", "geometry": LOT_1, "version": 1}, saved["edit_key"])
    assert (restore(file), Parcel.objects.get().name) == ({"newer": 1}, "Later")
    restore(file, roll_back=True)
    history = call("GET", f"{path}/versions", key=saved["edit_key"]).json()["versions"]
    assert [(entry["version"], entry["name"]) for entry in history] == [(3, "Sítio"), (2, "Later"), (1, "Sítio")]


def test_a_backup_carries_fields_under_a_number_that_the_first_release_refuses(call, tmp_path):
    made = call("POST", "/api/v1/parcels", {"geometry": LOT_1, "fields": FIELDS, "references": REFERENCES}).json()
    back_up(file := tmp_path / "backup")
    Parcel.objects.all().delete()
    restore(file)
    for path in ("", "/versions/1"):
        found = call("GET", f"/api/v1/parcels/{made['id']}{path}", key=made["edit_key"]).json()
        assert (found["fields"], found["references"]) == (made["fields"], REFERENCES)
    assert gzip.decompress(file.read_bytes()).startswith(b'{"arealambert_backup": 3}\n')


def test_a_later_releases_backup_is_refused(file):
    file.write_bytes(gzip.compress(gzip.decompress(file.read_bytes()).replace(b'backup": 3', b'backup": 4')))
    with pytest.raises(BadBackup, match="later release"):
        restore(file)


def test_a_deleted_parcel_comes_back_only_on_request(call, saved, file):
    call("DELETE", f"/api/v1/parcels/{saved['id']}", key=saved["edit_key"])
    assert restore(file) == restore(file, roll_back=True) == {"deleted": 1}
    assert call("GET", f"/api/v1/parcels/{saved['id']}").status_code == 404
    assert restore(file, undelete=True) == {"restored": 1}
    assert call("GET", f"/api/v1/parcels/{saved['id']}").status_code == 200


def test_a_backup_that_is_cut_short_restores_nothing(file):
    Parcel.objects.all().delete()
    file.write_bytes(file.read_bytes()[:-6])
    with pytest.raises(BadBackup):
        restore(file)
    assert not Parcel.objects.exists()


def test_a_backup_that_lacks_its_last_line_restores_nothing(file):
    Parcel.objects.all().delete()
    lines = gzip.decompress(file.read_bytes()).splitlines(keepends=True)
    file.write_bytes(gzip.compress(b"".join(lines[:-1])))
    with pytest.raises(BadBackup, match="cut short"):
        restore(file)
    assert not Parcel.objects.exists()


def test_a_parcel_that_an_operator_took_down_stays_down(call, saved, file):
    Parcel.objects.update(deleted_at=timezone.now(), taken_down=True)
    assert restore(file, undelete=True) == {"unchanged": 1}
    assert call("GET", f"/api/v1/parcels/{saved['id']}").status_code == 404


def test_a_later_backup_brings_its_version_and_its_key_to_an_older_database(call, saved, file, tmp_path):
    path = f"/api/v1/parcels/{saved['id']}"
    key = call("POST", f"{path}/key", key=saved["edit_key"]).json()["edit_key"]
    call("PUT", path, {"name": "Later", "geometry": LOT_1, "version": 1}, key)
    back_up(tmp_path / "later")
    Parcel.objects.all().delete()
    restore(file)
    assert restore(tmp_path / "later") == {"restored": 1}
    assert call("GET", path).json()["name"] == "Later"
    assert [call("GET", f"{path}/versions", key=each).status_code for each in (saved["edit_key"], key)] == [403, 200]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such permissions")
def test_only_its_maker_can_read_a_backup(file):
    assert file.stat().st_mode & 0o077 == 0


def test_a_site_that_never_had_a_parcel_does_not_replace_a_backup_that_has_some(file):
    before = file.read_bytes()
    Parcel.objects.all().delete()
    with pytest.raises(BadBackup, match="this site has none"):
        back_up(file)
    assert file.read_bytes() == before


@pytest.mark.parametrize("line", ["null", '{"parcel": {"id": "x"}}', '{"erased": {"colour": 1}}', '{"operator": 1}'])
def test_an_edited_backup_is_refused_with_its_line(file, line):
    header, *rest = gzip.decompress(file.read_bytes()).splitlines(keepends=True)
    file.write_bytes(gzip.compress(b"".join([header, f"{line}\n".encode(), *rest])))
    with pytest.raises(BadBackup, match="Line 2 "):
        restore(file)
