"""``arealambert restore``."""

import argparse
import sys

from arealambert.cli.site import start_site


def run(options: argparse.Namespace) -> int:
    """Merge a backup into the database."""
    start_site()
    from arealambert.parcels.backups import BadBackup, restore

    try:
        outcomes = restore(options.file, roll_back=options.roll_back)
    except (OSError, BadBackup) as error:
        print(f"{options.file}: Nothing was restored. {getattr(error, 'strerror', error)}", file=sys.stderr)
        return 1
    print(f"Restored {outcomes['restored']:,} parcel(s); {outcomes['unchanged']:,} were here already.")
    if outcomes["newer"]:
        print(f"Kept {outcomes['newer']:,} that were edited after the backup. --roll-back takes them back too.")
    return 0
