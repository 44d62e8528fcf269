"""Refusing a large request as it arrives: Django would spool all of it to disk first."""

from collections.abc import Awaitable, Callable
from io import BytesIO
from typing import Any

from django.conf import settings
from django.core.handlers.asgi import ASGIRequest
from django.utils import translation

from areacore import AreaError
from arealambert.web.errors import body_too_large, error_response

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Any], Awaitable[None]]


class BodyLimit:
    """ASGI middleware that answers 413 once a body is declared, or turns out, to be past the limit."""

    def __init__(self, application: Callable[..., Awaitable[None]]) -> None:
        self._application = application

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        declared = dict(scope.get("headers", ())).get(b"content-length", b"")
        if declared.isdigit() and int(declared) > settings.MAX_BODY_BYTES:
            return await _refuse(body_too_large(), scope, send)
        received = 0

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > settings.MAX_BODY_BYTES:
                await _refuse(body_too_large(), scope, send)
                return {"type": "http.disconnect"}
            return message

        return await self._application(scope, counted, send)


async def _refuse(error: AreaError, scope: Message, send: Send) -> None:
    """Answer with an error, from outside Django."""
    with translation.override(translation.get_language_from_request(ASGIRequest(scope, BytesIO()))):
        response = error_response(error)
    await send(
        {
            "type": "http.response.start",
            "status": response.status_code,
            "headers": [(b"content-type", b"application/json")],
        }
    )
    await send({"type": "http.response.body", "body": response.content})
