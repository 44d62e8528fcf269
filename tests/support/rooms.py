"""A class room, through a running site's `call` or anything else that gives a status and a body."""

from collections.abc import Callable
from typing import Any


class ClassRoom:
    """A new room. Requests go with the teacher's key, unless they are given a pupil's token."""

    def __init__(self, call: Callable[..., tuple[int, Any]]) -> None:
        self._call = call
        self.opened = call("POST", "/_/rooms", {})[1]
        self.id, self.code, self.key = self.opened["id"], self.opened["code"], self.opened["key"]

    def call(self, method: str, path: str = "", body: Any = None, token: str | None = None) -> tuple[int, Any]:
        """The status and the answer."""
        return self._call(method, f"/_/rooms/{self.id}{path}", body, self.key if token is None else token)

    def do(self, method: str, path: str = "", body: Any = None, token: str | None = None) -> Any:
        """The answer to a request that must succeed."""
        status, answer = self.call(method, path, body, token)
        assert status == 200, answer
        return answer

    def refusal(self, method: str, path: str = "", body: Any = None, token: str | None = None) -> tuple[int, str]:
        """The status and the code of one that must fail."""
        status, answer = self.call(method, path, body, token)
        return status, answer["error"]["code"]

    def join(self, nickname: str = "") -> str:
        """A new pupil's token."""
        return str(self.do("POST", "/pupils", {"nickname": nickname}, "")["token"])

    def seen_by(self, token: str | None = None) -> dict[str, Any]:
        """All that a first poll brings, by type."""
        return {message["type"]: message for message in self.do("GET", "/poll", token=token)["messages"]}
