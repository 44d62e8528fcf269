"""What the OpenAPI document says of refusals, of which some come before any view is reached."""

from typing import Any

_MEANINGS = {
    400: "`bad_json`: the body is no JSON object. `bad_address`: the host name or the address cannot be used.",
    401: "`key_needed`: no edit key was sent.",
    403: "`wrong_key`: the key does not open this parcel.",
    404: "`not_found`: there is no such parcel or version, or it was deleted.",
    409: "`stale_version`: someone else saved first.",
    413: "`too_large`: the request is past a limit of size, or its work past one of time or memory.",
    422: "A value cannot be used. The error's code says why, and its other members where.",
    429: "`too_many_requests`: this address has asked too often, or the server is busy.",
    503: "`storage_unavailable`: the database cannot be reached or written. Try again later.",
}
_HEADERS = {
    401: {"WWW-Authenticate": {"required": True, "schema": {"type": "string", "const": "Bearer"}}},
    429: {"Retry-After": {"required": True, "description": "Seconds to wait.", "schema": {"type": "integer"}}},
}
_OF_ANY_ROUTE = (400, 413, 429)


def declare_refusals(document: dict[str, Any]) -> None:
    """Add the refusals that no view gives itself, and describe them all."""
    for path, operations in document["paths"].items():
        for operation in operations.values():
            answers = operation["responses"]
            for status in (*_OF_ANY_ROUTE, 503) if "/parcels" in path else _OF_ANY_ROUTE:
                answers.setdefault(
                    status, {"content": {"application/json": {"schema": {"$ref": "#/components/schemas/ErrorOut"}}}}
                )
            for status in answers.keys() & _MEANINGS:
                answers[status]["description"] = _MEANINGS[status]
            for status in answers.keys() & _HEADERS:
                answers[status]["headers"] = _HEADERS[status]
            operation["responses"] = dict(sorted(answers.items()))
