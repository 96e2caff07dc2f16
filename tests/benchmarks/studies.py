"""Monte Carlo and sizing as whole processes, beside release 1."""

from pathlib import Path

import pandas as pd
import release_one
from measure import CASE_STUDY, ROOT, Line, hres, race, require_close, rounds

YEAR = "--set=time.duration=1 year"
YEARS = 150


def study(scratch: Path, home: Path, threads: int, *arguments: str) -> float:
    options = ("--out", scratch / home.name, "--fresh", f"--threads={threads}")
    return hres(*arguments, *options, home=home, cores=threads).seconds


def require_same_runs(scratch: Path, old: Path) -> None:
    now, then = (pd.read_csv(scratch / home.name / "runs.csv")["energyKWh.exported"].sum() for home in (ROOT, old))
    require_close("exported energy", now, then, 1e-9)


def monte_carlo(scratch: Path) -> list[Line]:
    old = release_one.home()
    command = ("montecarlo", CASE_STUDY, YEAR, f"--runs={YEARS}")
    one, released, two = rounds(
        lambda: study(scratch, ROOT, 1, *command),
        lambda: study(scratch, old, 1, *command),
        lambda: study(scratch, ROOT, 2, *command),
        count=3,
    )
    require_same_runs(scratch, old)
    return [
        race(f"{YEARS} years of the case study, one core", one, release_1=released),
        race("The same on two cores", two, one_core=one),
    ]


def sizing(scratch: Path) -> list[Line]:
    old = release_one.home()

    def line(work: str, *settings: str) -> Line:
        command = ("size", "examples/storage-size.yaml", *settings)
        ours, released = rounds(
            lambda: study(scratch, ROOT, 1, *command), lambda: study(scratch, old, 1, *command), count=3
        )
        require_same_runs(scratch, old)
        return race(work, ours, release_1=released)

    return [
        line("Sizing a store, 16 sizes in 8 years each, one core", YEAR, "--set=size.draws=8"),
        line("The same in 50 draws of two days, as in the example"),
    ]
