"""Storage against SciPy on the published equations, and against itself at other steps and in Model Exchange."""

from collections.abc import Callable
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from check import Check
from fmpy import simulate_fmu
from matplotlib.figure import Figure
from numpy.typing import NDArray
from plotting import save
from scipy.integrate import solve_ivp

Vector = NDArray[np.float64]
Rates = Callable[[Vector, float], list[float]]

HOUR = 3600.0
# One an hour, in W. The store fills within the first and the fifth hour, and empties within the third.
DEMANDS = [-1.2e6, 4e5, 1.5e6, -3e5, -1.5e6, 0.0, 7e5]
COUNTERS = ["chargedEnergy", "dischargedEnergy"]
LEAK = 2e-6

# The FMU's start values.
CAPACITY = 1500 * 3.6e6
FLOOR = 200 / 1500
EFFICIENCY = 0.95
CELL_CHARGE = 100 * HOUR
LEVELS = np.linspace(0, 1, 11)
VOLTAGES = np.array([3.0, 3.45, 3.55, 3.61, 3.66, 3.72, 3.81, 3.9, 3.98, 4.07, 4.18])
CELLS = CAPACITY / (CELL_CHARGE * float(np.trapezoid(VOLTAGES, LEVELS)))
AMBIENT = 298.15


def energy_rates(state: Vector, demand: float) -> list[float]:
    """Rates of the state of charge and the two counters."""
    level = state[0]
    charge = max(0.0, -demand)
    discharge = max(0.0, demand) if level > FLOOR else 0.0
    if level >= 1:
        charge = min(charge, LEAK * CAPACITY / EFFICIENCY)
    return [-LEAK * level + (EFFICIENCY * charge - discharge / EFFICIENCY) / CAPACITY, charge, discharge]


def circuit_rates(state: Vector, demand: float) -> list[float]:
    """The same, then those of the two branch voltages and the temperature."""
    level, _, _, first, second, temperature = state
    factor = np.exp(-0.02 * (temperature - AMBIENT))
    series = 5e-4 * factor
    open_circuit = np.interp(level, LEVELS, VOLTAGES)
    source = open_circuit - first - second
    current = (source - np.sqrt(source**2 - 4 * series * demand / CELLS)) / (2 * series)
    lowest = max((source - 4.2) / series, -LEAK * CELL_CHARGE if level >= 1 else -200)
    current = np.clip(current, lowest, 200 if level > FLOOR else 0)
    voltage = source - series * current
    power = CELLS * voltage * current
    heat = current * (open_circuit - voltage) + LEAK * level * CELL_CHARGE * open_circuit
    return [
        -LEAK * level - current / CELL_CHARGE,
        max(0.0, -power),
        max(0.0, power),
        (2e-4 * factor * current - first) / 10,
        (3e-4 * factor * current - second) / 200,
        (heat - (temperature - AMBIENT)) / 2000,
    ]


def integrate(rates: Rates, start: list[float]) -> Vector:
    """The states at each full hour, one row each."""
    rows = [np.array(start)]
    tolerances = np.array([1e-11, 1e-2, 1e-2, 1e-9, 1e-9, 1e-7])[: len(start)]
    for demand in DEMANDS:
        solution = solve_ivp(
            lambda _, state, held=demand: rates(state, held), (0, HOUR), rows[-1], rtol=1e-10, atol=tolerances
        )
        rows.append(solution.y[:, -1])
    return np.array(rows)


def simulate(fmu: Path, model: int, step: float, interface: str = "CoSimulation") -> Any:
    hours = pairwise(HOUR * np.arange(len(DEMANDS) + 1))
    points = [(time, demand, AMBIENT) for span, demand in zip(hours, DEMANDS, strict=True) for time in span]
    return simulate_fmu(
        str(fmu),
        fmi_type=interface,
        stop_time=HOUR * len(DEMANDS),
        output_interval=step,
        relative_tolerance=1e-8,
        record_events=False,
        start_values={"model": model, "selfDischargeRate": LEAK},
        input=np.array(points, dtype=[("time", float), ("powerDemand", float), ("ambientTemperature", float)]),
        output=[*COUNTERS, "energy", "lossEnergy", "storedEnergy", "stateOfCharge"],
    )


def difference(result: Any, expected: Any) -> float:
    """The larger relative difference of the two counters at the end."""
    return max(float(abs(result[name][-1] / value - 1)) for name, value in zip(COUNTERS, expected, strict=True))


def imbalance(result: Any) -> float:
    residual = result["energy"] + result["lossEnergy"] + (result["storedEnergy"] - result["storedEnergy"][0])
    return float(np.abs(residual).max() / sum(result[name][-1] for name in COUNTERS))


def checks(fmus: Path, data: Path, plots: Path) -> list[Check]:
    fmu = fmus / "fmi2" / "Storage.fmu"
    figure = Figure(figsize=(8, 3), layout="constrained")
    models = [
        ("energy", energy_rates, [0.5, 0, 0], 1e-7, 1e-11),
        ("equivalentCircuit", circuit_rates, [0.5, 0, 0, 0, 0, AMBIENT], 1e-4, 5e-3),
    ]
    found = []
    for number, (name, rates, start, solver_bound, step_bound) in enumerate(models, start=1):
        reference = integrate(rates, start)
        fine = simulate(fmu, number, 1)
        coarse = simulate(fmu, number, HOUR)
        solved = simulate(fmu, number, HOUR, "ModelExchange")
        subject = f"Storage `{name}`, seven hours that fill and empty it"
        found += [
            Check(
                f"{subject}: energy in and out at 1 h steps",
                "SciPy's solve_ivp on the same equations",
                difference(coarse, reference[-1, 1:3]),
                solver_bound,
            ),
            Check(
                f"{subject}: energy in and out at 1 h steps",
                "the same at 1 s steps",
                difference(coarse, [fine[counter][-1] for counter in COUNTERS]),
                step_bound,
            ),
            Check(
                f"{subject}: Model Exchange under CVODE",
                "Co-Simulation",
                difference(solved, [coarse[counter][-1] for counter in COUNTERS]),
                1e-4,
            ),
            Check(f"{subject}: imbalance over throughput, 1 s steps", "conservation of energy", imbalance(fine), 1e-12),
        ]
        axes = figure.add_subplot(1, 2, number, title=name, xlabel="Time (h)", ylabel="State of charge")
        axes.plot(fine["time"][::60] / HOUR, fine["stateOfCharge"][::60], label="FMU, 1 s steps")
        axes.plot(coarse["time"] / HOUR, coarse["stateOfCharge"], "o", fillstyle="none", label="FMU, 1 h steps")
        axes.plot(reference[:, 0], "k+", label="SciPy")
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    save(figure, plots / "storage.svg")
    return found
