"""``arealambert restore``."""

import argparse
import sys

from django.db import DatabaseError

from arealambert.cli.site import start_site
from arealambert.parcels import backup_file


def run(options: argparse.Namespace) -> int:
    """Merge a backup into the database."""
    try:
        next(backup_file.read(options.file), None)  # A mistyped file makes no site.
        start_site(say_if_new=True)
        from arealambert.parcels.restoring import restore

        outcomes = restore(options.file, roll_back=options.roll_back, undelete=options.undelete)
    except (OSError, backup_file.BadBackup) as error:
        print(f"{options.file}: Nothing was restored. {getattr(error, 'strerror', error)}", file=sys.stderr)
        return 1
    except DatabaseError as error:
        print(f"arealambert: The restore stopped, and can be run again. The database says: {error}", file=sys.stderr)
        return 1
    print(f"Restored {outcomes['restored']:,} parcel(s); {outcomes['unchanged']:,} were here already.")
    if outcomes["newer"]:
        print(f"Kept {outcomes['newer']:,} that were edited after the backup. --roll-back takes them back too.")
    if outcomes["deleted"]:
        print(f"Left out {outcomes['deleted']:,} that were deleted after the backup. --undelete brings them back too.")
    return 0
