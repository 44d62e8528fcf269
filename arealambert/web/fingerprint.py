"""A short name for the current state of the static files."""

import hashlib
from importlib.metadata import version
from pathlib import Path

_PACKAGES_WITH_STATIC_FILES = ("django", "django-leaflet", "django-ninja")


def fingerprint(folder: Path) -> str:
    """A hash of our own files and of the versions of the packages that bring theirs."""
    digest = hashlib.sha256(" ".join(map(version, _PACKAGES_WITH_STATIC_FILES)).encode())
    for path in sorted(path for path in folder.rglob("*") if path.is_file()):
        digest.update(path.relative_to(folder).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:10]
