"""What makes the site an app that can be installed, and that opens with no signal."""

import json

from django.conf import settings
from django.core.handlers.wsgi import WSGIRequest
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.templatetags.static import static
from django.urls import reverse
from django.utils.translation import get_language, gettext
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.http import require_safe

from arealambert.offline.files import kept_files, lab_files


@require_safe
@cache_control(no_cache=True)
def service_worker(request: HttpRequest) -> HttpResponse:
    """The worker, headed by its release. Any change to a static file changes it, and so starts an upgrade."""
    release = {
        "static": settings.STATIC_URL,
        "files": kept_files(),
        "pages": {name: reverse(name) for name in ("home", "mine", "any-parcel", "no-signal")},
        "lab": {"page": reverse("lab"), "files": lab_files()},
        # `manage.py runserver` reads files from the source, where they change under the same address.
        "changing": isinstance(request, WSGIRequest),
    }
    source = (settings.STATIC_SOURCE_DIR / "js/worker/service-worker.js").read_text(encoding="utf-8")
    return HttpResponse(f"const RELEASE = {json.dumps(release)};\n{source}", "text/javascript; charset=utf-8")


@require_safe
def manifest(request: HttpRequest) -> HttpResponse:
    """The web app manifest."""
    icons = [
        {"src": static(f"app-icon-{size}.png"), "sizes": f"{size}x{size}", "type": "image/png", "purpose": purpose}
        for size in (192, 512)
        for purpose in ("any", "maskable")
    ]
    content = {
        "id": "/",
        "name": "AreaLambert",
        "short_name": "AreaLambert",
        "description": gettext("The true area of your land"),
        "lang": get_language(),
        "start_url": "/",
        "scope": "/",
        "display": "standalone",
        "background_color": "#ffffff",
        "theme_color": "#ffffff",
        "icons": icons,
        "shortcuts": [{"name": gettext("My parcels"), "url": reverse("mine")}],
    }
    return JsonResponse(content, content_type="application/manifest+json")


@require_safe
def no_signal(request: HttpRequest) -> HttpResponse:
    """What the worker shows in place of a page that needs the server."""
    return render(request, "offline/no_signal.html")


@require_safe
@never_cache
def ping(request: HttpRequest) -> HttpResponse:
    """The least that the server can say. It tells a slow answer from a line that carries nothing."""
    return HttpResponse(status=204)
