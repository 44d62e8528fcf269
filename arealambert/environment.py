"""Reading the operator's choices from the environment, failing loudly on a bad one."""

import os
import secrets
import tempfile
from pathlib import Path

import platformdirs
from django.core.exceptions import ImproperlyConfigured

_PREFIX = "AREALAMBERT_"


def text(name: str, default: str = "") -> str:
    """A variable's text."""
    return os.environ.get(_PREFIX + name, default).strip()


def items(name: str) -> list[str]:
    """A variable's comma-separated items."""
    return [item.strip() for item in text(name).split(",") if item.strip()]


def flag(name: str) -> bool:
    """A variable that is off unless set."""
    value = text(name).lower()
    if value not in ("", "0", "false", "no", "1", "true", "yes"):
        raise ImproperlyConfigured(f"{_PREFIX}{name} must be 1 or 0, not {value!r}.")
    return value in ("1", "true", "yes")


def count(name: str, default: int) -> int:
    """A variable that holds a whole number."""
    value = text(name) or str(default)
    if not value.isdecimal():
        raise ImproperlyConfigured(f"{_PREFIX}{name} must be a whole number, not {value!r}.")
    return int(value)


def data_dir() -> Path:
    """The folder for the database and the secret key, made if it is missing."""
    folder = Path(text("DATA_DIR") or platformdirs.user_data_dir("arealambert", appauthor=False)).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"Cannot make {folder} ({error.strerror}). Set {_PREFIX}DATA_DIR.") from error
    return folder


def secret_key(folder: Path) -> str:
    """The operator's secret key, or one generated on first use and kept in the data folder."""
    if given := text("SECRET_KEY"):
        return given
    path = folder / "secret_key"
    if not path.exists():
        # The temporary file is its owner's alone, and renaming it means that nobody reads half a key.
        with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
            draft.write(secrets.token_urlsafe(50))
        Path(draft.name).replace(path)
    return path.read_text().strip()
