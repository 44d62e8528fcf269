"""What the public API and the page's private routes share: parsing, and the shape of errors."""

import json
import re
from collections.abc import Sequence
from typing import Any

from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.http.multipartparser import MultiPartParserError
from ninja import NinjaAPI
from ninja.errors import HttpError, ValidationError
from ninja.openapi.schema import OpenAPISchema
from ninja.parser import Parser
from pydantic import BaseModel, Field

from areacore import AreaError
from areacore.errors import excerpt
from arealambert.web.errors import body_too_large, error_response, not_found
from arealambert.web.openapi import declare_refusals


class NoticeOut(BaseModel):
    """An error or a warning. Parts, rings and vertices count from 1; ring 1 is a part's outline."""

    code: str = Field(description="Stable: programs should test this, not the message.")
    message: str = Field(description="In the language of Accept-Language: English or Portuguese.")
    line: int | None = Field(default=None, description="Of the file.")
    field: int | None = Field(default=None, description="Of a parcel's `fields`, if the place is within one.")
    reference: int | None = Field(default=None, description="The same for its `references`.")
    part: int | None = None
    ring: int | None = None
    vertex: int | None = None
    point: tuple[float, float] | None = Field(None, description="Longitude and latitude.")
    method: str | None = Field(default=None, description="The id of the method that cannot serve.")


class ErrorOut(BaseModel):
    """The body of every refusal."""

    error: NoticeOut


REFUSALS = {frozenset({400, 413, 422}): ErrorOut}
OPTIONAL_KEY: dict[str, Any] = {"security": [{}, {"EditKey": []}]}
# Where a field takes several types, pydantic adds the one that it tried to the place.
_UNION_MEMBER = re.compile(r"str|float|constrained-\w+|\w+\[.*\]|[A-Z]\w+")


class _ObjectParser(Parser):
    def parse_body(self, request: HttpRequest) -> dict[str, Any]:
        body = json.loads(request.body)
        if not isinstance(body, dict):
            raise ValueError("not an object")
        return body


class _Api(NinjaAPI):
    def get_openapi_schema(self, **options: Any) -> OpenAPISchema:
        document = super().get_openapi_schema(**options)
        declare_refusals(document)
        return document


def build_api(**options: Any) -> NinjaAPI:
    """A Ninja API whose every refusal is ``{"error": {…}}``."""
    api = _Api(parser=_ObjectParser(), **options)
    api.exception_handler(AreaError)(_refused)
    api.exception_handler(ValidationError)(_invalid)
    api.exception_handler(HttpError)(_unparsed)
    api.exception_handler(RequestDataTooBig)(_too_big)
    api.exception_handler(Http404)(_missing)
    for unreadable in (MultiPartParserError, TooManyFieldsSent, TooManyFilesSent):
        api.exception_handler(unreadable)(_bad_form)
    return api


def private_json(body: dict[str, Any], status: int = 200) -> HttpResponse:
    """An answer that no cache keeps and no search engine lists."""
    return JsonResponse(body, status=status, headers={"Cache-Control": "no-store", "X-Robots-Tag": "noindex"})


def invalid_field(path: Sequence[object], reason: str) -> AreaError:
    """The error for what pydantic refused at this place in a message."""
    field = excerpt(".".join(step for step in map(str, path) if not _UNION_MEMBER.fullmatch(step)) or "body")
    return AreaError("bad_request", "The field “{field}” is not valid: {reason}.", field=field, reason=reason)


def _refused(request: HttpRequest, error: AreaError) -> HttpResponse:
    return error_response(error)


def _too_big(request: HttpRequest, error: RequestDataTooBig) -> HttpResponse:
    return error_response(body_too_large())


def _bad_form(request: HttpRequest, error: Exception) -> HttpResponse:
    return error_response(AreaError("bad_request", "The form is broken, or has more than a hundred files."))


def _missing(request: HttpRequest, error: Http404) -> HttpResponse:
    return not_found(request)


def _invalid(request: HttpRequest, error: ValidationError) -> HttpResponse:
    first = error.errors[0]
    # A body's location starts with "body" and the name of the view's argument.
    path = first["loc"][2:] if first["loc"][0] == "body" else first["loc"][1:]
    return error_response(invalid_field(path, first["msg"]))


def _unparsed(request: HttpRequest, error: HttpError) -> HttpResponse:
    return error_response(AreaError("bad_json", "The request's body must be one JSON object."))
