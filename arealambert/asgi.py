"""The site as uvicorn serves it."""

import os

import django
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "arealambert.settings")
django.setup(set_prefix=False)

from channels.routing import ProtocolTypeRouter, URLRouter  # noqa: E402
from django.urls import re_path  # noqa: E402
from servestatic import ServeStaticASGI  # noqa: E402

from arealambert.live.sockets import NoSuchSocket, ParcelSocket  # noqa: E402
from arealambert.parcels.purge import keep_purging  # noqa: E402
from arealambert.rooms.changes import purge_rooms  # noqa: E402
from arealambert.rooms.sockets import RoomSocket  # noqa: E402
from arealambert.server.body_limit import BodyLimit  # noqa: E402
from arealambert.server.handler import Handler  # noqa: E402
from arealambert.server.open_files import SocketLimit, most_sockets  # noqa: E402
from arealambert.server.single_worker import refuse_a_second_worker  # noqa: E402
from arealambert.server.static_files import PathSend  # noqa: E402
from arealambert.web.assets import publish  # noqa: E402
from arealambert.web.security import add_worker_policy  # noqa: E402

refuse_a_second_worker()
keep_purging(purge_rooms)
_sockets = [
    re_path(r"^ws/parcels/(?P<id>[A-Za-z0-9]{1,22})/?$", ParcelSocket.as_asgi()),
    re_path(r"^ws/rooms/(?P<id>[A-Za-z0-9]{1,22})/?$", RoomSocket.as_asgi()),
    re_path("", NoSuchSocket.as_asgi()),
]
_site = BodyLimit(Handler())
_site_and_files = ServeStaticASGI(
    _site,
    publish(),
    settings.STATIC_URL,
    immutable_file_test=".",
    allow_all_origins=False,
    add_headers_function=add_worker_policy,
)
application = SocketLimit(
    ProtocolTypeRouter({"http": PathSend(_site_and_files), "websocket": URLRouter(_sockets)}), most_sockets()
)
