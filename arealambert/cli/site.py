"""Starting Django, for the commands that use the database."""

import os
import sys

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connection

_MIGRATION_LOCK = 0x41524541


def start_site() -> None:
    """Set Django up and migrate, or exit with the reason."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "arealambert.settings")
    try:
        django.setup()
        if postgres := connection.vendor == "postgresql":  # Several servers may start at once.
            connection.cursor().execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
        call_command("migrate", verbosity=0, interactive=False)
        if postgres:
            connection.cursor().execute("SELECT pg_advisory_unlock(%s)", [_MIGRATION_LOCK])
        connection.close()
    except ImproperlyConfigured as error:
        sys.exit(f"arealambert: {error}")
    except DatabaseError as error:
        sys.exit(f"arealambert: The database cannot be used: {error}")
