"""Starting Django, for the commands that use the database."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connection

from arealambert import environment

_MIGRATION_LOCK = 0x41524541


def start_site(*, say_if_new: bool = False) -> None:
    """Set Django up and migrate, or exit with the reason. A site that does not exist is made."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "arealambert.settings")
    with _exit_with_reason():
        django.setup()
        if say_if_new and not _has_tables():
            print(f"There was no site in {_place(connection.settings_dict)}, so a new one is made.")
        if postgres := connection.vendor == "postgresql":  # Several servers may start at once.
            connection.cursor().execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
        call_command("migrate", verbosity=0, interactive=False)
        if postgres:
            connection.cursor().execute("SELECT pg_advisory_unlock(%s)", [_MIGRATION_LOCK])
        connection.close()


def open_existing_site() -> None:
    """Set Django up to read a site that exists, or exit with the reason. Nothing is made or migrated."""
    with _exit_with_reason():
        database = environment.database(environment.data_path())
        no_site = f"arealambert: There is no site in {_place(database)}. Check AREALAMBERT_DATA_DIR and DATABASE_URL."
        if _is_sqlite(database) and not Path(database["NAME"]).is_file():
            sys.exit(no_site)
        # The site's own settings make the data folder and a secret key, and their pragmas write to an empty file.
        options = {name: value for name, value in database["OPTIONS"].items() if name not in ("init_command", "pool")}
        settings.configure(
            DATABASES={"default": {**database, "OPTIONS": options}},
            INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "arealambert.parcels"],
            TIME_ZONE="UTC",
        )
        django.setup()
        if not _has_tables():
            sys.exit(no_site)


@contextmanager
def _exit_with_reason() -> Iterator[None]:
    try:
        yield
    except (ImproperlyConfigured, OSError) as error:
        sys.exit(f"arealambert: {error}")
    except DatabaseError as error:
        sys.exit(f"arealambert: The database cannot be used: {error}")


def _has_tables() -> bool:
    return "parcels_parcel" in connection.introspection.table_names()


def _is_sqlite(database: dict[str, Any]) -> bool:
    return bool(database["ENGINE"].endswith(".sqlite3"))


def _place(database: dict[str, Any]) -> str:
    return str(database["NAME"]) if _is_sqlite(database) else f"the PostgreSQL database “{database['NAME']}”"
