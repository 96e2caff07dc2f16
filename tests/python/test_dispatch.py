"""The components with memory give the same results in FMPy's Model Exchange (CVODE) as in Co-Simulation."""

from itertools import pairwise

import numpy as np
import pytest
from fmpy import simulate_fmu

HOLD = 600.0
STEP = 60.0
STORE = {"availableChargePower": 2e5, "availableDischargePower": 2e5}
PAIR = {f"{name}{member}": power for name, power in STORE.items() for member in (1, 2)}

# The FMU, its settings, inputs that change every HOLD seconds, and the outputs to compare.
CASES = {
    "ramp": (
        "Dispatch",
        {"strategy": 4, "dispatchInterval": STEP, "rampRateLimit": 500, "stateOfCharge": 0.4, **STORE},
        {"availableWindPower": [1e5, 6e5, 6e5, 2e5, 3e5]},
        ["gridPower", "storagePowerDemand", "curtailedPower"],
    ),
    "cycle": (
        "Dispatch",
        {"strategy": 7, "availableGeneratorPower": 5e5, "minimumGeneratorPower": 1.5e5, **STORE},
        {"loadPower": [1e5, 4e5, 1e5, 1e5, 1e5], "stateOfCharge": [0.3, 0.3, 0.5, 0.9, 0.7]},
        ["generatorPowerDemand", "storagePowerDemand"],
    ),
    "timeScale": (
        "Junction",
        {"sharing": 2, "sharingTime": 200, **PAIR},
        {"powerDemand": [0, 1e5, -3e5, 0, 2e5]},
        ["powerDemand1", "powerDemand2"],
    ),
    "generator": (
        "Generator",
        {"minimumRunTime": 1000},
        {"powerDemand": [0, 1e5, 0, 0, 6e5]},
        ["energy", "dumpedEnergy", "fuelVolume", "runningTime", "starts"],
    ),
}


def held(inputs):
    rows = list(zip(*inputs.values(), strict=True))
    spans = pairwise(HOLD * np.arange(len(rows) + 1))
    points = [(time, *row) for span, row in zip(spans, rows, strict=True) for time in span]
    return np.array(points, dtype=[(name, float) for name in ["time", *inputs]])


@pytest.mark.parametrize("case", CASES)
def test_model_exchange_agrees_with_co_simulation(fmus, case):
    name, settings, inputs, outputs = CASES[case]
    signals = held(inputs)
    stepped, solved = (
        simulate_fmu(
            str(fmus / "fmi2" / f"{name}.fmu"),
            fmi_type=interface,
            stop_time=signals["time"][-1],
            output_interval=STEP / 2,
            relative_tolerance=1e-8,
            start_values=settings,
            input=signals,
            output=outputs,
        )
        for interface in ("CoSimulation", "ModelExchange")
    )
    # Between the events, where a value has one meaning.
    times = np.arange(STEP / 2, signals["time"][-1], STEP)
    for output in outputs:
        expected = np.interp(times, stepped["time"], stepped[output])
        assert np.ptp(expected) > 0, output
        actual = np.interp(times, solved["time"], solved[output])
        np.testing.assert_allclose(actual, expected, rtol=0, atol=1e-4 * np.abs(expected).max(), err_msg=output)
