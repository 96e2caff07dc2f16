"""Many dynamic turbines under one Dispatch, whose export limit curtails them."""

import json
from pathlib import Path

import release_one
from measure import ROOT, Line, hres, race, require_close, rounds, shown, summary

SIMULATED = 300


def farm(scratch: Path, count: int) -> Path:
    """Each turbine has air of a density of its own, so that no two move alike."""
    turbines = {
        f"wind{i}": {
            "type": "WindTurbine",
            "parameters": {"solver": "rungeKutta4"},
            "inputs": {"airDensity": 1.1 + 0.002 * i},
        }
        for i in range(count)
    }
    scenario = {
        "time": {"duration": SIMULATED, "step": 0.01},
        "weather": {"wind": {"constant": "11 m/s", "turbulence": {"intensity": "12 %"}}},
        "components": {**turbines, "dispatch": {"type": "Dispatch", "parameters": {"exportLimit": count * 4.5e6}}},
        "record": {"every": "1 s", "variables": ["plant.*"]},
    }
    file = scratch / f"farm{count}.yaml"
    file.write_text(json.dumps(scenario))
    return file


def lines(scratch: Path) -> list[Line]:
    def seconds(count: int, home: Path, cores: int) -> float:
        return hres("run", farm(scratch, count), "--out", scratch / home.name, home=home, cores=cores).seconds

    old = release_one.home()
    ours, released = rounds(lambda: seconds(60, ROOT, 1), lambda: seconds(60, old, 1), count=3)
    now, then = (summary(scratch / home.name)["energyKWh"]["exported"] for home in (ROOT, old))
    require_close("exported energy", now, then, 1e-6)
    (hundred,) = rounds(lambda: seconds(100, ROOT, 2))
    detail = f"{shown(hundred)}; real time, {SIMULATED} s"
    return [
        race("60 dynamic turbines under one Dispatch, one core", ours, release_1=released),
        Line("100 of them, two cores", detail, SIMULATED / hundred, "times as fast"),
    ]
