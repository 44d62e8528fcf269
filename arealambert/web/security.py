"""A strict Content-Security-Policy: our own scripts and styles, and images from the tile servers."""

import secrets
from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

_NONCE = "arealambert.nonce"


def nonce_for(request: HttpRequest) -> str:
    """The token that lets this response's two inline scripts run: the import map and django-leaflet's."""
    nonce: str = request.META.setdefault(_NONCE, secrets.token_urlsafe(16))
    return nonce


class ContentSecurityPolicy(MiddlewareMixin):
    """Adds the policy to every response."""

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        if response.get("Content-Type") in ("image/png", "application/pdf"):
            return response  # Neither can run a script, and the policy would break the browser's own viewer.
        nonce = f" 'nonce-{request.META[_NONCE]}'" if _NONCE in request.META else ""
        framers = "*" if getattr(response, "xframe_options_exempt", False) else "'none'"
        response.headers.setdefault(
            "Content-Security-Policy",
            f"default-src 'none'; script-src 'self'{nonce}; style-src 'self'; connect-src 'self'; "
            f"img-src 'self' data: blob:{_tile_sources()}; base-uri 'none'; form-action 'self'; "
            f"frame-ancestors {framers}",
        )
        return response


def _tile_sources() -> str:
    addresses = (urlsplit(str(layer["url"])) for layer in settings.TILE_LAYERS.values())
    return "".join(f" {url.scheme or 'https'}://{url.netloc.replace('{s}', '*')}" for url in addresses if url.netloc)
