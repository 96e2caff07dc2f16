"""PvArray's closed-form steps beside its own equations under a stiff solver."""

import numpy as np
import pytest
from fmpy import simulate_fmu

COUNTERS = ["energy", "availableEnergy", "clippedEnergy", "solarEnergy"]
TRACKING = {"ideal": 1, "perturbAndObserve": 2, "incrementalConductance": 3, "externalVoltage": 4}


@pytest.mark.parametrize("tracking", TRACKING)
def test_model_exchange_agrees_with_co_simulation_through_cloud_clipping_and_a_limit(fmus, tracking):
    held = [(0, 300, 1e30), (20, 1100, 1e30), (60, 1100, 2e5), (80, 0, 2e5), (100, 700, 1e30)]
    ends = [row[0] for row in held[1:]] + [120]
    rows = [(time, *row[1:]) for row, end in zip(held, ends, strict=True) for time in (row[0], end)]
    weather = np.array(rows, dtype=[("time", float), ("irradiance", float), ("powerLimit", float)])
    values = {"tracking": TRACKING[tracking], "trackerSampleTime": 0.37, "thermalTimeConstant": 100, "dcAcRatio": 1.3}

    def run(kind):
        file = str(fmus / "fmi2" / "PvArray.fmu")
        options = {"stop_time": 120, "output_interval": 10, "relative_tolerance": 1e-8}
        return simulate_fmu(file, fmi_type=kind, start_values=values, input=weather, **options)[-1]

    exchange = run("ModelExchange")
    stepped = run("CoSimulation")

    assert stepped["clippedEnergy"] > 0
    assert stepped["cellTemperature"] == pytest.approx(exchange["cellTemperature"], abs=1e-3)
    for name in COUNTERS:
        assert stepped[name] == pytest.approx(exchange[name], abs=1e-4 * exchange["energy"]), name
