"""WindTurbine beside closed forms, an aeroelastic code's steady states and a published power curve."""

from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from check import Check
from fmpy import simulate_fmu
from matplotlib.figure import Figure
from plotting import save
from scipy.optimize import curve_fit

Values = dict[str, Any]

RATED_SPEED = 12.1 * np.pi / 30
ROTOR_INERTIA = 38_677_056
GENERATOR_INERTIA = 534.116
STIFFNESS = 8.67637e8
POWER_CURVE, ONE_MASS = 1, 2
NREL_ROTOR: Values = {"rotorData": 2}
STATES = ["parked", "starting", "producing", "stormShutdown", "emergencyStop"]
BASELINE: Values = {
    "torqueStartSpeed": 70.16224,
    "region2StartSpeed": 91.21091,
    "region2Gain": 2.332287,
    "maximumTorque": 47402.91,
    "torqueRateLimit": 15000,
    "speedFilterCorner": 1.570796,
    "pitchRateLimit": 0.1396263,
    "pitchProportionalGain": 0.01882681,
    "pitchIntegralGain": 0.008068634,
    "pitchGainHalvingAngle": 0.1099965,
}


def checks(fmus: Path, data: Path, plots: Path) -> list[Check]:
    fmu = fmus / "fmi2" / "WindTurbine.fmu"
    folder = data.resolve() / "wind"
    return [
        *shaft_mode(fmu),
        stiff_shaft(fmu),
        energy_balance(fmu),
        *steady_states(fmu, folder, plots),
        *derived_gains(fmu),
        *calm_to_storm(fmu, plots),
        published_curve(fmu, folder / "NREL_Reference_5MW_126.csv"),
    ]


def run(fmu: Path, values: Values, duration: float, step: float, inputs: Any = None, **options: Any) -> Any:
    # FMPy prints a warning for each input that is left at its start value.
    with redirect_stdout(StringIO()):
        return simulate_fmu(
            str(fmu),
            start_values=values,
            stop_time=duration,
            output_interval=step,
            input=inputs,
            validate=False,
            **options,
        )


def wind(*points: tuple[float, float]) -> Any:
    return np.array(list(points), dtype=[("time", float), ("windSpeed", float)])


def wind_step(before: float, after: float, at: float) -> Any:
    return wind((0, before), (at, before), (at, after), (1e6, after))


def ringing(result: Any) -> tuple[float, float]:
    """The undamped frequency in Hz and the damping ratio of the decaying sine that fits the shaft's twist rate."""

    def decaying_sine(time: Any, size: float, decay: float, frequency: float) -> Any:
        return size * np.exp(-decay * time) * np.sin(frequency * time)

    rate = result["rotorSpeed"] - result["generatorSpeed"] / 97
    (_, decay, frequency), _ = curve_fit(decaying_sine, result["time"], rate, p0=[rate.min(), 1, 14])
    natural = np.hypot(decay, frequency)
    return natural / (2 * np.pi), decay / natural


def shaft_mode(fmu: Path) -> list[Check]:
    free: Values = {"externalControl": True, "windSpeed": 0, "initialRotorSpeed": 1, "initialShaftTwist": 1e-3}
    frequency, ratio = ringing(run(fmu, {"steadyStart": False, **free}, 4, 0.01))
    steady = run(fmu, {"windSpeed": 9}, 1, 1)[0]
    twisted: Values = {"windSpeed": 9, "steadyStart": False, "initialRotorSpeed": steady["rotorSpeed"]}
    twisted["initialShaftTwist"] = 1.05 * steady["shaftTwist"]
    plain, damped = (ringing(run(fmu, {**twisted, "driveTrainDamper": on}, 4, 0.01))[1] for on in (False, True))
    return [
        Check(
            "Free shaft: error in frequency", "closed form, 2.22293 Hz", abs(frequency / 2.22293 - 1) * 100, 0.1, "%"
        ),
        Check("Free shaft: error in damping ratio", "closed form, 0.05002", abs(ratio / 0.05002 - 1) * 100, 0.1, "%"),
        Check("Shaft damping ratio with the damper, at 9 m/s", "the same without", damped / plain, 3, "times", True),
    ]


def stiff_shaft(fmu: Path) -> Check:
    gust = wind_step(9, 13, 1)
    rigid = run(fmu, {"driveTrain": ONE_MASS}, 30, 0.5, gust)
    stiff = run(fmu, {"shaftStiffness": 1e4 * STIFFNESS, "shaftDampingRatio": 0.05}, 30, 0.5, gust)
    error = np.max(np.abs(stiff["power"] / rigid["power"] - 1))
    return Check("Shaft 10,000 times as stiff: error in power in a gust", "one mass", error * 100, 0.01, "%")


def energy_balance(fmu: Path) -> Check:
    result = run(fmu, {"rotorFriction": 2e4}, 40, 0.005, wind((0, 9), (5, 15), (20, 15), (25, 8), (40, 8)))
    rotor, generator = result["rotorSpeed"], result["generatorSpeed"]
    stored = (ROTOR_INERTIA * rotor**2 + GENERATOR_INERTIA * generator**2 + STIFFNESS * result["shaftTwist"] ** 2) / 2
    taken = np.trapezoid(result["aerodynamicTorque"] * rotor, result["time"])
    lost = np.trapezoid(2e4 * rotor**2 + 6.215e6 * (rotor - generator / 97) ** 2, result["time"])
    residual = taken - lost - result["energy"][-1] / 0.944 - (stored[-1] - stored[0])
    return Check("Energy unaccounted for in a gust", "conservation of energy", abs(residual) / taken * 100, 0.01, "%")


def steady_states(fmu: Path, folder: Path, plots: Path) -> list[Check]:
    """Each point is reached by the controllers, from a wind 1 m/s lower.

    The reference's wind is sheared. ROSCO's table allows for that itself; the built-in one is for a uniform wind, and
    is given the mean over the rotor, which follows from the reference's tip-speed ratio.
    """
    table = pd.read_csv(folder / "NREL5MW_Oper_Onshore_Rigid_Discon.csv", sep="\t", index_col=0).loc[5:25]
    reference = table[["BldPitch_[deg]", "RotSpeed_[rpm]", "GenPower_[kW]"]].to_numpy()
    winds = table.index.to_numpy()
    over_rotor = table["RotSpeed_[rpm]"] * np.pi / 30 * 63 * np.cos(np.radians(2.5)) / table["RtTSR_[-]"]
    rosco: Values = {"cpTableFile": str(folder / "Cp_Ct_Cq.NREL5MW.txt")}
    figure = Figure(figsize=(9, 2.6), layout="constrained")
    panels = figure.subplots(1, 3)
    found = []
    for name, rotor, speeds in (("built-in table", NREL_ROTOR, over_rotor), ("ROSCO's table", rosco, winds)):
        ends = [run(fmu, BASELINE | rotor, 400, 10, wind_step(speed - 1, speed, 10))[-1] for speed in speeds]
        ours = np.array([[np.degrees(e["pitchAngle"]), e["rotorSpeed"] * 30 / np.pi, e["power"] / 1e3] for e in ends])
        for axes, column in zip(panels, ours.T, strict=True):
            axes.plot(winds, column, label=name)
        pitch = np.abs(ours[:, 0] - reference[:, 0])
        speed, power = 100 * np.abs(ours[:, 1:] / reference[:, 1:] - 1).T
        subject, source = f"NREL 5 MW, {name},", "aeroelastic steady states, rigid blades"
        found += [
            Check(f"{subject} 5 to 25 m/s: error in pitch", source, pitch.max(), 1, "°", guard=True),
            Check(f"{subject} 5 to 25 m/s: error in rotor speed", source, speed.max(), 1.5, "%", guard=True),
            Check(f"{subject} 5 to 25 m/s: error in power", source, power.max(), 6, "%", guard=True),
            Check(f"{subject} from 8 m/s: error in power", source, power[winds >= 8].max(), 3, "%", guard=True),
            Check(f"{subject} above rated: error in power", source, power[winds > 11.4].max(), 0.1, "%"),
        ]
    for axes, column, label in zip(panels, reference.T, ["Pitch (°)", "Rotor speed (rpm)", "Power (kW)"], strict=True):
        axes.plot(winds[::4], column[::4], "ko", markersize=3, label="aeroelastic code")
        axes.set(xlabel="Wind speed (m/s)", ylabel=label)
    panels[2].legend()
    save(figure, plots / "wind-steady-states.svg")
    return found


def derived_gains(fmu: Path) -> list[Check]:
    """The default turbine scaled at the same tip speed, with mass as the cube of size."""
    overspeeds, errors = [], []
    for power in (2e4, 2e5, 1.5e6, 5e6, 15e6):
        size = np.sqrt(power / 5e6)
        values: Values = {
            "ratedPower": power,
            "rotorRadius": 63 * size,
            "ratedRotorSpeed": RATED_SPEED / size,
            "rotorInertia": ROTOR_INERTIA * size**5,
            "generatorInertia": GENERATOR_INERTIA * size**5,
            "shaftStiffness": STIFFNESS * size**3,
            "shaftDampingRatio": 0.05,
        }
        for speed in range(10, 23, 2):
            result = run(fmu, values, 60 * size, 0.2 * size, wind_step(speed, speed + 2, 0.2 * size))
            overspeeds.append(result["rotorSpeed"].max() * size / RATED_SPEED - 1)
            errors.append(abs(result["power"][-1] / power - 1))
    subject = "20 kW to 15 MW, derived gains, 2 m/s steps"
    return [
        Check(f"{subject}: overspeed", "rated speed", 100 * max(overspeeds), 15, "%"),
        Check(f"{subject}: error in settled power", "rated power", 100 * max(errors), 0.1, "%"),
    ]


def calm_to_storm(fmu: Path, plots: Path) -> list[Check]:
    rows = [(0, 0, False), (1200, 30, False), (1800, 15, True), (1810, 14.75, False), (2400, 0, False)]
    inputs = np.array(rows, dtype=[("time", float), ("windSpeed", float), ("emergencyStop", bool)])
    result = run(fmu, {}, 2600, 1, inputs)

    figure = Figure(figsize=(9, 4), layout="constrained")
    above, below = figure.subplots(2, sharex=True)
    above.plot(result["time"], result["hubWindSpeed"], label="wind (m/s)")
    above.plot(result["time"], result["rotorSpeed"] * 30 / np.pi, label="rotor (rpm)")
    above.plot(result["time"], result["power"] / 1e6, label="power (MW)")
    above.legend()
    below.step(result["time"], result["operatingState"], where="post")
    below.set_yticks(range(1, 6), STATES)
    below.set_xlabel("Time (s)")
    save(figure, plots / "wind-calm-to-storm.svg")

    subject = "Calm to storm and back, with one emergency stop"
    unsound = sum(int(np.sum(~np.isfinite(result[name]))) for name in result.dtype.names)
    unsound += int(np.sum(result["rotorSpeed"] < 0))
    return [
        Check(f"{subject}: states visited", "all five", len(set(result["operatingState"])), 5, "", True),
        Check(f"{subject}: values not finite, or rotor speeds below zero", "none", unsound, 0),
    ]


def published_curve(fmu: Path, file: Path) -> Check:
    speeds, powers = pd.read_csv(file).to_numpy()[:, :2].T
    values = {"driveTrain": POWER_CURVE, "powerCurveFile": str(file)}
    result = run(fmu, values, len(speeds), 1, wind(*enumerate(speeds)), fmi_type="ModelExchange")
    ours = np.interp(range(len(speeds)), result["time"], result["power"])
    return Check(
        "Power curve from CSV: error at its points", "NREL 5 MW curve", np.abs(ours - 1e3 * powers).max(), 1, "W"
    )
