"""The address that links and QR codes start with."""

from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest
from django.http.request import split_domain_port

_ONLY_HERE = ("localhost", "127.0.0.1", "[::1]", "0.0.0.0")


def site_address(request: HttpRequest) -> str:
    """The operator's; else the one in use, unless that is "localhost" and phones on the network need another."""
    host = request.get_host()
    domain, port = split_domain_port(host)
    if settings.LAN_HOST and domain in _ONLY_HERE:
        host = f"{settings.LAN_HOST}:{port}" if port else settings.LAN_HOST
    return settings.PUBLIC_URL or f"{request.scheme}://{host}"


def is_only_here(address: str) -> bool:
    """Whether no other device can open this address."""
    return split_domain_port(urlsplit(address).netloc)[0] in _ONLY_HERE
