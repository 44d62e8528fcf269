import threading
import time

import pytest

from areacore import AreaError
from arealambert.server.fair_queue import FairQueue


def stays():
    return False


class Senders:
    """Queues each request in a thread, and notes in order what becomes of it. Its name's first letter is its sender."""

    def __init__(self, queue):
        self.queue, self.fates, self._threads = queue, [], []

    def send(self, *names):
        for name in names:
            before = self.queue.waiting + len(self.fates)
            self._threads.append(threading.Thread(target=self._ask, args=[name], daemon=True))
            self._threads[-1].start()
            while self.queue.waiting + len(self.fates) == before:
                time.sleep(0.001)

    def all_fates(self):
        for thread in self._threads:
            thread.join(30)
        return self.fates

    def _ask(self, name):
        try:
            with self.queue.turn(name[0], stays):
                self.fates.append(name)
        except AreaError as error:
            self.fates.append(f"{name} {error.code}")


def test_senders_take_turns_however_many_requests_each_has_queued():
    senders = Senders(queue := FairQueue(1, 10, 30))
    with queue.turn("x", stays):
        with queue.turn("y", stays):
            senders.send("a1", "a2", "a3", "b1", "b2", "c1")
        assert senders.all_fates() == ["a1", "b1", "c1", "a2", "b2", "a3"]


def test_a_full_queue_refuses_the_sender_who_filled_it():
    senders = Senders(queue := FairQueue(1, 3, 30))
    with queue.turn("x", stays):
        with queue.turn("y", stays):
            senders.send("a1", "a2", "a3", "b1", "a4")
        assert senders.all_fates() == ["a3 too_many_requests", "a4 too_many_requests", "a1", "b1", "a2"]


@pytest.mark.parametrize(("has_left", "wait", "code"), [(True, 30, "cancelled"), (False, 0, "too_many_requests")])
def test_waiting_ends_when_the_sender_leaves_or_has_waited_too_long(has_left, wait, code):
    queue = FairQueue(1, 10, wait)
    with queue.turn("a", stays):
        with pytest.raises(AreaError) as refusal, queue.turn("a", lambda: has_left):
            pass
        assert (refusal.value.code, queue.waiting) == (code, 0)
