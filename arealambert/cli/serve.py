"""``arealambert serve``."""

import argparse
import ipaddress
import os
import re
import socket
import sys
import threading
import webbrowser
from pathlib import Path

import ifaddr
import uvicorn
from django.conf import settings
from uvicorn.supervisors import Multiprocess

from arealambert.cli.site import start_site
from arealambert.server import open_files
from arealambert.server.single_worker import NEEDS_REDIS
from arealambert.web.assets import check_libraries

_USUAL_PORTS = range(8000, 8020)
_EVERY_ADDRESS = ("0.0.0.0", "::")
_CONTAINER_FILES = (Path("/.dockerenv"), Path("/run/.containerenv"))  # Docker's and Podman's.
_VIRTUAL_ADAPTER = re.compile(r"docker|br-|veth|virbr|vmnet|vbox|tun|tap|wg|utun|tailscale|.*virtual", re.IGNORECASE)


def run(options: argparse.Namespace) -> int:
    """Migrate, then serve until interrupted."""
    if options.workers > 1 and not os.environ.get("REDIS_URL"):
        sys.exit(f"arealambert: {NEEDS_REDIS}")
    host = f"[{options.host}]" if ":" in options.host else options.host
    name_hosts(host)
    start_site()
    for fault in check_libraries():
        sys.exit(f"arealambert: {fault.msg} {fault.hint}")
    open_files.raise_limit()
    listener = _listen(options.host, options.port)

    port = listener.getsockname()[1]
    address = f"http://{'localhost' if options.host in ('127.0.0.1', *_EVERY_ADDRESS) else host}:{port}/"
    print(f"AreaLambert is at {address}")
    if settings.PUBLIC_URL:
        print(f"Links start with {settings.PUBLIC_URL}/")
    elif settings.LAN_HOST:
        print(f"Phones on the same network can open http://{settings.LAN_HOST}:{port}/")
    elif options.host in _EVERY_ADDRESS and _in_container():
        print("This is a container. For phones to reach it, set AREALAMBERT_URL or AREALAMBERT_LAN_HOST.")
    elif options.host in _EVERY_ADDRESS:
        print("This computer is on no network, so no phone can reach it yet. Join one, and start again.")
    print(f"Data is kept in {settings.DATA_DIR}\nPress Ctrl+C to stop.", flush=True)
    if not options.no_browser:
        # The socket is listening already, so the browser's request waits for the server.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    config = uvicorn.Config(
        "arealambert.asgi:application",
        log_level="warning",  # An access log would list the view links.
        proxy_headers=False,
        server_header=False,
        workers=options.workers,
        ws_max_size=2**16,
        ws_per_message_deflate=False,
        timeout_graceful_shutdown=10,
    )
    if options.workers > 1:
        Multiprocess(config, sockets=[listener]).run()
    else:
        uvicorn.Server(config).run([listener])
    return 0


def name_hosts(host: str) -> None:
    """Tell the settings which hosts to answer for, and which of them links may name."""
    on_network = network_addresses() if host.strip("[]") in _EVERY_ADDRESS else []
    os.environ["AREALAMBERT_HOSTS"] = ",".join([os.environ.get("AREALAMBERT_HOSTS", ""), host, *on_network])
    # No phone can reach a container's own address.
    if on_network and not _in_container():
        os.environ.setdefault("AREALAMBERT_LAN_HOST", on_network[0])


def _in_container() -> bool:
    return "KUBERNETES_SERVICE_HOST" in os.environ or any(path.exists() for path in _CONTAINER_FILES)


def network_addresses() -> list[str]:
    """This computer's IPv4 addresses, the likeliest to be the room's first."""
    found = [
        (
            bool(_VIRTUAL_ADAPTER.match(adapter.nice_name)),
            not address.is_private,
            not ip.ip.startswith("192.168."),
            ip.ip,
        )
        for adapter in ifaddr.get_adapters()
        for ip in adapter.ips
        if isinstance(ip.ip, str)
        and not (address := ipaddress.ip_address(ip.ip)).is_loopback
        and not address.is_link_local
    ]
    return [text for *_, text in sorted(found)]


def _listen(host: str, port: int | None) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    both = host == "::" and socket.has_dualstack_ipv6()
    for candidate in _USUAL_PORTS if port is None else [port]:
        try:
            listener = socket.create_server((host, candidate), family=family, backlog=2048, dualstack_ipv6=both)
        except (OSError, OverflowError) as error:
            reason = error
        else:
            # Connections inherit this. Without it, each answer's body waits 40 ms for its headers' ACK.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    sys.exit(f"arealambert: Cannot listen on {host}, port {candidate}: {reason}. Choose another with --port.")
