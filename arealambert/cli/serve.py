"""``arealambert serve``."""

import argparse
import os
import socket
import sys
import threading
import webbrowser

import django
import uvicorn
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command

_USUAL_PORTS = range(8000, 8020)


def run(options: argparse.Namespace) -> int:
    """Migrate, then serve until interrupted."""
    host = f"[{options.host}]" if ":" in options.host else options.host
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "arealambert.settings")
    os.environ["AREALAMBERT_HOSTS"] = f"{os.environ.get('AREALAMBERT_HOSTS', '')},{host}"
    try:
        django.setup()
        listener = _listen(options.host, options.port)
    except ImproperlyConfigured as error:
        print(f"arealambert: {error}", file=sys.stderr)
        return 1
    call_command("migrate", verbosity=0, interactive=False)

    shown = "localhost" if options.host in ("127.0.0.1", "0.0.0.0", "::") else host
    address = f"http://{shown}:{listener.getsockname()[1]}/"
    print(f"AreaLambert is at {address}\nData is kept in {settings.DATA_DIR}\nPress Ctrl+C to stop.", flush=True)
    if not options.no_browser:
        # The socket is listening already, so the browser's request waits for the server.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    config = uvicorn.Config("arealambert.asgi:application", lifespan="off", log_level="warning", proxy_headers=False)
    uvicorn.Server(config).run([listener])
    return 0


def _listen(host: str, port: int | None) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for candidate in _USUAL_PORTS if port is None else [port]:
        try:
            listener = socket.create_server((host, candidate), family=family, backlog=2048)
        except (OSError, OverflowError) as error:
            reason = error
        else:
            # Connections inherit this. Without it, each answer's body waits 40 ms for its headers' ACK.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise ImproperlyConfigured(f"Cannot listen on {host}, port {candidate}: {reason}. Choose another with --port.")
