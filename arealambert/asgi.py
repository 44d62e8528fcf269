"""The site as uvicorn serves it."""

import os

from django.conf import settings
from django.core.asgi import get_asgi_application
from servestatic import ServeStaticASGI

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "arealambert.settings")
_django = get_asgi_application()

from arealambert.web.assets import publish  # noqa: E402
from arealambert.web.body_limit import BodyLimit  # noqa: E402

application = ServeStaticASGI(BodyLimit(_django), publish(), settings.STATIC_URL, immutable_file_test=".")
