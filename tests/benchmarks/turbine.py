"""WindTurbine through its C interface, beside release 1, plain C, SciPy and its own other models."""

import math
from pathlib import Path

import numpy as np
import pandas as pd
import release_one
from c_loop import Values, drive
from measure import Array, Line, hres, race, require_close, rounds, shown, timed
from plain_turbine import PlainTurbine
from scipy.integrate import solve_ivp

KIND = "WindTurbine"
STEP = 0.01


def turbulent_ten_minutes(scratch: Path) -> pd.DataFrame:
    """The wind, and what the built-in controllers do in it."""
    folder = scratch / "turbulent"
    if not folder.exists():
        wind = "weather.wind={constant: 13 m/s, turbulence: {intensity: 12 %}}"
        settings = [wind, "time.duration=600 s", "components.dispatch=null", "components.battery=null"]
        hres("run", "examples/gust.yaml", "--out", folder, *(f"--set={setting}" for setting in settings))
    return pd.read_csv(folder / "results.csv")


class Trial:
    """A turbine in a series of winds. A call gives the seconds that a step took, and leaves the energy."""

    def __init__(self, scratch: Path, values: Values, wind: Array, step: float = STEP) -> None:
        self.arguments = (scratch, KIND, values, {"windSpeed": wind}, step)
        self.steps = len(wind)
        self.energy = math.nan

    def __call__(self) -> float:
        seconds, slave = drive(*self.arguments)
        self.energy = slave.get("energy")
        slave.fmu.freeInstance()
        return seconds / self.steps


def runge_kutta(scratch: Path) -> list[Line]:
    wind = np.tile(turbulent_ten_minutes(scratch)["wind.windSpeed"].to_numpy(), 2)
    values: Values = {"solver": "rungeKutta4"}
    now, then = Trial(scratch, values, wind), Trial(release_one.scratch(scratch), values, wind)
    plain = PlainTurbine(scratch, wind, STEP)
    ours, released, theirs = rounds(now, then, plain, count=31)
    require_close("energy", now.energy, then.energy, 1e-12)
    require_close("energy", now.energy, plain.energy, 1e-9)
    detail = f"{shown(ours)}; the same 12 equations in plain C, {shown(theirs)}"
    return [
        race("A 10 ms two-mass step, `rungeKutta4`", ours, release_1=released),
        Line("The same", detail, ours / theirs, "times the time"),
    ]


def hourly_winds(scratch: Path) -> list[Line]:
    wind = 8.5 * np.random.default_rng(1).weibull(2, 500)
    steady, integrated = Trial(scratch, {"solver": "quasiSteady"}, wind, 3600), Trial(scratch, {}, wind, 3600)
    ours, theirs = rounds(steady, integrated)
    require_close("energy", steady.energy, integrated.energy, 5e-3)
    work = f"An hour of held wind, `quasiSteady`; its energy is {steady.energy / integrated.energy - 1:+.2%}"
    return [race(work.replace("%", " %"), ours, integrated=theirs)]


def flexible(scratch: Path) -> list[Line]:
    """Both read one rotor table. The two masses are given the turbulence, and the flexible turbine makes its own."""
    wind = turbulent_ten_minutes(scratch)["wind.windSpeed"].to_numpy()
    bending: Values = {"driveTrain": "flexible", "turbulenceIntensity": 0.12}
    lines = []
    for solver in ("dormandPrince", "rungeKutta4"):
        values: Values = {"rotorData": "nrel5mw", "solver": solver}
        ours, rigid = rounds(
            Trial(scratch, {**values, **bending}, np.full(len(wind), 13.0)), Trial(scratch, values, wind), count=15
        )
        detail = f"{shown(ours * len(wind))}; `twoMass`, {shown(rigid * len(wind))}"
        lines.append(Line(f"Ten turbulent minutes of `flexible`, `{solver}`", detail, ours / rigid, "times the time"))
    return lines


def two_masses(_: float, state: Array, wind: float, torque: float, pitch_demand: float) -> list[float]:
    """The turbine under external control, as its page gives it."""
    rotor, generator, twist, pitch, _energy = state.tolist()
    ratio, degrees = 63 * rotor / wind, math.degrees(pitch)
    inverse = 1 / (ratio + 0.08 * degrees) - 0.035 / (degrees**3 + 1)
    cp = 0.5176 * (116 * inverse - 0.4 * degrees - 5) * math.exp(-21 * inverse) + 0.0068 * ratio
    aerodynamic = 0.5 * 1.225 * math.pi * 63**2 * cp * wind**3 / rotor
    twist_rate = rotor - generator / 97
    shaft = 8.67637e8 * twist + 6.215e6 * twist_rate
    pitch_rate = max(-0.1396263, min(0.1396263, (pitch_demand - pitch) / 0.1))
    accelerations = [(aerodynamic - shaft) / 38677056, (shaft / 97 - torque) / 534.116]
    return [*accelerations, twist_rate, pitch_rate, 0.944 * torque * generator]


def dormand_prince(scratch: Path) -> list[Line]:
    """External control leaves equations that are short enough to be the same in Python. Its demands are a replay."""
    run = turbulent_ten_minutes(scratch)
    names = {"windSpeed": "windSpeed", "generatorTorqueDemand": "generatorTorque", "pitchDemand": "pitchAngle"}
    table = {name: run[f"wind.{source}"].to_numpy()[1:] for name, source in names.items()}
    # A little less torque than the controller took keeps the open loop from stalling.
    table["generatorTorqueDemand"] = 0.9 * table["generatorTorqueDemand"]
    speed, twist = float(run["wind.rotorSpeed"][0]), float(run["wind.shaftTwist"][0])
    values: Values = {
        "externalControl": True,
        "steadyStart": False,
        "initialRotorSpeed": speed,
        "initialShaftTwist": twist,
        "pitchRateLimit": 0.1396263,
        "pitchTimeConstant": 0.1,
    }
    first = np.array([speed, 97 * speed, twist, table["pitchDemand"][0], 0])
    state = first.copy()
    absolute = 1e-6 * np.array([1.3, 123, 0.005, 0.1, 5e6])

    def scipy() -> None:
        state[:] = first
        for inputs in zip(*(column.tolist() for column in table.values()), strict=True):
            solution = solve_ivp(two_masses, (0, STEP), state, args=inputs, rtol=1e-6, atol=absolute, first_step=STEP)
            state[:] = solution.y[:, -1]

    ours, theirs = rounds(lambda: drive(scratch, KIND, values, table, STEP)[0], lambda: timed(scipy), count=3)
    require_close("energy", drive(scratch, KIND, values, table, STEP)[1].get("energy"), state[-1], 1e-4)
    return [race("Ten turbulent minutes, `dormandPrince`", ours, SciPy=theirs)]
