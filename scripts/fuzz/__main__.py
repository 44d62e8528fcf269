"""Fuzz the readers, on Linux. CI does not run this.

    python -m scripts.fuzz FOLDER [--seconds 600] [--guided] [READER ...]

The first run fills FOLDER/seeds from the tests. Each reader gets an equal share of the time. With --guided, Atheris
(pip install atheris) builds on the inputs that reach new code, which is slower and pays only in a long run.

The shortest input for each find goes in FOLDER/finds, beside its traceback, and the run goes on. Keep each in
tests/areacore/test_fuzz_finds.py. FOLDER/executions.txt counts the inputs tried.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random
from statistics import median

from scripts.fuzz.mutations import mutated

Seeds = dict[str, list[bytes]]


def main() -> None:
    """Collect the seeds if there are none, and fuzz."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("readers", nargs="*", help="names from targets.py; all of them by default")
    parser.add_argument("--seconds", type=int, default=600)
    parser.add_argument("--guided", action="store_true")
    given = parser.parse_intermixed_args()
    if not (kept := given.folder / "seeds").exists():
        subprocess.run([sys.executable, "-m", "scripts.fuzz.seeds", kept], check=True)
    seeds = {name: _seeds_in(kept / name) for name in given.readers or sorted(path.name for path in kept.iterdir())}
    (_guided if given.guided else _blind)(given.folder, seeds, given.seconds)


def _seeds_in(folder: Path) -> list[bytes]:
    """Without the few long ones, which would take most of the time."""
    seeds = [path.read_bytes() for path in folder.iterdir()]
    longest = max(3000, 1.5 * median(map(len, seeds)))
    return [seed for seed in seeds if len(seed) <= longest]


def _changed(content: bytes, others: list[bytes], random: Random) -> bytes:
    for _ in range(random.choice((1, 1, 2, 3))):
        content = mutated(content, random.choice(others), random)
    return content


def _blind(folder: Path, seeds: Seeds, seconds: int) -> None:
    from scripts.fuzz.finds import Watcher

    watcher, random, spent = Watcher(folder), Random(), dict.fromkeys(seeds, 0.0)
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        reader, start = min(spent, key=spent.__getitem__), time.process_time()
        watcher.run(reader, _changed(random.choice(seeds[reader]), seeds[reader], random))
        spent[reader] += time.process_time() - start


def _guided(folder: Path, seeds: Seeds, seconds: int) -> None:
    """An input's first byte picks its reader. libFuzzer ends the process."""
    import atheris

    with atheris.instrument_imports(include=["areacore"]):
        from areacore.formats import readers
        from scripts.fuzz.finds import Watcher

        for name in seeds:
            readers._reader(name)
    watcher, names = Watcher(folder), list(seeds)

    def reader_of(data: bytes) -> str:
        return names[data[0] % len(names) if data else 0]

    def mutate(data: bytes, longest: int, seed: int) -> bytes:
        return (data[:1] + _changed(data[1:], seeds[reader_of(data)], Random(seed)))[:longest]

    corpus = Path(tempfile.mkdtemp(prefix="corpus-", dir=folder))
    for number, name in enumerate(names):
        for index, seed in enumerate(seeds[name][:60]):
            (corpus / f"{name}-{index}").write_bytes(bytes([number]) + seed)
    options = [f"-max_total_time={seconds}", "-max_len=200000", "-verbosity=0", f"-artifact_prefix={folder}/finds/"]
    atheris.Setup(
        [sys.argv[0], str(corpus), *options], lambda data: watcher.run(reader_of(data), data[1:]), custom_mutator=mutate
    )
    atheris.Fuzz()


if __name__ == "__main__":
    main()
