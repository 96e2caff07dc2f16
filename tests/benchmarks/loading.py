"""What it costs a host to load an FMU and make an instance."""

import ctypes
import os
import time
from pathlib import Path

import fmpy
import numpy as np
from measure import ROUNDS, Line


def resident_megabytes() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def load(fmu: Path, folder: Path) -> tuple[float, float]:
    """Milliseconds and megabytes, for a copy of the library that this process has not seen."""
    fmpy.extract(fmu, folder)
    description = fmpy.read_model_description(folder, validate=False)
    no_callbacks = (ctypes.c_void_p * 5)()
    memory, start = resident_megabytes(), time.perf_counter()
    instantiate = ctypes.CDLL(str(folder / "binaries" / fmpy.platform / f"{fmu.stem}.so")).fmi2Instantiate
    instantiate.restype = ctypes.c_void_p
    if not instantiate(b"one", 1, description.guid.encode(), None, no_callbacks, 0, 0):
        raise RuntimeError(f"{fmu.name} gave no instance")
    return (time.perf_counter() - start) * 1e3, resident_megabytes() - memory


def lines(scratch: Path) -> list[Line]:
    fmus = sorted((scratch / "fmus" / "fmi2").iterdir())
    costs = np.array([[load(fmu, scratch / "loaded" / f"{fmu.stem}{copy}") for fmu in fmus] for copy in range(ROUNDS)])
    slowest, largest = np.median(costs, axis=0).argmax(axis=0)
    return [
        Line("Loading an FMU and making an instance", f"the slowest, {fmus[slowest].stem}", costs[:, slowest, 0], "ms"),
        Line("The same, resident memory", f"the largest, {fmus[largest].stem}", costs[:, largest, 1], "MB"),
    ]
