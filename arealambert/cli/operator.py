"""``arealambert operator``."""

import argparse
import os
import sys

from django.core.management import CommandError, call_command

from arealambert.cli.site import start_site


def run(options: argparse.Namespace) -> int:
    """Make an account for /admin/. The password is asked for, or taken from DJANGO_SUPERUSER_PASSWORD."""
    start_site(say_if_new=True)
    try:
        call_command(
            "createsuperuser",
            username=options.name,
            email="",
            interactive="DJANGO_SUPERUSER_PASSWORD" not in os.environ,
        )
    except CommandError as error:
        print(f"arealambert: {error}", file=sys.stderr)
        return 1
    return 0
