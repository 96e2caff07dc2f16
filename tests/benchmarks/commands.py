"""Whole processes: start-up, two cores, and growth with the size of the work."""

import os
import sys
from pathlib import Path

from measure import ROOT, Line, best, hres, process

CASE_STUDY = "examples/case-study.yaml"


def start_up(scratch: Path) -> list[Line]:
    fmu = scratch / "fmus" / "fmi2" / "PvArray.fmu"
    fmpy = (sys.executable, "-m", "fmpy.cli", "simulate", fmu, "--output-file", scratch / "fmpy.csv")
    ours, theirs = best(
        lambda: hres("run", CASE_STUDY, "--out", scratch / "case").seconds, lambda: process(*fmpy).seconds, repeats=5
    )
    detail = f"{ours:.2f} s; FMPy's command on PvArray, {theirs:.2f} s"
    return [Line("The case study with its report", detail, ours / theirs, "times the time", 2)]


def monte_carlo(scratch: Path) -> list[Line]:
    def seconds(threads: int) -> float:
        study = ("--fresh", "--runs=150", "--set=time.duration=1 year", f"--threads={threads}")
        # Unpinned, one thread would still have a second core for Java's compiler and collector.
        pinned = ("taskset", "--cpu-list", ",".join(map(str, sorted(os.sched_getaffinity(0))[:threads])))
        return process(*pinned, ROOT / "hres", "montecarlo", CASE_STUDY, "--out", scratch / "draws", *study).seconds

    two, one = best(lambda: seconds(2), lambda: seconds(1), repeats=1)
    detail = f"{two:.1f} s; one core, {one:.1f} s"
    return [
        Line("Monte Carlo on two cores, 150 years of the case study", detail, one / two, "times as fast", 1.7, True)
    ]


def duration(scratch: Path) -> list[Line]:
    short, long = (
        hres("run", CASE_STUDY, "--out", scratch / "long", f"--set=time={{duration: {days} d, step: 30 s}}")
        for days in (73, 730)
    )
    times = f"2.1 million rows, {long.seconds:.1f} s; a tenth of them, {short.seconds:.1f} s"
    sizes = f"{long.megabytes:.0f} MB; {short.megabytes:.0f} MB"
    return [
        Line("Ten times the duration", times, long.seconds / short.seconds, "times the time", 11),
        Line("The same, peak memory", sizes, long.megabytes / short.megabytes, "times the memory", 1.2),
        Line("A long run's peak memory", "the longer run above", long.megabytes, "MB", 300),
    ]


def components(scratch: Path) -> list[Line]:
    def seconds(copies: int) -> float:
        kinds = ("WindTurbine, parameters: {driveTrain: powerCurve}", "PvArray", "Storage")
        members = [f"part{i}_{copy}: {{type: {kind}}}" for copy in range(copies) for i, kind in enumerate(kinds)]
        plant = f"--set=components={{dispatch: {{type: Dispatch}}, {', '.join(members)}}}"
        run = ("--set=time={duration: 60 d, step: 1 min}", "--set=record.every=1 d")
        return hres("run", CASE_STUDY, "--out", scratch / "many", plant, *run).seconds

    many, few = seconds(40), seconds(4)
    detail = f"120 components, {many:.1f} s; 12, {few:.1f} s"
    return [Line("Ten times the components", detail, many / few, "times the time", 11)]
