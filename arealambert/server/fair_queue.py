"""Turns at the workers, shared fairly between senders."""

import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from areacore import AreaError

_LOOK_SECONDS = 0.5
_RETRY_SECONDS = 30


def cancelled() -> AreaError:
    """The error for work that nobody waits for."""
    return AreaError("cancelled", "The work was cancelled.")


def _busy() -> AreaError:
    return AreaError("too_many_requests", "The server is busy. Try again in {seconds} seconds.", seconds=_RETRY_SECONDS)


@dataclass(eq=False)
class _Ticket:
    decided: threading.Event = field(default_factory=threading.Event)
    has_turn: bool = False


class FairQueue:
    """A free turn goes to the sender with the fewest running, and among equals to each in rotation.

    Beyond ``turns`` there is one spare, for a sender with nothing running: one sender alone makes nobody wait.
    """

    def __init__(self, turns: int, most_waiting: int, longest_wait: float) -> None:
        self._turns, self._most_waiting, self._longest_wait = turns, most_waiting, longest_wait
        self._lock = threading.Lock()
        self._running: Counter[str] = Counter()
        self._lines: dict[str, list[_Ticket]] = {}

    @property
    def waiting(self) -> int:
        """How many have no turn yet."""
        return sum(map(len, list(self._lines.values())))

    @contextmanager
    def turn(self, sender: str, has_left: Callable[[], bool]) -> Iterator[None]:
        """Wait for a turn. Refuses if the sender leaves, the queue is full, or the wait is too long."""
        ticket, give_up = _Ticket(), time.monotonic() + self._longest_wait
        with self._lock:
            self._lines.setdefault(sender, []).append(ticket)
            self._give_turns()
            if self.waiting > self._most_waiting:
                # The longest line loses its last place, so that a flood cannot keep others out.
                longest = max(reversed(self._lines), key=lambda each: len(self._lines[each]))
                self._remove(longest, self._lines[longest][-1])
        try:
            while not ticket.decided.wait(_LOOK_SECONDS) and not has_left() and time.monotonic() < give_up:
                pass
            if has_left():
                raise cancelled()
            if not ticket.has_turn:
                raise _busy()
            yield
        finally:
            with self._lock:
                if ticket.has_turn:
                    self._running -= Counter([sender])
                    self._send_to_the_back(sender)
                elif not ticket.decided.is_set():
                    self._remove(sender, ticket)
                self._give_turns()

    def _give_turns(self) -> None:
        while self._lines:
            sender = min(self._lines, key=lambda each: self._running[each])
            spare = 0 if self._running[sender] else 1
            if self._running.total() >= self._turns + spare:
                return
            ticket = self._lines[sender][0]
            ticket.has_turn = True
            self._running[sender] += 1
            self._remove(sender, ticket)
            self._send_to_the_back(sender)

    def _remove(self, sender: str, ticket: _Ticket) -> None:
        self._lines[sender].remove(ticket)
        if not self._lines[sender]:
            del self._lines[sender]
        ticket.decided.set()

    def _send_to_the_back(self, sender: str) -> None:
        if sender in self._lines:
            self._lines[sender] = self._lines.pop(sender)
