"""What passes between the server and a worker.

A worker is sent a `Job` and then the body. Until its `Answer`, it may send two kinds of message:
``("cache", (method, arguments, options))``, which gets a reply, and ``("cancel_on", key)``.
"""

from dataclasses import dataclass
from http.cookies import SimpleCookie


@dataclass(frozen=True)
class Job:
    """A request without its body, as WSGI describes one, and its limits."""

    environ: dict[str, str]
    seconds: float
    megabytes: int


@dataclass(frozen=True)
class Answer:
    """A response without its content, which follows it."""

    status: int
    headers: dict[str, str]
    cookies: SimpleCookie
    is_last: bool
    """The worker has grown, and should give its memory back."""
