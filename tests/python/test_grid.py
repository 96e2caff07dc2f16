"""The converter and the Grid through their events, under a stiff Model Exchange solver and in event mode."""

import pytest
from test_fmus_in_fmpy import compare, simulate

SUPPORT = {"reactiveMode": 3, "voltWatt": True, "syntheticInertia": 3, "returnDelay": 2.1, "returnRampTime": 3}
FAULT = {"gridVoltage": [1, 0.45, 1, 1.08], "gridFrequency": [60, 60, 60, 60.3]}
SWING = {"gridVoltage": [0.95, 0.7, 0.96, 1], "gridFrequency": [60, 59.5, 60.4, 60]}
RUNS = {
    "a turbine trips and returns": ("WindTurbine", SUPPORT, 28, FAULT),
    "a turbine rides through": ("WindTurbine", SUPPORT | {"powerLimit": 3e6}, 28, SWING),
    "an array trips and returns": ("PvArray", SUPPORT, 28, FAULT),
    "a store rides through": ("Storage", SUPPORT | {"powerDemand": 1e6}, 28, SWING),
    "a weak grid dips and loses generation": (
        "Grid",
        {"shortCircuitRatio": 3, "dipStart": 4.31, "dipDuration": 1, "dipVoltage": 0.6},
        16,
        {"activePower": [3e6, 1e6, 4e6, 4e6], "reactivePower": [0, 1e6, 0, -5e5], "lostGeneration": [0, 0, 5e7, 5e7]},
    ),
}


@pytest.mark.parametrize("case", RUNS)
def test_all_interfaces_agree_through_grid_events(fmus, case):
    name, parameters, duration, levels = RUNS[case]
    fmu = str(fmus / "fmi3" / f"{name}.fmu")
    stepped = simulate(fmu, parameters, duration, levels, fmi_type="CoSimulation")
    assert stepped["dipping" if name == "Grid" else "ridingThrough"].any()
    exchanged = simulate(fmu, parameters, duration, levels, fmi_type="ModelExchange", solver="CVode")
    compare(fmu, exchanged, stepped, duration)
    early = simulate(
        fmu, parameters, duration, levels, fmi_type="CoSimulation", use_event_mode=True, early_return_allowed=True
    )
    compare(fmu, early, stepped, duration)
