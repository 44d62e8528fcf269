"""The reader's language: the browser's choice, unless they have used the switch."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils import translation
from django.utils.deprecation import MiddlewareMixin
from django.utils.http import escape_leading_slashes

from areacore.wording import Wording
from arealambert.languages import wording_in


def current_wording() -> Wording:
    """How to word things for the request in hand."""
    return wording_in(translation.get_language() or "en")


class LanguageSwitch(MiddlewareMixin):
    """``?lang=pt-br`` on any page chooses the language, and the browser keeps the choice."""

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        code = request.GET.get("lang", "").lower()
        code = "pt-br" if code == "pt" else code
        if request.method != "GET" or code not in dict(settings.LANGUAGES):
            return None
        # Programs keep no cookie, and they fetch files too.
        if "." in request.path or request.path.startswith("/api/"):
            translation.activate(code)
            return None
        query = request.GET.copy()
        del query["lang"]
        path = escape_leading_slashes(request.path)
        response = HttpResponseRedirect(f"{path}?{query.urlencode()}" if query else path)
        response.set_cookie(settings.LANGUAGE_COOKIE_NAME, code, max_age=settings.LANGUAGE_COOKIE_AGE, samesite="Lax")
        return response
