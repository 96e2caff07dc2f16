"""Whole processes: start-up, and growth with the size of the work."""

import sys
from functools import partial
from pathlib import Path

import numpy as np
from measure import CASE_STUDY, Line, hres, process, rounds, shown, summary


def start_up(scratch: Path) -> list[Line]:
    fmu = scratch / "fmus" / "fmi2" / "PvArray.fmu"
    fmpy = (sys.executable, "-m", "fmpy.cli", "simulate", fmu, "--output-file", scratch / "fmpy.csv")
    ours, theirs = rounds(
        lambda: hres("run", CASE_STUDY, "--out", scratch / "case").seconds, lambda: process(*fmpy).seconds, count=9
    )
    detail = f"{shown(ours)}; FMPy's command on PvArray, {shown(theirs)}"
    return [Line("The case study with its report", detail, ours / theirs, "times the time")]


def duration(scratch: Path) -> list[Line]:
    peaks: dict[int, list[float]] = {73: [], 730: []}

    def seconds(days: int) -> float:
        usage = hres("run", CASE_STUDY, "--out", scratch / "long", f"--set=time={{duration: {days} d, step: 30 s}}")
        peaks[days].append(usage.megabytes)
        return usage.seconds

    short, long = rounds(*(partial(seconds, days) for days in peaks), count=3)
    small, large = map(np.array, peaks.values())
    times = f"2.1 million rows, {shown(long)}; a tenth of them, {shown(short)}"
    sizes = f"{np.median(large):.0f} MB; {np.median(small):.0f} MB"
    return [
        Line("Ten times the duration", times, long / short, "times the time"),
        Line("The same, peak memory", sizes, large / small, "times the memory"),
    ]


def components(scratch: Path) -> list[Line]:
    stepping: dict[int, list[float]] = {40: [], 4: []}

    def seconds(copies: int) -> float:
        kinds = ("WindTurbine, parameters: {driveTrain: powerCurve}", "PvArray", "Storage")
        members = [f"part{i}_{copy}: {{type: {kind}}}" for copy in range(copies) for i, kind in enumerate(kinds)]
        members.insert(0, "dispatch: {type: Dispatch, parameters: {exportLimit: 800 kW}}")
        plant = f"--set=components={{{', '.join(members)}}}"
        run = ("--set=time={duration: 60 d, step: 1 min}", "--set=record.every=1 d")
        usage = hres("run", CASE_STUDY, "--out", scratch / "many", plant, *run)
        stepping[copies].append(summary(scratch / "many")["timing"]["steppingSeconds"])
        return usage.seconds

    many, few = rounds(lambda: seconds(40), lambda: seconds(4), count=3)
    detail = f"120 components, {shown(many)}; 12, {shown(few)}"
    large, small = map(np.array, stepping.values())
    return [
        Line("Ten times the components", detail, many / few, "times the time"),
        Line("The same, the steps alone", f"{shown(large)}; {shown(small)}", large / small, "times the time"),
    ]
