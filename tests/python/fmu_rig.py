"""What the checks of the FMUs themselves share: their names, and the C programs in tests/c."""

import os
import subprocess
import zipfile
from pathlib import Path

import numpy as np
import numpy.typing as npt

ROOT = Path(__file__).resolve().parents[2]
SERVICES = "fmu-*/src/main/resources/META-INF/services/org.hres.fmi.component.Component"

TYPES = [name.rsplit(".", 1)[1] for file in sorted(ROOT.glob(SERVICES)) for name in file.read_text().split()]
VERSIONS = ["fmi2", "fmi3"]

Table = npt.NDArray[np.void]


def run(*command: object, cwd: Path | None = None, **environment: str) -> str:
    """Runs a command that has to succeed, and gives its output."""
    arguments = [str(part) for part in command]
    done = subprocess.run(arguments, capture_output=True, text=True, cwd=cwd, env=os.environ | environment, check=False)
    assert done.returncode == 0, f"{' '.join(arguments)}\n{done.stdout[-3000:]}\n{done.stderr[-3000:]}"
    return done.stdout


def unpack(fmu: Path, folder: Path) -> Path:
    with zipfile.ZipFile(fmu) as archive:
        archive.extractall(folder)
    return folder


def build_program(name: str, output: Path, *compiler: str) -> Path:
    # In a folder that holds its own installation, as the root may, zig would build its C runtime a second time.
    run("sh", ROOT / "tests/c/build.sh", name, output, *compiler, cwd=output.parent)
    return output


def reference_result(fmu: Path) -> Table:
    """The outputs of the default experiment as the JVM computed them."""
    with zipfile.ZipFile(fmu) as archive, archive.open("extra/org.fmi-standard.fmi-ls-ref/result.csv") as file:
        return np.genfromtxt(file, delimiter=",", names=True)


def assert_close(actual: npt.ArrayLike, expected: npt.ArrayLike, tolerance: float, name: str) -> None:
    """Compares two series, relative to the largest magnitude in the expected one; 1e30 is "no limit"."""
    series = np.asarray(expected, dtype=float)
    scale = np.abs(series[np.abs(series) < 1e29]).max(initial=1e-3)
    np.testing.assert_allclose(
        np.asarray(actual, dtype=float), series, rtol=1e-15, atol=tolerance * scale, err_msg=name
    )
