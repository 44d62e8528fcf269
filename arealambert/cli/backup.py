"""``arealambert backup``."""

import argparse
import sys

from arealambert.cli.site import start_site


def run(options: argparse.Namespace) -> int:
    """Write all stored data to one file."""
    start_site()
    from arealambert.parcels.backups import back_up

    try:
        print(f"Wrote {back_up(options.file):,} parcel(s) to {options.file}.")
    except OSError as error:
        print(f"{options.file}: The file cannot be written: {error.strerror}.", file=sys.stderr)
        return 1
    return 0
