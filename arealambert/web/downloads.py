"""Files sent to the browser under a user's own name."""

import re

from django.http import HttpResponse
from django.utils.http import content_disposition_header

_NOT_IN_FILE_NAMES = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*]+')


def download(content: bytes, media_type: str, name: str, extension: str, *, inline: bool = False) -> HttpResponse:
    """The name loses only what some file system forbids."""
    stem = " ".join(_NOT_IN_FILE_NAMES.sub(" ", name).split()).strip(". ")[:80] or "parcel"
    disposition = content_disposition_header(not inline, f"{stem}.{extension}") or ""
    headers = {"Content-Disposition": disposition, "Cache-Control": "private, no-cache", "X-Robots-Tag": "noindex"}
    return HttpResponse(content, content_type=media_type, headers=headers)
