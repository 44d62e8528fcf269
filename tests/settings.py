"""The product's settings, with a scratch data folder and no address outside this machine."""

import atexit
import os
import shutil
import tempfile

os.environ["AREALAMBERT_DATA_DIR"] = tempfile.mkdtemp(prefix="arealambert-test-")
os.environ["AREALAMBERT_GEOCODER"] = ""
atexit.register(shutil.rmtree, os.environ["AREALAMBERT_DATA_DIR"], ignore_errors=True)

from arealambert.settings import *  # noqa: E402, F403
