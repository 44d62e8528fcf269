"""``python -m arealambert``."""

import sys

from arealambert.cli import main

if __name__ == "__main__":
    sys.exit(main())
