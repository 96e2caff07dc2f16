"""The studies' statistics against SciPy, their resuming after a signal, and the island on measured data."""

import csv
import json
import signal
import subprocess
import time

import numpy as np
import pytest
from scipy import stats

ISLAND = "examples/island.yaml"


def test_statistics_agree_with_scipy_on_the_table_of_runs(hres, tmp_path):
    hres("montecarlo", "examples/storage-size.yaml", "--runs", "150", "--engine", "jvm", "--out", tmp_path)
    with (tmp_path / "runs.csv").open() as table:
        exported = np.array([float(row["energyKWh.exported"]) for row in csv.DictReader(table)])
    ours = json.loads((tmp_path / "summary.json").read_text())["statistics"]["energyKWh.exported"]
    assert ours["meanInterval"] == pytest.approx(stats.ttest_1samp(exported, 0).confidence_interval(), rel=1e-9)
    for name, share in {"p90": 0.1, "p50": 0.5, "p10": 0.9}.items():
        assert ours[name] == pytest.approx(np.quantile(exported, share), rel=1e-12)
        assert ours[name + "Interval"] == list(stats.quantile_test(exported, p=share).confidence_interval())


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL])
def test_a_study_that_is_stopped_resumes_from_its_journal(hres, root, tmp_path, stop):
    study = ["montecarlo", "examples/storage-size.yaml", "--engine", "jvm", "--out", tmp_path]
    with subprocess.Popen([root / "hres", *study, "--runs", "200000"], cwd=root, stderr=subprocess.PIPE) as process:
        while process.poll() is None and sum(file.stat().st_size for file in tmp_path.glob("*.hres")) < 500_000:
            time.sleep(0.05)
        process.send_signal(stop)
        said = process.communicate()[1].decode()
    assert ("the same command resumes" in said) == (stop == signal.SIGTERM)
    assert not (tmp_path / "summary.json").exists()
    assert "Runs: 20, 20 from the journal" in hres(*study, "--runs", "20").stdout


def test_the_island_serves_the_measured_load_of_ouessant(hres, reference_data, tmp_path):
    file = json.dumps(str(reference_data / "weather/load_Ouessant_2016.csv"))
    measured = {
        "load": f"{{file: {file}, column: Load, unit: kW}}",
        "weather.wind": f"{{file: {file}, column: Wind, unit: m/s}}",
        "weather.irradiance": f"{{file: {file}, column: Ppv1k, unit: W/m2}}",
        "weather.temperature": f"{{file: {file}, column: Temp, unit: degC}}",
        "components.diesel.parameters.ratedPower": "1800 kW",
    }
    hres("run", ISLAND, "--engine", "jvm", "--out", tmp_path, *(f"--set={key}={to}" for key, to in measured.items()))
    energy = json.loads((tmp_path / "summary.json").read_text())["energyKWh"]
    assert energy["load"] == pytest.approx(6_774_979, abs=0.5)
    assert (energy["imported"], energy["exported"], energy["unserved"]) == pytest.approx((0, 0, 0), abs=1e-3)
    supplied = energy["wind"] + energy["pv"] + energy["generator"] + energy["discharged"] - energy["charged"]
    assert supplied == pytest.approx(energy["load"], rel=1e-9)
    assert min(energy["wind"], energy["pv"], energy["generator"]) > 0.05 * energy["load"]
