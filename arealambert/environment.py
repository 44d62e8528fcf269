"""Reading the operator's choices from the environment, failing loudly on a bad one."""

import os
import re
import secrets
import tempfile
from pathlib import Path
from typing import Any

import dj_database_url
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


def public_url() -> str:
    """The site's address as its users type it, if the operator gave one."""
    url = text("URL").rstrip("/").lower()
    if url and not re.fullmatch(r"https?://[^/?#@\s]+", url):
        raise ImproperlyConfigured(f"{_PREFIX}URL must look like https://area.example.org, not {url!r}.")
    return url


def database(folder: Path) -> dict[str, Any]:
    """DATABASE_URL's PostgreSQL or SQLite; by default, SQLite in the data folder."""
    found: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "arealambert.sqlite3"}
    if url := os.environ.get("DATABASE_URL"):
        try:
            found = dict(dj_database_url.parse(url))
        except ValueError:  # Its message may hold the password.
            found = {"ENGINE": ""}
    if found["ENGINE"].endswith(".postgresql"):
        # Each request has a thread of its own, and without a pool would have a new connection too.
        # The next request reconnects. The pool's own attempts grow minutes apart, and hold its places meanwhile.
        pool = {"min_size": 1, "max_size": count("DATABASE_POOL", 10), "timeout": 10, "reconnect_timeout": 0}
        options = {"pool": pool, "connect_timeout": 5, **found.get("OPTIONS", {})}
        return {**found, "ENGINE": "arealambert.database.postgresql", "OPTIONS": options}
    if not found["ENGINE"].endswith(".sqlite3"):
        raise ImproperlyConfigured("DATABASE_URL must look like postgres://user:password@host/name.")
    # Readers never wait under WAL, and an immediate transaction queues where a deferred one would fail.
    pragmas = "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA secure_delete=ON"
    options = {"init_command": pragmas, "transaction_mode": "IMMEDIATE", "timeout": 30}
    return {**found, "ENGINE": "arealambert.database.sqlite3", "OPTIONS": options}


def redis_url() -> str:
    """REDIS_URL, or nothing."""
    url = os.environ.get("REDIS_URL", "").strip()
    if url and not url.startswith(("redis://", "rediss://", "unix://")):
        raise ImproperlyConfigured("REDIS_URL must look like redis://host:6379.")
    return url


def data_path() -> Path:
    """The folder for the database and the secret key, which may not exist."""
    return Path(text("DATA_DIR") or platformdirs.user_data_dir("arealambert", appauthor=False)).expanduser().resolve()


def data_dir() -> Path:
    """The same, made if it is missing."""
    folder = data_path()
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
