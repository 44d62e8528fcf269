"""``arealambert backup``."""

import argparse
import signal
import sys

from django.db import DatabaseError

from arealambert.cli.site import open_existing_site
from arealambert.parcels.backup_file import BadBackup
from arealambert.parcels.backups import back_up


def run(options: argparse.Namespace) -> int:
    """Write all stored data to one file."""
    open_existing_site()
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # So that the partial file is removed.
    try:
        count = back_up(options.file)
    except OSError as error:
        reason = f"The file cannot be written: {error.strerror}."
    except DatabaseError as error:
        reason = f"The database cannot be read: {error}"
    except BadBackup as error:
        reason = str(error)
    else:
        print(f"Wrote {count:,} parcel(s) to {options.file}.")
        return 0
    print(f"{options.file}: Nothing was written or replaced. {reason}", file=sys.stderr)
    return 1
