"""QR codes of this site's own pages."""

import io

import segno
from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from arealambert.web.address import site_address

_LONGEST_PATH = 1500


@require_safe
def qr_code(request: HttpRequest) -> HttpResponse:
    """SVG, for the path in ``?path=``."""
    path = request.GET.get("path", "")
    if not path.startswith("/") or len(path) > _LONGEST_PATH or not path.isascii():
        raise Http404
    picture = io.BytesIO()
    segno.make_qr(site_address(request) + path, error="m").save(picture, "svg", light="#fff", omitsize=True)
    return HttpResponse(
        picture.getvalue(), content_type="image/svg+xml", headers={"Cache-Control": "private, no-cache"}
    )
