"""The gust plant as an SSP archive, in HRES and in other masters. All of them step it by Jacobi's method."""

import sys
import tempfile
from functools import partial
from pathlib import Path

from measure import HERE, Line, hres, process, race, rounds

STEPS = 1_000_000
ENUMERATIONS = ("operatingState", "converterState", "tripCause")


def side_by_side(work: str, archive: Path, columns: list[str], peers: tuple[str, ...], count: int) -> Line:
    recording = f"record.variables=[{', '.join(columns)}]" if columns else "record.every=100 s"

    def seconds(master: str) -> float:
        with tempfile.TemporaryDirectory(dir=archive.parent) as folder:
            if master == "HRES":
                return hres("run", archive, "--out", folder, "--set=algorithm=jacobi", f"--set={recording}").seconds
            script = (sys.executable, HERE / "peer.py")
            return process(*script, master, archive, STEPS, folder, *columns, cwd=Path(folder)).seconds

    ours, *theirs = rounds(*(partial(seconds, master) for master in ("HRES", *peers)), count=count)
    return race(work, ours, **dict(zip(peers, theirs, strict=True)))


def lines(scratch: Path) -> list[Line]:
    archive = scratch / "gust.ssp"
    hres("export", "examples/gust.yaml", "--ssp", archive, f"--set=time.duration={STEPS // 100} s")
    hres("run", "examples/gust.yaml", "--out", scratch / "columns", "--set=time.duration=1 s")
    header = (scratch / "columns" / "results.csv").read_text().splitlines()[0].split(",")
    # libcosim and Ecos pass over enumerations.
    columns = [name for name in header[1:] if not name.startswith("plant.") and not name.endswith(ENUMERATIONS)]
    return [
        side_by_side("The gust plant as SSP, a million steps, little output", archive, [], ("Ecos",), 5),
        side_by_side(f"The same, {len(columns)} outputs and signals to CSV", archive, columns, ("Ecos", "libcosim"), 2),
    ]
