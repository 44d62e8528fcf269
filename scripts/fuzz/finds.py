"""Trying one input, and keeping it if it is a find.

A find is an exception other than `AreaError`, a failure of our own code that `damaged` would hide, a warning from
numpy, a number that is not finite, or too much time or memory.
"""

import logging
import resource
import signal
import time
import traceback
import warnings
from collections import Counter
from pathlib import Path
from typing import Any

from areacore.errors import AreaError
from scripts.fuzz.targets import TARGETS

_MOST_SECONDS, _MOST_BYTES = 2, 2 * 2**30


class TooSlow(KeyboardInterrupt):
    """`damaged` lets an interrupt through."""


class Watcher:
    """Takes over the process's warnings, its limit on memory and its timer of processor time."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._reader, self._content = folder, "", b""
        self._runs: Counter[str] = Counter()
        (folder / "finds").mkdir(exist_ok=True)
        logging.disable()
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", RuntimeWarning)
        warnings.showwarning = lambda message, *_, **__: self._keep("warning", message, traceback.extract_stack())
        signal.signal(signal.SIGPROF, _interrupt)
        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))

    def run(self, reader: str, content: bytes) -> None:
        """Give one input to its reader."""
        self._reader, self._content = reader, content
        signal.setitimer(signal.ITIMER_PROF, _MOST_SECONDS)
        try:
            TARGETS[reader](content)
        except AreaError as refusal:
            if (cause := refusal.__cause__) and _is_hidden(cause):
                self._keep(f"hidden-{type(cause).__name__}", cause, traceback.extract_tb(cause.__traceback__))
        except (Exception, TooSlow) as error:
            self._keep(type(error).__name__, error, traceback.extract_tb(error.__traceback__))
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
        self._runs[reader] += 1
        if self._runs.total() % 100 == 0:
            (self._folder / "executions.txt").write_text(f"{dict(self._runs)}, {time.process_time():.0f} s of CPU\n")

    def _keep(self, kind: str, message: object, frames: traceback.StackSummary) -> None:
        ours = [f"{Path(frame.filename).stem}-{frame.lineno}" for frame in frames if "areacore" in frame.filename]
        path = self._folder / "finds" / f"{kind}-{ours[-1] if ours else self._reader}"
        if not path.exists() or len(self._content) < path.stat().st_size:
            path.write_bytes(self._content)
            path.with_suffix(".txt").write_text(f"{''.join(frames.format())}{self._reader}: {message!r:.300}\n")


def _is_hidden(cause: BaseException) -> bool:
    """Whether `damaged` caught a failure of our own code, and not of a library's parser."""
    frames = traceback.extract_tb(cause.__traceback__)
    slips = (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)
    is_slip = isinstance(cause, slips) and not isinstance(cause, UnicodeError)  # SQLite quotes damaged bytes.
    return is_slip and frames[0].name == "damaged" and "areacore" in frames[-1].filename


def _interrupt(*_: Any) -> None:
    raise TooSlow
