"""FMUs from independent exporters, PythonFMU and PythonFMU3, run by the command."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

MODEL = """
from {package} import *

class Filter(Fmi{version}Slave):
    def __init__(self, **kwargs):
        super().__init__(**kwargs)
        self.time, self.rate, self.u, self.y, self.count, self.high, self.word = 0.0, 1.0, 0.0, 0.0, 0, False, "low"
        causality, variability = Fmi{version}Causality, Fmi{version}Variability
        self.register_variable({real}("time", causality=causality.{time}, variability=variability.continuous))
        self.register_variable({real}("rate", causality=causality.parameter, variability=variability.tunable))
        self.register_variable({real}("u", causality=causality.input))
        self.register_variable({real}("y", causality=causality.output))
        for kind, name in ({whole}, "count"), (Boolean, "high"), (String, "word"):
            self.register_variable(kind(name, causality=causality.output, variability=variability.discrete))

    def do_step(self, current_time, step_size):
        if self.u < 0:
            raise ValueError("u is 100% negative")
        self.y += self.rate * step_size * (self.u - self.y)
        self.high = self.y > 1
        self.count += self.high
        self.word = "high" if self.high else "low"
        return True
"""
EXPORTERS = {
    2: {"package": "pythonfmu", "real": "Real", "whole": "Integer", "time": "local"},
    3: {"package": "pythonfmu3", "real": "Float64", "whole": "Int32", "time": "independent"},
}

# In a process of its own, since an FMU in Python shares its host's interpreter.
IN_FMPY = """
import sys, fmpy, pandas
values = {"rate": 3.0, "u": 2.0}
result = fmpy.simulate_fmu(sys.argv[1], stop_time=2, output_interval=0.125, start_values=values, validate=False)
pandas.DataFrame(result).to_csv(sys.argv[2])
"""


def build(package, source):
    subprocess.run([sys.executable, "-m", package, "build", "-f", source, "-d", source.parent], check=True)


def results(folder):
    return pd.read_csv(folder / "results.csv", float_precision="round_trip")


@pytest.fixture
def hres_with_python(hres, monkeypatch):
    """The command, with the library that these FMUs expect their host to have loaded."""
    library = Path(sysconfig.get_config_var("LIBDIR"), sysconfig.get_config_var("INSTSONAME"))
    assert library.exists(), "this Python has no shared library; Debian's is in the package libpython3-dev"

    def run(*arguments, **options):
        with monkeypatch.context() as patch:
            patch.setenv("LD_PRELOAD", str(library))
            return hres(*arguments, **options)

    return run


@pytest.fixture(scope="module", params=EXPORTERS)
def filter_fmu(request, tmp_path_factory):
    source = tmp_path_factory.mktemp("filter") / "low_pass.py"
    source.write_text(MODEL.format(version=request.param, **EXPORTERS[request.param]))
    build(EXPORTERS[request.param]["package"], source)
    return source.with_name("Filter.fmu")


def example(root, tmp_path, name, package):
    folder = Path(shutil.copytree(root / "examples" / name, tmp_path / name))
    build(package, next(folder.glob("*.py")))
    return next(folder.glob("*.yaml"))


def test_results_are_those_of_fmpy(hres_with_python, filter_fmu, tmp_path):
    settings = ["time.duration=2 s", "time.step=0.125 s", "rate=3", "u=2"]
    hres_with_python("run", filter_fmu, "--out", tmp_path, *[f"--set={each}" for each in settings])
    subprocess.run([sys.executable, "-c", IN_FMPY, filter_fmu, tmp_path / "fmpy.csv"], check=True)
    ours, theirs = results(tmp_path), pd.read_csv(tmp_path / "fmpy.csv", float_precision="round_trip")

    for name in "y", "count", "high":
        assert list(ours[f"Filter.{name}"]) == list(theirs[name]), name
    assert list(ours["Filter.word"]) == ["high" if high else "low" for high in theirs["high"]]
    assert theirs["count"].iloc[-1] == 15


def test_a_failed_step_is_named_and_leaves_results_but_no_temporary_files(
    hres_with_python, filter_fmu, tmp_path, monkeypatch
):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setenv("HRES_JAVA_OPTIONS", f"{os.environ.get('HRES_JAVA_OPTIONS', '')} -Djava.io.tmpdir={scratch}")
    inputs = tmp_path / "inputs.csv"
    inputs.write_text("time,u\n0,3\n6,-3\n")

    done = hres_with_python("run", filter_fmu, "--input", inputs, "--set", "time.step=1", "--out", tmp_path, status=1)

    for part in "Filter", "t = 3 s", "u is 100% negative":
        assert part in done.stderr
    assert list(results(tmp_path)["time"]) == [0, 1, 2, 3]
    assert not list(scratch.iterdir())


def test_a_missing_python_is_explained(hres, filter_fmu, tmp_path):
    assert "name libpython in LD_PRELOAD" in hres("run", filter_fmu, "--out", tmp_path, status=2).stderr


def test_info_lists_the_variables_without_loading_the_fmu(hres, filter_fmu):
    rows = [line.split() for line in hres("info", filter_fmu).stdout.splitlines()]

    assert ["rate", "float64", "1", "[tunable]"] in rows
    assert ["high", "boolean"] in rows


def test_an_own_dispatch_holds_its_limit_and_its_reserve(hres_with_python, root, tmp_path):
    hres_with_python("run", example(root, tmp_path, "own-dispatch", "pythonfmu"), "--out", tmp_path)
    run = results(tmp_path)
    energies = json.loads((tmp_path / "summary.json").read_text())["energyKWh"]

    assert run["plant.gridPower"].max() == pytest.approx(600e3)
    discharging = run["battery.stateOfCharge"].diff() < -1e-9
    before = run["battery.stateOfCharge"].shift()
    assert discharging.any() and (before <= 0.4).any()
    assert (before[discharging] > 0.4).all()
    assert energies["curtailed"] > 0
    assert abs(energies["balanceResidual"]) < 1e-6


def test_an_own_torque_law_brings_the_rotor_to_its_best_ratio(hres_with_python, root, tmp_path):
    hres_with_python("run", example(root, tmp_path, "own-torque", "pythonfmu3"), "--out", tmp_path)
    last = results(tmp_path).iloc[-1]

    assert last["wind.tipSpeedRatio"] == pytest.approx(8.1, abs=0.02)
    assert last["wind.generatorTorque"] == pytest.approx(2.0725e-2 * (last["wind.generatorSpeed"] * 30 / np.pi) ** 2)
