"""/r, where a code is typed; /r/{code}, where a pupil joins; and the teacher's board of outlines."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from areacore import AreaError
from areacore.errors import excerpt
from arealambert.rooms.access import find_by_code
from arealambert.rooms.codes import read_code
from arealambert.rooms.limits import limits_json
from arealambert.web.address import site_address
from arealambert.web.language import current_wording
from arealambert.web.maps import map_context
from arealambert.web.units import offered_units


@require_safe
def enter(request: HttpRequest) -> HttpResponse:
    """The form for a code, which needs no script."""
    typed = request.GET.get("code")
    if typed is None:
        return _code_form(request, "", None)
    code = read_code(typed)
    return redirect("room", code) if code else _code_form(request, typed, _no_code())


@require_safe
@cache_control(private=True, no_cache=True)
def room(request: HttpRequest, typed: str) -> HttpResponse:
    """The page that gives a room's id for its code."""
    code = read_code(typed)
    if code is None:
        return _code_form(request, typed, _no_code())
    if code != typed:
        return redirect("room", code)
    try:
        found = find_by_code(request, code)
    except AreaError as error:
        return _code_form(request, code, error)
    url = site_address(request) + found.get_absolute_url()
    config = {"id": found.id, "code": code, "url": url, "locked": found.locked, "limits": limits_json()}
    response = render(request, "rooms/join.html", {"code": code, "config": config})
    response["X-Robots-Tag"] = "noindex"
    return response


@require_safe
def board(request: HttpRequest, typed: str) -> HttpResponse:
    """The same for any code, so it tells nothing of a room. Its scripts fetch the outlines with the key."""
    code = read_code(typed)
    if code is None:
        raise Http404
    response = render(request, "rooms/board.html", {**map_context(code=code, units=offered_units()), "code": code})
    response["X-Robots-Tag"] = "noindex"
    return response


def _no_code() -> AreaError:
    return AreaError("bad_code", "That is not a room's code. It has six letters and digits, such as K7M 4XP.")


def _code_form(request: HttpRequest, typed: str, error: AreaError | None) -> HttpResponse:
    context = {
        "code": "",
        "typed": excerpt(typed),
        "error": error and error.notice.worded(current_wording()),
        "config": {"code": read_code(typed), "error": error and error.code},
    }
    status = 200 if error is None else 429 if error.code == "too_many_requests" else 404
    return render(request, "rooms/join.html", context, status=status)
