"""The gust plant as an SSP archive, in HRES and in other masters. All of them step it by Jacobi's method."""

import shutil
import sys
from pathlib import Path

from measure import HERE, Line, hres, process

STEPS = 1_000_000
ENUMERATIONS = ("operatingState", "converterState", "tripCause")
PEERS = ("libcosim", "Ecos")


def race(work: str, archive: Path, columns: list[str], target: float) -> Line:
    folder = archive.with_name("race")
    folder.mkdir()
    recording = f"record.variables=[{', '.join(columns)}]" if columns else "record.every=100 s"
    ours = hres("run", archive, "--out", folder, "--set=algorithm=jacobi", f"--set={recording}").seconds
    theirs = {
        peer: process(sys.executable, HERE / "peer.py", peer, archive, STEPS, folder, *columns, cwd=folder).seconds
        for peer in PEERS
    }
    shutil.rmtree(folder)
    detail = f"{ours:.1f} s; " + ", ".join(f"{peer}, {seconds:.1f} s" for peer, seconds in theirs.items())
    return Line(work, detail, min(theirs.values()) / ours, "times as fast", target, True)


def lines(scratch: Path) -> list[Line]:
    archive = scratch / "gust.ssp"
    hres("export", "examples/gust.yaml", "--ssp", archive, f"--set=time.duration={STEPS // 100} s")
    hres("run", "examples/gust.yaml", "--out", scratch / "columns", "--set=time.duration=1 s")
    header = (scratch / "columns" / "results.csv").read_text().splitlines()[0].split(",")
    # libcosim and Ecos pass over enumerations.
    columns = [name for name in header[1:] if not name.startswith("plant.") and not name.endswith(ENUMERATIONS)]
    return [
        race("The gust plant as SSP, a million steps, little output", archive, [], 3),
        race(f"The same, {len(columns)} outputs and signals to CSV", archive, columns, 5),
    ]
