"""The flexible turbine beside closed forms, and beside runs of the aeroelastic codes FAST and OpenFAST."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import rainflow
from check import Check
from fmpy import extract, instantiate_fmu, read_model_description
from fmpy.simulation import apply_start_values
from matplotlib.figure import Figure
from plotting import save
from scipy.optimize import curve_fit
from wind import BASELINE, GENERATOR_INERTIA, NREL_ROTOR, ROTOR_INERTIA, STIFFNESS, Values, run, wind_step

ROOT = Path(__file__).resolve().parents[2]
RPM = np.pi / 30
TWO_MASS = 3
FLEXIBLE: Values = {"driveTrain": 4, **NREL_ROTOR}
STILL_AIR: Values = {**FLEXIBLE, "externalControl": True, "airDensity": 0, "steadyStart": False}
RIGID_TOWER: Values = {"towerFrequency": 5, "towerDampingRatio": 0.7}
MOVING = [
    *("shaftTwist", "bladeTipDeflection", "bladeEdgeDeflection", "towerTopDisplacement"),
    *("shaftTwistRate", "bladeFlapRate", "bladeEdgeRate", "towerTopVelocity"),
]


def checks(fmus: Path, data: Path, plots: Path) -> list[Check]:
    fmu = fmus / "fmi2" / "WindTurbine.fmu"
    folder = data.resolve() / "wind"
    figure = Figure(figsize=(9, 7), layout="constrained")
    axes = figure.subplots(3)
    found = [
        *still_air(fmu, folder),
        *release(fmu, folder, axes[0], axes[1]),
        *grid_loss(fmu, folder, axes[2]),
        *spar(fmu, folder),
        *thrust(fmu, folder),
        stiff(fmu),
        energy(fmu),
    ]
    axes[0].legend()
    axes[2].set_xlabel("Time (s)")
    save(figure, plots / "loads-beside-fast.svg")
    return found


def off(ours: Any, reference: Any) -> float:
    """The largest relative error, in per cent."""
    return float(100 * np.max(np.abs(np.asarray(ours) / np.asarray(reference) - 1)))


def equivalent_load(series: Any, duration: float) -> float:
    """At 1 Hz, with a Wöhler exponent of 4."""
    return float((sum(count * size**4 for size, count in rainflow.count_cycles(series)) / duration) ** 0.25)


def ringing(time: Any, series: Any, guess: float) -> tuple[float, float]:
    """The frequency in Hz and the damping ratio of a decaying sine on a cubic."""

    def shape(t: Any, decay: float, frequency: float) -> Any:
        phase = 2 * np.pi * frequency * t
        basis = np.column_stack(
            [np.exp(-decay * t) * np.cos(phase), np.exp(-decay * t) * np.sin(phase), np.vander(t, 4)]
        )
        return basis @ np.linalg.lstsq(basis, series)[0]

    (decay, frequency), _ = curve_fit(shape, time - time[0], series, p0=[0.2, guess])
    return frequency, decay / np.hypot(decay, 2 * np.pi * frequency)


def signals(**columns: Any) -> Any:
    return np.rec.fromarrays(list(columns.values()), dtype=[(name, float) for name in columns])


def natural_frequencies(fmu: Path, values: Values) -> Any:
    """In Hz, from the derivatives that Model Exchange gives near the start."""
    description = read_model_description(str(fmu), validate=False)
    with tempfile.TemporaryDirectory() as folder:
        instance = instantiate_fmu(extract(str(fmu), folder), description, "ModelExchange")
        instance.setupExperiment()
        apply_start_values(instance, description, values)
        instance.enterInitializationMode()
        instance.exitInitializationMode()
        instance.newDiscreteStates()
        instance.enterContinuousTimeMode()
        references = {variable.name: variable.valueReference for variable in description.modelVariables}
        rates = [references[f"der({name})"] for name in MOVING]
        start = np.array(instance.getReal(rates))
        columns = []
        for name in MOVING:
            instance.setReal([references[name]], [1e-6])
            columns.append((instance.getReal(rates) - start) / 1e-6)
            instance.setReal([references[name]], [0])
        instance.freeInstance()
    poles = np.linalg.eigvals(np.column_stack(columns))
    return np.sort(np.abs(poles[poles.imag > 0])) / (2 * np.pi)


def collective_modes(file: Path) -> Any:
    """In Hz: the modes of OpenFAST's linearisation in which tower, shaft and all blades alike take most part."""
    lines = file.read_text().splitlines()
    first = lines.index("A: 30 x 30") + 1
    to_collective = np.eye(15)
    for blades in (6, 9, 12):
        to_collective[blades : blades + 3, blades : blades + 3] = [[1, 1, 1], [2, -1, -1], [0, 1, -1]]
    both = np.kron(np.eye(2), to_collective)
    poles, shapes = np.linalg.eig(both @ np.loadtxt(lines[first : first + 30]) @ np.linalg.inv(both))
    shares = np.abs(shapes * np.linalg.inv(shapes).T)[:15, poles.imag > 0]
    tower, shaft, flap, edge = 0, 5, 6, 9
    leading = np.argsort(shares[[tower, shaft, flap, edge]].sum(axis=0))[-4:]
    return np.sort(np.abs(poles[poles.imag > 0][leading])) / (2 * np.pi)


def still_air(fmu: Path, folder: Path) -> list[Check]:
    turning = {**STILL_AIR, "initialRotorSpeed": 12.1 * RPM}
    locked = natural_frequencies(fmu, {**STILL_AIR, "generatorInertia": 1e9})
    ours = [
        natural_frequencies(fmu, STILL_AIR),
        locked,
        natural_frequencies(fmu, turning),
        natural_frequencies(fmu, {**turning, "pitchDemand": np.radians(20)}),
    ]
    expected = [
        [0.3253, 0.6974, 1.7354, 3.7669],
        [0.3253, 0.6175, 0.7098, 3.5272],
        [0.3256, 0.7491, 1.7426, 3.7834],
        [0.3258, 0.7801, 1.6882, 3.4423],
    ]
    return [
        Check(
            "Four modes in still air, at rest, locked, at 12.1 rpm and pitched by 20°: error in frequency",
            "the same equations in a separate program",
            off(ours, expected),
            0.2,
            "%",
        ),
        Check(
            "Four modes, parked: error in frequency",
            "OpenFAST's linearisation, 15 coordinates",
            off(locked, collective_modes(folder / "NREL5MW_parked.lin")),
            5,
            "%",
        ),
    ]


def short_tower(folder: Path) -> Values:
    """What `hres turbine` finds for the tower of the release case, which bends from 10 m up and has no drag."""
    with tempfile.TemporaryDirectory() as scratch:
        deck = shutil.copytree(folder / "openfast", Path(scratch, "deck"), copy_function=shutil.copyfile)
        for module, key, value in (("ElastoDyn", b"TowerBsHt", b"10"), ("AeroDyn15", b"TwrAero", b"False")):
            file = deck / "5MW_Baseline" / f"NRELOffshrBsline5MW_Onshore_{module}.dat"
            file.write_bytes(re.sub(rb"\S+( +" + key + b")", value + rb" \1", file.read_bytes(), count=1))
        command = [str(ROOT / "hres"), "turbine", str(deck / "Test18.fst"), "--out", scratch]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        preset = Path(scratch, "turbine.yaml").read_text()
    return {name: float(number) for name, number in re.findall(r"^  (tower\w+): (\S+)", preset, re.MULTILINE)}


def release(fmu: Path, folder: Path, shaft_axes: Any, tower_axes: Any) -> list[Check]:
    """The turbine is let go at 10 rpm in a sheared wind, with nothing bent or twisted."""
    reference = pd.read_csv(folder / "NREL5MW_release_8mps.csv")
    start = {"steadyStart": False, "initialRotorSpeed": 10 * RPM, "windSpeed": 8, "rotorShearExponent": 0.2}
    result = run(fmu, {**FLEXIBLE, **BASELINE, **short_tower(folder), **start}, 50, 0.01)
    time = result["time"]
    found = []
    for part, output, column, guess, axes in (
        ("shaft torque", "shaftTorque", "RotTorq [kN.m]", 1.7, shaft_axes),
        ("tower moment", "towerBaseMoment", "TwrBsMyt [kN.m]", 0.4, tower_axes),
    ):
        ours, theirs = result[output] / 1e3, reference[column].to_numpy()
        shown = time <= 15 / guess
        axes.plot(time[shown], theirs[shown] / 1e3, label="FAST")
        axes.plot(time[shown], ours[shown] / 1e3, "--", label="flexible")
        axes.set_ylabel(f"Release: {part} (MN·m)")
        fitted = (time >= 2) & (time <= 2 + 10 / guess)
        (frequency, damping), expected = (ringing(time[fitted], each[fitted], guess) for each in (ours, theirs))
        subject, source = f"Release at 8 m/s, {part}: error in", "OpenFAST 2.2"
        found += [
            Check(f"{subject} frequency", source, off(frequency, expected[0]), 3, "%"),
            Check(f"{subject} peak", source, off(ours.max(), theirs.max()), 5, "%"),
            Check(
                f"{subject} equivalent load",
                source,
                off(equivalent_load(ours, 50), equivalent_load(theirs, 50)),
                5,
                "%",
            ),
            Check(f"{subject} damping ratio", source, off(damping, expected[1]), 30, "%", guard=True),
        ]
    power = off(result["power"][-1000:].mean() / 1e3, reference["GenPwr [kW]"][-1000:].mean())
    return [*found, Check("Release at 8 m/s: error in settled power", "OpenFAST 2.2", power, 6, "%", guard=True)]


def played_loss(fmu: Path, reference: pd.DataFrame, start: float) -> Any:
    """The shaft torque in kN·m at the reference's times. Pitch and torque are played, from a start in equilibrium."""
    played = reference[reference["Time [s]"] >= start]
    inputs = signals(
        time=played["Time [s]"] - start,
        windSpeed=0.992 * played["WindVxi [m/s]"] - played["HubVelocity [m/s]"],
        pitchDemand=np.radians(played["BldPitch1 [deg]"]),
        generatorTorqueDemand=1e3 * played["GenTq [kN.m]"],
    )
    loss = int(np.argmax(inputs["generatorTorqueDemand"] == 0))
    inputs = np.insert(inputs, loss, inputs[loss - 1])
    inputs["generatorTorqueDemand"][loss] = 0
    values = {**FLEXIBLE, **RIGID_TOWER, "externalControl": True, "pitchTimeConstant": 0.005, "pitchRateLimit": 1}
    # The first demand is the one that holds the rotor at the reference's speed.
    turning = {"steadyStart": False, "initialRotorSpeed": played["GenSpeed [rpm]"].iloc[0] * RPM / 97}
    inputs["generatorTorqueDemand"][0] = run(fmu, values | turning, 0.01, 0.01, inputs)["aerodynamicTorque"][0] / 97
    result = run(fmu, values, 80 - start, 0.01, inputs)
    return np.interp(reference["Time [s]"] - start, result["time"], result["shaftTorque"] / 1e3)


def grid_loss(fmu: Path, folder: Path, axes: Any) -> list[Check]:
    """The floater's speed has only three digits, and shakes the shaft before the loss. So the start matters."""
    reference = pd.read_csv(folder / "NREL5MW_grid_loss_1.csv").query("`Time [s]` <= 80")
    time, theirs = reference["Time [s]"].to_numpy() - 60, reference["RotTorq [kN.m]"].to_numpy()
    ours, *earlier = (played_loss(fmu, reference, start) for start in range(55, 29, -5))
    after, first = time >= 0, (time >= 0) & (time <= 0.6)
    shown = (time >= -1) & (time <= 10)
    axes.plot(time[shown], theirs[shown] / 1e3)
    axes.plot(time[shown], ours[shown] / 1e3, "--")
    axes.set_ylabel("Grid loss: shaft torque (MN·m)")
    fitted = (time >= 0.1) & (time <= 3)
    (frequency, damping), expected = (ringing(time[fitted], each[fitted], 1.7) for each in (ours, theirs))
    load = off(equivalent_load(ours[after], 20), equivalent_load(theirs[after], 20))
    worst = off([each[first].min() for each in earlier], theirs[first].min())
    subject, source = "Grid loss, shaft torque: error in", "FAST 6.10"
    return [
        Check(f"{subject} the first reversal", source, off(ours[first].min(), theirs[first].min()), 5, "%"),
        Check(f"{subject} the same, at worst, if begun 10 to 30 s before, not 5 s", source, worst, 7, "%", guard=True),
        Check(f"{subject} frequency", source, off(frequency, expected[0]), 3, "%", guard=True),
        Check(f"{subject} equivalent load", source, load, 15, "%", guard=True),
        Check(f"{subject} damping ratio", source, off(damping, expected[1]), 50, "%", guard=True),
    ]


def spar(fmu: Path, folder: Path) -> list[Check]:
    """The floater's motion is taken off the wind, so the lags behind a hub's wind smooth that too, as they should not.

    The turbulence is the normal model's of category B, which is what the reference's wind was drawn from.
    """
    reference = pd.read_csv(folder / "NREL5MW_spar_12mps.csv")
    measured, theirs = reference["WindVxi [m/s]"], reference["RotTorq [kN.m]"].to_numpy()[100:]
    values = {
        **FLEXIBLE,
        **BASELINE,
        **RIGID_TOWER,
        "constantTorque": True,
        "overspeedLimit": 1.5,
        "pitchProportionalGain": 0.006275604,
        "pitchIntegralGain": 0.0008965149,
        "rotorShearExponent": 0.14,
        "turbulenceIntensity": 0.14 * (0.75 + 5.6 / 12),
    }
    found = []
    for label, wind, averaging in (("the mean wind", measured.mean(), False), ("the hub's wind", measured, True)):
        inputs = signals(time=reference["Time [s]"] - 60, windSpeed=wind - reference["HubVelocity [m/s]"])
        seeds = [{**values, "rotorAveraging": averaging, "turbulenceSeed": seed} for seed in range(1, 13)]
        runs = [run(fmu, each, 600, 0.1, inputs, output=["shaftTorque"])["shaftTorque"][100:] / 1e3 for each in seeds]
        load = off(np.mean([equivalent_load(each, 590) for each in runs]), equivalent_load(theirs, 590))
        vibration = off(np.mean([fast_deviation(each) for each in runs]), fast_deviation(theirs))
        subject, source = (
            f"Turbulent spar from {label}, shaft torque, mean of 12 seeds: error in",
            "FAST 7.02, one seed",
        )
        found += [
            Check(f"{subject} equivalent load", source, load, 25 if averaging else 15, "%", guard=averaging),
            Check(f"{subject} the deviation above 0.45 Hz", source, vibration, 25, "%", guard=True),
        ]
    return found


def fast_deviation(series: Any) -> float:
    """Of the part above 0.45 Hz, in a series at 10 Hz."""
    spectrum = np.fft.rfft(series - np.linspace(series[0], series[-1], len(series)))
    spectrum[np.fft.rfftfreq(len(series), 0.1) < 0.45] = 0
    return float(np.fft.irfft(spectrum).std())


def thrust(fmu: Path, folder: Path) -> list[Check]:
    table = pd.read_csv(folder / "NREL5MW_Oper_Onshore_Rigid_Discon.csv", sep="\t", index_col=0).loc[5:25]
    found = []
    for label, rotor, bound in (("the built-in table", NREL_ROTOR, 6), ("the formula's estimate", {}, 30)):
        values = [{**BASELINE, **rotor, "windSpeed": speed} for speed in table.index[::4]]
        ours = [run(fmu, each, 1, 1, output=["thrust"])["thrust"][-1] / 1e3 for each in values]
        error = off(ours, table["RtAeroFxh_[kN]"][::4])
        subject = f"Steady thrust from 5 to 25 m/s, by {label}: largest error"
        found.append(Check(subject, "aeroelastic steady states, rigid blades", error, bound, "%", guard=True))
    return found


def stiff(fmu: Path) -> Check:
    gust = wind_step(9, 13, 1)
    frequencies = dict.fromkeys(("bladeFlapFrequency", "bladeEdgeFrequency", "towerFrequency"), 100)
    ours = run(fmu, {**FLEXIBLE, **frequencies}, 20, 0.05, gust)
    rigid = run(fmu, {**FLEXIBLE, "driveTrain": TWO_MASS}, 20, 0.05, gust)
    error = max(off(ours[name], rigid[name]) for name in ("power", "shaftTorque", "rotorSpeed"))
    return Check(
        "Blades and tower at 100 Hz, in a gust: error in power, speed and shaft torque", "twoMass", error, 0.1, "%"
    )


def energy(fmu: Path) -> Check:
    """The masses and stiffnesses are the NREL 5 MW turbine's, in SI."""
    dampings = ("shaftDamping", "bladeFlapDampingRatio", "bladeEdgeDampingRatio", "towerDampingRatio")
    values = {**STILL_AIR, **dict.fromkeys(dampings, 0), "topMassOffsetShare": 0, "initialShaftTwist": 4e-3}
    pitch = np.radians(20)
    names = [*MOVING, "rotorSpeed"]
    result = run(fmu, {**values, "pitchDemand": pitch}, 60, 0.02, output=names, relative_tolerance=1e-9)
    twist, f, e, x, twist_rate, df, de, dx, hub = (result[name] for name in names)
    s, c = np.sin(pitch + 0.16823), np.cos(pitch + 0.16823)
    kinetic = (
        (ROTOR_INERTIA * hub**2 + 97**2 * GENERATOR_INERTIA * (hub - twist_rate) ** 2) / 2
        + (2774.98 * df**2 + 4292.34 * de**2 + 437_103 * dx**2) / 2
        + hub * (284_842 * s * df + 379_595 * c * de)
        + 1.04445 * dx * (6461.9 * c * df - 9195.1 * s * de)
    )
    total = kinetic + (STIFFNESS * twist**2 + 50_094.5 * f**2 + 200_466 * e**2 + 1_846_600 * x**2) / 2
    subject = "A minute of ringing with no air and no damping: largest change of energy"
    return Check(subject, "conservation of energy", off(total, total[0]), 0.01, "%")
