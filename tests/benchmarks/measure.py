"""Timing, and one line of the benchmark's table."""

import contextlib
import json
import os
import re
import subprocess
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
ROUNDS = 5
CASE_STUDY = "examples/case-study.yaml"

Array = npt.NDArray[np.float64]


@dataclass(frozen=True)
class Line:
    """A ratio or a figure from each round, and the measurements behind it."""

    work: str
    detail: str
    values: Array
    unit: str

    def row(self) -> str:
        least, median, most = (f"{float(f'{each:.3g}'):,g}" for each in np.percentile(self.values, [0, 50, 100]))
        return f"| {self.work} | {self.detail} | {median} {self.unit} | {least} to {most}, {len(self.values)} rounds |"


@dataclass(frozen=True)
class Usage:
    seconds: float
    megabytes: float


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def rounds(*trials: Callable[[], float], count: int = ROUNDS) -> list[Array]:
    """Each trial's result in each round. They take turns, and to go first, so that all meet the same disturbances."""
    results = np.zeros((len(trials), count))
    for number in range(count):
        for turn in np.roll(range(len(trials)), -number):
            results[turn, number] = trials[turn]()
    return list(results)


def shown(seconds: Array) -> str:
    """The median, in the unit that suits it."""
    median = float(np.median(seconds))
    unit, size = next(each for each in (("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9)) if median >= each[1])
    return f"{median / size:.3g} {unit}"


def race(work: str, ours: Array, **others: Array) -> Line:
    """How many times as fast we are as the fastest of the others, whose names have underscores for spaces."""
    detail = ", ".join(f"{name.replace('_', ' ')}, {shown(seconds)}" for name, seconds in others.items())
    return Line(work, f"{shown(ours)}; {detail}", min(others.values(), key=np.median) / ours, "times as fast")


def process(*command: object, cwd: Path = ROOT) -> Usage:
    """The wall-clock time and peak resident memory of a whole process."""
    words = [str(word) for word in command]
    peaks = [0.0]
    start = time.perf_counter()
    with subprocess.Popen(words, cwd=cwd, stdout=subprocess.DEVNULL) as child:
        threading.Thread(target=watch_memory, args=(child, peaks), daemon=True).start()
        if child.wait() != 0:
            raise subprocess.CalledProcessError(child.returncode, words[:4])
    return Usage(time.perf_counter() - start, peaks[-1])


def watch_memory(child: subprocess.Popen[bytes], peaks: list[float]) -> None:
    """Follows the high-water mark in MB. The one that `wait4` gives would start from this process's own."""
    while child.returncode is None:
        with contextlib.suppress(OSError):
            status = Path(f"/proc/{child.pid}/status").read_text()
            peaks += [int(size) * 1024 / 1e6 for size in re.findall(r"VmHWM:\s+(\d+)", status)]
        time.sleep(0.05)


def hres(*arguments: object, home: Path = ROOT, cores: int = 0) -> Usage:
    """The command of a checkout. Unless it is pinned, one thread has other cores for Java's compiler and collector."""
    chosen = ",".join(map(str, sorted(os.sched_getaffinity(0))[:cores]))
    return process(*(("taskset", "--cpu-list", chosen) if cores else ()), home / "hres", *arguments)


def summary(folder: Path) -> Any:
    return json.loads((folder / "summary.json").read_text())


def require_close(what: str, ours: float, theirs: float, tolerance: float) -> None:
    """A comparison of speed means something only if both sides computed the same."""
    if not abs(ours - theirs) <= tolerance * abs(theirs):
        raise ValueError(f"{what} is {ours} here and {theirs} in the reference")
