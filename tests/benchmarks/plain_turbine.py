"""Runs turbine.c. The tables that the FMU makes as it starts are made here, by the rules on WindTurbine's page."""

import ctypes
import math
from collections.abc import Callable
from pathlib import Path

import numpy as np
from c_loop import Slave, compiled
from measure import Array, timed
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq, minimize_scalar

RADIUS, GEAR, DEGREE = 63, 97, math.pi / 180
RATED_SPEED = 12.1 * math.pi / 30 * GEAR
RATED_TORQUE = 5e6 / 0.944 / RATED_SPEED
INERTIA = 38677056 / GEAR**2 + 534.116
STATES = (
    *("rotorSpeed", "shaftTwist", "shaftTwistRate", "pitchAngle", "pitchIntegral", "filteredGeneratorSpeed"),
    *("controlTorque", "curtailmentFlag", "meanWindSpeed", "energy", "availableEnergy", "windEnergy"),
)


class Table(ctypes.Structure):
    _fields_ = [
        ("first", ctypes.c_double),
        ("spacing", ctypes.c_double),
        ("count", ctypes.c_long),
        ("values", ctypes.POINTER(ctypes.c_double)),
        ("slopes", ctypes.POINTER(ctypes.c_double)),
    ]


class Design(ctypes.Structure):
    _fields_ = [("numbers", ctypes.c_double * 5), ("tables", Table * 4)]


def power_coefficient(ratio: float, pitch: float) -> float:
    degrees = pitch / DEGREE
    inverse = 1 / (ratio + 0.08 * degrees) - 0.035 / (degrees**3 + 1)
    return 0.5176 * (116 * inverse - 0.4 * degrees - 5) * math.exp(-21 * inverse) + 0.0068 * ratio


def torque(speed: float, pitch: float, wind: float) -> float:
    """The wind's, with speed and torque on the generator's side."""
    return 0.5 * 1.225 * math.pi * RADIUS**2 * wind**3 * power_coefficient(speed / GEAR * RADIUS / wind, pitch) / speed


def first_root(function: Callable[[float], float], start: float, end: float) -> float:
    """Where a function first stops being negative; NaN if it never does."""
    points = np.linspace(start, end, 200)
    found = next((i for i, point in enumerate(points) if function(point) >= 0), None)
    if not found:
        return math.nan if found is None else start
    return float(brentq(function, points[found - 1], points[found], xtol=1e-14))


def table(points: Array, values: Array) -> Table:
    slopes = PchipInterpolator(points, values).derivative()(points)
    slopes[[0, -1]] = (np.diff(values) / np.diff(points))[[0, -1]]
    column = ctypes.c_double * len(points)
    return Table(points[0], points[1] - points[0], len(points), column(*values), column(*slopes))


def gains(pitch: float, wind: float) -> tuple[float, float]:
    """For 0.6 rad/s and a damping ratio of 0.7."""
    starts = [max(pitch + i * DEGREE / 2, 0) for i in range(-2, 2)]
    falls = [torque(RATED_SPEED, at, wind) - torque(RATED_SPEED, at + DEGREE / 2, wind) for at in starts]
    sensitivity = max(1.5 * RATED_TORQUE, max(falls) / (DEGREE / 2))
    slope = (torque(1.01 * RATED_SPEED, pitch, wind) - torque(0.99 * RATED_SPEED, pitch, wind)) / (0.02 * RATED_SPEED)
    destabilising = max(0, slope + RATED_TORQUE / RATED_SPEED)
    return (2 * 0.7 * 0.6 * INERTIA + destabilising) / sensitivity, 0.6**2 * INERTIA / sensitivity


def balancing_wind(pitch: float, near: float) -> float:
    wind = first_root(lambda trial: torque(RATED_SPEED, pitch, trial) - RATED_TORQUE, 0.8 * near, 1.5 * near)
    return near if math.isnan(wind) else wind


def steady_pitch(wind: float) -> float:
    return first_root(lambda pitch: torque(RATED_SPEED, pitch, wind) - RATED_TORQUE, math.pi / 2, 0)


def design() -> Design:
    """The steady power is left at zero: it counts only under a limit, and there is none."""
    ratio = minimize_scalar(lambda trial: -power_coefficient(trial, 0), bracket=(7, 8, 9)).x
    gain = 0.5 * 1.225 * math.pi * RADIUS**5 * power_coefficient(ratio, 0) / (ratio * GEAR) ** 3
    region_2 = GEAR * ratio * 3 / RADIUS
    rated_wind = balancing_wind(0, 11)
    pitches = np.arange(46, dtype=np.float64) * DEGREE
    wind, schedule = rated_wind, []
    for pitch in pitches:
        wind = balancing_wind(pitch, wind)
        schedule.append(gains(pitch, wind))
    winds = np.linspace(rated_wind, 3 * rated_wind, 81)
    tables = [table(pitches, column) for column in np.transpose(schedule)]
    tables += [table(winds, np.array([0, *map(steady_pitch, winds[1:])])), table(winds, np.zeros(81))]
    return Design((region_2 / 1.3, region_2, gain, rated_wind, 1e30), tuple(tables))


class PlainTurbine:
    """Starts where the FMU does. A call gives the seconds that a step took, and leaves the energy."""

    def __init__(self, scratch: Path, wind: Array, step: float) -> None:
        fmu = Slave(scratch, "WindTurbine", {"windSpeed": wind[0]})
        self.start = np.array([fmu.get(name) for name in STATES])
        self.simulate = compiled("turbine", scratch).simulate
        self.design, self.wind, self.step = design(), wind, ctypes.c_double(step)
        self.energy = math.nan

    def __call__(self) -> float:
        state, steps = self.start.copy(), len(self.wind)
        arguments = (ctypes.byref(self.design), state.ctypes, self.wind.ctypes, ctypes.c_long(steps), self.step)
        seconds = timed(lambda: self.simulate(*arguments))
        self.energy = state[STATES.index("energy")]
        return seconds / steps
