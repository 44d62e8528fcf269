"""The deed reader: how often it catches one wrong digit, and how its time grows. Run python -m benchmarks.deeds."""

import time
from contextlib import suppress

import numpy as np

import areacore
from tests.support.awkward import REPEATED_WORDS
from tests.support.memorials import STYLES, sound_memorial
from tests.support.slips import change_digits


def _seconds(text: str) -> float:
    """The best of three."""
    times = []
    for _ in range(3):
        start = time.process_time()
        with suppress(areacore.AreaError):
            areacore.read_deed(text)
        times.append(time.process_time() - start)
    return min(times)


def main() -> None:
    """Print both results."""
    print(change_digits(12_000, seed=1))
    small, large = (_seconds(sound_memorial(np.random.default_rng(1), n, STYLES[0]).text) for n in (500, 5000))
    print(f"A memorial of 500 corners: {small:.2f} s. Ten times as many: {large / small:.1f}×")
    for words in REPEATED_WORDS:
        small, large = (_seconds("45° " + words * (length // len(words))) for length in (5000, 50_000))
        print(f"{words!r}, ten times as long: {large / small:.1f}×, {large:.2f} s")


if __name__ == "__main__":
    main()
