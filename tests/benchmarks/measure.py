"""Timing, and one line of the benchmark's table."""

import contextlib
import re
import subprocess
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
REPEATS = 3


@dataclass(frozen=True)
class Line:
    """A ratio or a figure, the two measurements behind it, and its target."""

    work: str
    detail: str
    value: float
    unit: str
    target: float
    at_least: bool = False

    def row(self) -> str:
        met = self.value >= self.target if self.at_least else self.value <= self.target
        bound = f"{'≥' if self.at_least else '≤'} {self.target:g}"
        return f"| {self.work} | {self.detail} | {self.value:.3g} {self.unit} | {bound} | {'yes' if met else 'no'} |"


@dataclass(frozen=True)
class Usage:
    seconds: float
    megabytes: float


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best(*trials: Callable[[], float], repeats: int = REPEATS) -> list[float]:
    """The least of some rounds for each trial. Taking turns exposes all of them to the same disturbances."""
    rounds = [[trial() for trial in trials] for _ in range(repeats)]
    return [min(column) for column in zip(*rounds, strict=True)]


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


def hres(*arguments: object) -> Usage:
    return process(ROOT / "hres", *arguments)


def require_close(what: str, ours: float, theirs: float, tolerance: float) -> None:
    """A comparison of speed means something only if both sides computed the same."""
    if not abs(ours - theirs) <= tolerance * abs(theirs):
        raise ValueError(f"{what} is {ours} here and {theirs} in the reference")
