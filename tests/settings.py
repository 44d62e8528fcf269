"""The product's settings, with a scratch data folder and no address outside this machine."""

import atexit
import os
import shutil
import tempfile

os.environ["AREALAMBERT_DATA_DIR"] = tempfile.mkdtemp(prefix="arealambert-test-")
os.environ["AREALAMBERT_GEOCODER"] = os.environ["AREALAMBERT_CAR_SERVICE"] = ""
for _name in ("DATABASE_URL", "REDIS_URL"):
    os.environ[_name] = os.environ.get(f"TEST_{_name}", "")
atexit.register(shutil.rmtree, os.environ["AREALAMBERT_DATA_DIR"], ignore_errors=True)

from arealambert.settings import *  # noqa: E402, F403

# A worker process would see neither a test's database nor its settings. Tests of real servers have the workers.
MIDDLEWARE.remove("arealambert.server.heavy.HeavyRequests")  # noqa: F405
