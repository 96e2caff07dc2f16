"""WindTurbine in Co-Simulation beside its own equations under a stiff solver."""

import numpy as np
import pytest
from fmpy import simulate_fmu

DRIVE_TRAINS = {"powerCurve": 1, "oneMass": 2, "twoMass": 3, "flexible": 4}


@pytest.mark.parametrize("drive_train", DRIVE_TRAINS)
def test_model_exchange_agrees_with_co_simulation_through_a_start_a_limit_and_a_storm(fmus, drive_train):
    held = [(0, 0, 1e30), (10, 9, 1e30), (150, 13, 1e30), (200, 13, 2e6), (250, 30, 1e30), (300, 18, 1e30)]
    ends = [row[0] for row in held[1:]] + [400]
    rows = [(time, *row[1:]) for row, end in zip(held, ends, strict=True) for time in (row[0], end)]
    inputs = np.array(rows, dtype=[("time", float), ("windSpeed", float), ("powerLimit", float)])
    options = {"start_values": {"driveTrain": DRIVE_TRAINS[drive_train]}, "input": inputs, "relative_tolerance": 1e-8}

    exchange, stepped = (
        simulate_fmu(str(fmus / "fmi2" / "WindTurbine.fmu"), fmi_type=kind, stop_time=400, output_interval=1, **options)
        for kind in ("ModelExchange", "CoSimulation")
    )

    assert stepped["availableEnergy"][-1] > stepped["energy"][-1] > 0
    for name in ["energy", "availableEnergy", "windEnergy", "power", "rotorSpeed", "pitchAngle"]:
        assert stepped[name][-1] == pytest.approx(exchange[name][-1], rel=1e-4), name
