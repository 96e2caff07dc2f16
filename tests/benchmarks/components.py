"""One FMU through its C interface, beside plain C, SciPy and pvlib."""

import ctypes
import math
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
from c_loop import Array, Loop, Slave, compiled
from measure import Line, best, hres, require_close, timed
from scipy.integrate import solve_ivp

STEP = 0.01
Values = Mapping[str, float | str | bool]


def turbulent_ten_minutes(scratch: Path) -> pd.DataFrame:
    """The wind, and what the built-in controllers do in it."""
    folder = scratch / "turbulent"
    if not folder.exists():
        wind = "weather.wind={constant: 13 m/s, turbulence: {intensity: 12 %}}"
        settings = [wind, "time.duration=600 s", "components.dispatch=null", "components.battery=null"]
        hres("run", "examples/gust.yaml", "--out", folder, *(f"--set={setting}" for setting in settings))
    return pd.read_csv(folder / "results.csv")


def drive(scratch: Path, kind: str, values: Values, table: Mapping[str, Array], size: float) -> tuple[float, Slave]:
    """Sets the inputs, steps and gets the power, for each row."""
    slave = Slave(scratch, kind, {**{name: float(column[0]) for name, column in table.items()}, **values})
    loop = Loop(scratch, table)
    loop.set(slave, **{name: name for name in table})
    loop.step(slave)
    loop.get(slave, power="power")
    return loop.seconds(size), slave


def runge_kutta(scratch: Path) -> list[Line]:
    wind = np.tile(turbulent_ten_minutes(scratch)["wind.windSpeed"].to_numpy(), 10)
    simulate = compiled("five_states", scratch).simulate
    simulate.restype = ctypes.c_double

    def plain() -> None:
        require_close("rotor speed", 1.3, simulate(wind.ctypes, ctypes.c_long(len(wind)), ctypes.c_double(STEP)), 0.3)

    ours, theirs = best(
        lambda: drive(scratch, "WindTurbine", {"solver": "rungeKutta4"}, {"windSpeed": wind}, STEP)[0],
        lambda: timed(plain),
    )
    detail = f"{ours / len(wind) * 1e9:.0f} ns; five states in plain C, {theirs / len(wind) * 1e9:.0f} ns"
    return [Line("A 10 ms two-mass step, `rungeKutta4`", detail, ours / theirs, "times the time", 2)]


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
    state = np.array([speed, 97 * speed, twist, table["pitchDemand"][0], 0])
    absolute = 1e-6 * np.array([1.3, 123, 0.005, 0.1, 5e6])

    def scipy() -> None:
        for inputs in zip(*(column.tolist() for column in table.values()), strict=True):
            solution = solve_ivp(two_masses, (0, STEP), state, args=inputs, rtol=1e-6, atol=absolute, first_step=STEP)
            state[:] = solution.y[:, -1]

    theirs = timed(scipy)
    require_close("energy", drive(scratch, "WindTurbine", values, table, STEP)[1].get("energy"), state[-1], 1e-4)
    (ours,) = best(lambda: drive(scratch, "WindTurbine", values, table, STEP)[0])
    detail = f"{ours:.3f} s; SciPy's `solve_ivp`, {theirs:.1f} s"
    return [Line("Ten turbulent minutes, `dormandPrince`", detail, theirs / ours, "times as fast", 50, True)]


def single_diode(scratch: Path) -> list[Line]:
    """Every minute has light, since a night would cost the FMU next to nothing."""
    random = np.random.default_rng(1)
    irradiance, kelvin = random.uniform(20, 1100, 525_600), random.uniform(270, 335, 525_600)
    values: Values = {
        "thermalModel": "measured",
        "fitFromDatasheet": False,
        "photocurrent": 9.0,
        "saturationCurrent": 1e-10,
        "idealityFactor": 1.0,
        "seriesResistance": 0.3,
        "shuntResistance": 400.0,
        "cellsInSeries": 60,
        "currentTemperatureCoefficient": 0.004,
        "modulesInSeries": 1,
        "stringsInParallel": 1,
    }
    table = {"irradiance": irradiance, "measuredCellTemperature": kelvin}
    thermal_voltage = 60 * 1.380649e-23 * 298.15 / 1.602176634e-19

    def maximum_power(method: str) -> Array:
        circuit = pvlib.pvsystem.calcparams_desoto(
            irradiance, kelvin - 273.15, 0.004, thermal_voltage, 9.0, 1e-10, 400.0, 0.3
        )
        return np.asarray(pvlib.pvsystem.max_power_point(*circuit, method=method)["p_mp"])

    last = drive(scratch, "PvArray", values, table, 60)[1].get("maximumDcPower")
    require_close("maximum power", last, maximum_power("newton")[-1], 1e-6)
    ours, newton, chandrupatla = best(
        lambda: drive(scratch, "PvArray", values, table, 60)[0],
        lambda: timed(lambda: maximum_power("newton")),
        lambda: timed(lambda: maximum_power("chandrupatla")),
    )
    detail = f"{ours:.3f} s; pvlib's Newton, {newton:.3f} s, and Chandrupatla, {chandrupatla:.3f} s"
    ratio = min(newton, chandrupatla) / ours
    return [Line("Single-diode maximum power, a year of minutes", detail, ratio, "times as fast", 3, True)]
