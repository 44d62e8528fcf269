"""Errors as the site gives them: ``{"error": {…}}`` to programs, and a page to people."""

import sys

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin
from django.views import defaults

from areacore import AreaError
from arealambert.database.faults import is_storage_fault
from arealambert.web.language import current_wording

_STATUS = {
    "bad_address": 400,
    "bad_json": 400,
    "key_needed": 401,
    "wrong_key": 403,
    "removed": 403,
    "room_full": 403,
    "room_locked": 403,
    "not_found": 404,
    "method_not_allowed": 405,
    "question_closed": 409,
    "stale_version": 409,
    "too_large": 413,
    "too_many_requests": 429,
    "server_error": 500,
    "storage_unavailable": 503,
}


def error_response(error: AreaError) -> JsonResponse:
    """The error in the user's language, with the status that fits its code."""
    response = JsonResponse({"error": error.to_json(current_wording())}, status=_STATUS.get(error.code, 422))
    if error.code == "key_needed":
        response["WWW-Authenticate"] = "Bearer"
    if error.code == "too_many_requests":
        response["Retry-After"] = str(error.notice.facts["seconds"])
    return response


def body_too_large() -> AreaError:
    """The error for a request past the size limit."""
    return AreaError("too_large", "This is larger than the limit of {mb:g} MB.", mb=settings.MAX_BODY_BYTES / 2**20)


def is_for_programs(request: HttpRequest) -> bool:
    """Whether the caller expects JSON."""
    return request.path.startswith(("/api/", "/_/"))


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """The 400 handler."""
    if is_for_programs(request):
        return error_response(
            AreaError("bad_address", "This site does not go by this host name, or the address is broken.")
        )
    return defaults.bad_request(request, exception)


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    """The 404 handler."""
    if is_for_programs(request):
        return error_response(AreaError("not_found", "There is nothing at this address."))
    return render(request, "404.html", status=404)


class WrongVerbInJson(MiddlewareMixin):
    """Ninja answers a wrong HTTP method in plain text, and has no hook to change that."""

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        if response.status_code != 405 or not is_for_programs(request):
            return response
        refusal = error_response(
            AreaError("method_not_allowed", "This address takes only {verbs}.", verbs=response["Allow"])
        )
        refusal["Allow"] = response["Allow"]
        return refusal


def storage_unavailable(request: HttpRequest) -> HttpResponse:
    """The answer when the disk is full or read-only, or the database cannot be reached."""
    if is_for_programs(request):
        return error_response(AreaError("storage_unavailable", "The server's storage is full or out of order."))
    return render(request, "503.html", status=503)


def server_error(request: HttpRequest) -> HttpResponse:
    """The 500 handler. What a middleware raises comes straight here."""
    if (error := sys.exception()) and is_storage_fault(error):
        return storage_unavailable(request)
    if is_for_programs(request):
        return error_response(AreaError("server_error", "Something went wrong on the server. Try again."))
    return render(request, "500.html", status=500)
