"""The converter beside EPRI's OpenDER, and Grid beside a linear system that SciPy solves."""

import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from check import Check
from fmpy import simulate_fmu
from matplotlib.figure import Figure
from opender import DER, DER_PV
from plotting import save
from scipy import signal

Values = dict[str, Any]
Stage = tuple[float, float, float]
"""A duration in s, with its voltage in per unit and its frequency in Hz."""

RATED = 100e3
STEP = 0.01
VOLT_VAR, TRIPPED = 3, 2
AVAILABLE, LIMIT = 0.8, 0.5
NOMINAL: Stage = (1, 1, 60)
OPEN_DER = "OpenDER 2.2, without the lag of its current loop"
ARRAY: Values = {"inverterRatedPower": RATED, "converterRating": RATED}


def checks(fmus: Path, data: Path, plots: Path) -> list[Check]:
    logging.disable(logging.WARNING)
    array = fmus / "fmi2" / "PvArray.fmu"
    return [*support(array, plots), trips(array), return_to_service(array), *swing(fmus / "fmi2" / "Grid.fmu", plots)]


def ours(fmu: Path, values: Values, stages: Sequence[Stage], step: float) -> Any:
    """One row for the end of each step."""
    rows = []
    time = 0.0
    for duration, voltage, frequency in stages:
        rows += [(time, voltage, frequency), (time + duration, voltage, frequency)]
        time += duration
    inputs = np.array(rows, dtype=[("time", float), ("gridVoltage", float), ("gridFrequency", float)])
    return simulate_fmu(
        str(fmu), start_values=ARRAY | values, stop_time=time, output_interval=step, input=inputs, validate=False
    )[1:]


def theirs(settings: Values, available: float, stages: Sequence[Stage], step: float) -> Any:
    DER.t_s = step
    der = DER_PV()
    for name, value in (settings | {"NP_INV_DELAY": 0}).items():
        setattr(der.der_file, name, value)
    rows = []
    for duration, voltage, frequency in stages:
        for _ in range(round(duration / step)):
            der.update_der_input(v_pu=voltage, f=frequency, p_dc_w=available * RATED)
            der.run()
            rows.append((der.p_out_w, der.q_out_var, der.der_status == "Trip"))
    return np.array(rows, dtype=[("power", float), ("reactivePower", float), ("tripped", bool)])


def support(fmu: Path, plots: Path) -> list[Check]:
    """Each function through a staircase over its whole curve, compared at every step."""
    voltages = [0.97, 0.95, 0.92, 0.90, 1.0, 1.03, 1.05, 1.08, 1.09]
    frequencies = [60.02, 60.2, 60.6, 61.0, 60.0, 59.98, 59.8, 59.4, 58.8]
    cases: list[tuple[str, str, Values, Values, float, list[Stage]]] = [
        (
            "Volt-var",
            "reactivePower",
            {"reactiveMode": VOLT_VAR, "powerLimit": AVAILABLE * RATED},
            {"QV_MODE_ENABLE": True},
            AVAILABLE,
            [(15, voltage, 60) for voltage in voltages],
        ),
        (
            "Volt-watt",
            "power",
            {"voltWatt": True},
            {"PV_MODE_ENABLE": True},
            1,
            [(25, voltage, 60) for voltage in (1.05, 1.07, 1.09, 1.099, 1.08, 1.0)],
        ),
        (
            "Frequency droop",
            "power",
            {"powerLimit": LIMIT * RATED},
            {"AP_LIMIT_ENABLE": True, "AP_LIMIT": LIMIT},
            1,
            [(15, 1, frequency) for frequency in frequencies],
        ),
    ]
    figure = Figure(figsize=(7, 5.5), layout="constrained")
    results = []
    for axes, (name, output, values, settings, available, stages) in zip(figure.subplots(3), cases, strict=True):
        own = ours(fmu, values, [NOMINAL, *stages], STEP)
        other = theirs(settings, available, [NOMINAL, *stages], STEP)[output] / RATED
        axes.plot(own["time"][::50], own[output][::50] / RATED, label="HRES")
        axes.plot(own["time"][::200], other[::200], ".", label="OpenDER")
        axes.set(ylabel=f"{name} (pu)")
        worst = 100 * np.abs(own[output] / RATED - other).max()
        results.append(Check(f"{name} through a staircase: largest difference", OPEN_DER, worst, 0.25, "% of rating"))
    figure.axes[0].legend()
    figure.axes[-1].set(xlabel="Time (s)")
    save(figure, plots / "grid-support-beside-opender.svg")
    return results


def trips(fmu: Path) -> Check:
    faults: list[Stage] = [(0.3, 1.21, 60), (14, 1.11, 60), (22, 0.87, 60), (3, 0.49, 60)]
    faults += [(0.3, 1, 62.1), (302, 1, 61.3), (302, 1, 58.4), (0.3, 1, 56.4)]
    worst = 0
    for fault in faults:
        step = STEP if fault[0] < 30 else 0.25
        own = np.flatnonzero(ours(fmu, {}, [NOMINAL, fault], step)["converterState"] == TRIPPED)[0]
        other = np.flatnonzero(theirs({}, 1, [NOMINAL, fault], step)["tripped"])[0]
        worst = max(worst, abs(own - other))
    return Check(
        "All eight trip times, at steps of 10 ms (0.25 s for 300 s): largest difference", OPEN_DER, worst, 1, "steps"
    )


def return_to_service(fmu: Path) -> Check:
    stages: list[Stage] = [NOMINAL, (3, 0.4, 60), (100, 0.9, 60), (700, 1, 60)]
    own = ours(fmu, {}, stages, 0.25)
    difference = np.abs(own["power"] - theirs({}, 1, stages, 0.25)["power"])[own["time"] > 4]
    return Check(
        "Return to service after a trip: largest difference",
        OPEN_DER,
        100 * difference.max() / RATED,
        0.25,
        "% of rating",
    )


def swing(fmu: Path, plots: Path) -> list[Check]:
    """The default system after a load step of 5 %."""
    inertia, damping, gain, lag, fast, load = 4, 1, 20, 8, 0.3, 0.05
    inputs = np.array(
        [(0, 0), (1, 0), (1, load * 1e9), (61, load * 1e9)], dtype=[("time", float), ("loadChange", float)]
    )
    result = simulate_fmu(str(fmu), stop_time=61, output_interval=STEP, input=inputs, validate=False)
    result = result[result["time"] > 1 + STEP / 2]
    deviation = result["frequency"] - 60
    denominator = np.polyadd(np.polymul([2 * inertia, damping], [lag, 1]), [gain * fast * lag, gain])
    time, exact = signal.step(([-60 * load * lag, -60 * load], denominator), T=np.arange(len(result) + 1) * STEP)

    figure = Figure(figsize=(7, 2.8), layout="constrained")
    axes = figure.subplots()
    axes.plot(time[1::20], 60 + deviation[::20], label="Grid")
    axes.plot(time[::100], 60 + exact[::100], ".", label="Transfer function")
    axes.set(xlabel="Time after the load step (s)", ylabel="Frequency (Hz)")
    axes.legend()
    save(figure, plots / "grid-load-step.svg")

    # The parabola through the first three points gives the slope at the step itself.
    slope = (4 * deviation[0] - deviation[1]) / (2 * STEP)
    figures = [
        ("initial slope", slope, -60 * load / (2 * inertia), "closed form"),
        ("nadir", deviation.min(), exact.min(), "step response of the transfer function, by SciPy"),
        ("settled value", deviation[-1], -60 * load / (gain + damping), "closed form"),
    ]
    return [
        Check(f"Frequency after a load step: error of the {name}", source, 100 * abs(own / expected - 1), 0.5, "%")
        for name, own, expected, source in figures
    ]
