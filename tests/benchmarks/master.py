"""The gust plant in the master, beside a C loop that makes the same FMI calls."""

from pathlib import Path

import numpy as np
import pandas as pd
from c_loop import Loop, Slave
from measure import Array, Line, hres, require_close, rounds, shown, summary

STEPS = 2_000_000
STEP = 0.01
FEEDS = ("wind.windSpeed", "pv.irradiance", "pv.ambientTemperature", "plant.loadPower")


def plant_loop(scratch: Path, table: dict[str, Array]) -> tuple[Loop, Slave]:
    """The components of examples/gust.yaml, in the master's order of calls, its metering included."""
    wind = Slave(scratch, "WindTurbine", {"solver": "rungeKutta4", "windSpeed": table[FEEDS[0]][0]})
    pv = Slave(scratch, "PvArray", {})
    size = {"capacity": 750 * 3.6e6, "maximumChargePower": 1.5e6, "maximumDischargePower": 1.5e6}
    battery = Slave(scratch, "Storage", {**size, "initialStateOfCharge": 0.5, "dispatchInterval": STEP})
    dispatch = Slave(scratch, "Dispatch", {"exportTarget": 4e6, "exportLimit": 5e6, "dispatchInterval": STEP})
    store = {"availableChargePower": "charge", "availableDischargePower": "discharge", "stateOfCharge": "level"}
    loop = Loop(scratch, table)
    loop.set(wind, windSpeed=FEEDS[0])
    loop.get(wind, availablePower="wind")
    loop.set(pv, irradiance=FEEDS[1], ambientTemperature=FEEDS[2])
    loop.get(pv, availablePower="sun")
    loop.get(battery, **store)
    loop.set(dispatch, loadPower=FEEDS[3], availableWindPower="wind", availablePvPower="sun", **store)
    loop.get(dispatch, windPowerLimit="windLimit", pvPowerLimit="pvLimit", storagePowerDemand="demand")
    loop.set(wind, powerLimit="windLimit")
    loop.step(wind)
    loop.set(pv, powerLimit="pvLimit")
    loop.step(pv)
    loop.set(battery, powerDemand="demand")
    loop.step(battery)
    loop.step(dispatch)
    loop.get(wind, energy="counter", availableEnergy="counter")
    loop.get(pv, energy="counter", availableEnergy="counter")
    loop.get(battery, energy="counter")
    return loop, battery


def lines(scratch: Path) -> list[Line]:
    hres("run", "examples/gust.yaml", "--out", scratch / "gust")
    run = pd.read_csv(scratch / "gust" / "results.csv")[1:]
    table = {name: np.pad(run[name].to_numpy(float), (0, STEPS - len(run)), "edge") for name in FEEDS}
    folder = scratch / "master"

    def ours() -> float:
        settings = (f"--set=time.duration={STEPS * STEP}", "--set=record.every=100 s")
        hres("run", "examples/gust.yaml", "--out", folder, *settings)
        return float(summary(folder)["timing"]["steppingSeconds"])

    def plain() -> float:
        loop, battery = plant_loop(scratch, table)
        seconds = loop.seconds(STEP)
        stored = summary(folder)["components"]["battery"]["final"]["storedEnergy"]
        require_close("stored energy", stored, battery.get("storedEnergy"), 1e-6)
        return seconds

    master, loop = rounds(ours, plain)
    detail = f"{shown(master / STEPS)}; a plain C loop, {shown(loop / STEPS)}"
    return [Line("A step of the plant in the master", detail, master / loop, "times the time")]
