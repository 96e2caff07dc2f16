"""The fatigue load against an independent rainflow counter."""

import json

import pandas as pd
import pytest
import rainflow


def test_cycles_and_loads_match_the_rainflow_package_and_the_damper_lowers_them(hres, tmp_path):
    loads = {}
    for damper in ("true", "false"):
        out = tmp_path / damper
        setting = f"components.wind.parameters.driveTrainDamper={damper}"
        hres("run", "examples/turbulence.yaml", "--set", setting, "--out", out)
        torque = pd.read_csv(out / "results.csv", float_precision="round_trip")["wind.shaftTorque"]
        ours = json.loads((out / "summary.json").read_text())["transients"]["shaftTorque"]["wind"]
        cycles = rainflow.count_cycles(torque)

        assert ours["cycles"] == sum(count for _, count in cycles)
        for exponent in (4, 6, 10):
            expected = (sum(count * size**exponent for size, count in cycles) / 600) ** (1 / exponent)
            assert ours["damageEquivalentLoad"][f"m{exponent}"] == pytest.approx(expected, rel=1e-12)
        loads[damper] = ours["damageEquivalentLoad"]["m4"]

    assert loads["true"] < loads["false"]
