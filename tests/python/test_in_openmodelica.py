"""The real omc and OMSimulator, from the installation that HRES_OPENMODELICA names."""

import json
import os
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from fmu_rig import assert_close, run
from openmodelica_rig import CASES, DURATION, JUMP, RENAMED, TABLE, co_simulation

# All that the package needs of the Modelica Standard Library, which is then not downloaded.
CONNECTORS = "".join(
    f"connector {kind}{way} = {way.lower()} {kind}; "
    for kind in ("Real", "Integer", "Boolean")
    for way in ("Input", "Output")
)
LIBRARY = f"package Modelica package Blocks package Interfaces {CONNECTORS} end Interfaces; end Blocks; end Modelica;"

CURVE_PLANT = """
name: 2 curves & a load
time: {duration: 60 s, step: 1 s}
weather: {wind: {constant: 7.5 m/s}}
components:
  small one: {type: WindTurbine, parameters: {driveTrain: powerCurve, powerCurveFile: small.csv}}
  large: {type: WindTurbine, parameters: {driveTrain: powerCurve, powerCurveFile: large curve.csv}}
"""


@pytest.fixture
def tool(tmp_path):
    """Runs one of OpenModelica's programs in the test's folder."""
    home = os.environ.get("HRES_OPENMODELICA") or pytest.skip("HRES_OPENMODELICA is not set")
    path = f"{home}/bin{os.pathsep}{os.environ['PATH']}"
    return lambda name, *arguments: run(
        Path(home, "bin", name), *arguments, cwd=tmp_path, PATH=path, HOME=str(tmp_path)
    )


@pytest.fixture
def simulate(tool, fmus, tmp_path):
    """Follows the manual's steps for a model, and gives its result."""

    def in_omc(name, text="", options=""):
        shutil.copytree(fmus / "openmodelica", tmp_path, dirs_exist_ok=True)
        (tmp_path / "case.mos").write_text(f"""
loadString("{LIBRARY}");
runScript("import.mos");
loadString({json.dumps(text)});
simulate({name}, outputFormat="csv"{options});
getErrorString();
""")
        said = tool("omc", "case.mos")
        assert "The simulation finished successfully" in said and "Error" not in said, said
        return pd.read_csv(tmp_path / f"{name}_res.csv")

    return in_omc


def declaration(name, start):
    modifiers = {key: json.dumps(value) for key, value in CASES[name].parameters.items()}
    modifiers |= {key: f"if time < {start + JUMP} then {a} else {b}" for key, (a, b) in CASES[name].inputs.items()}
    return f"HRES.{name} my{name}({', '.join(f'{RENAMED.get(key, key)} = {text}' for key, text in modifiers.items())});"


@pytest.mark.parametrize("start", [0, 10])
def test_every_block_gives_the_co_simulation_result(simulate, fmus, start, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "table.csv").write_text(TABLE)
    model = f"model All {' '.join(declaration(name, start) for name in CASES)} end All;"

    last = simulate("All", model, f", startTime={start}, stopTime={start + DURATION}, tolerance=1e-9").iloc[-1]

    for name, case in CASES.items():
        expected = co_simulation(fmus / f"fmi2/{name}.fmu", case, start)
        actual = {output: last[f"my{name}.{output}"] for output in expected}
        assert actual == pytest.approx(expected, rel=1e-5, abs=1e-5), name


def test_the_example_plant_agrees_with_the_command(simulate, hres, tmp_path):
    hres("run", "examples/gust.yaml", "--set", "weather.irradiance.clouds.depth=0", "--out", tmp_path / "own")
    ours = pd.read_csv(tmp_path / "own/results.csv").iloc[-1]
    theirs = simulate("HRES.Examples.Plant").iloc[-1]

    assert theirs["time"] == 90
    for name in "wind.energy", "pv.energy", "battery.stateOfCharge":
        assert theirs[name] == pytest.approx(ours[name], rel=1e-5), name


def test_a_default_gives_way_to_a_connection(simulate):
    model = """model Wired
      HRES.Grid grid(activePower = 0, sourceVoltage = 0.95);
      HRES.Storage store(powerDemand = 0, gridVoltage = break);
    equation
      connect(grid.voltage, store.gridVoltage);
    end Wired;"""
    assert simulate("Wired", model).iloc[-1]["store.gridVoltage"] == pytest.approx(0.95)


def test_the_solver_gets_no_stray_derivatives_before_the_first_event(simulate):
    model = "model Start HRES.WindTurbine wind(windSpeed = 12, powerLimit = 1e30); end Start;"

    first = simulate("Start", model, ', simflags="-emit_protected"').iloc[0]

    assert set(first.filter(like="der(wind.fmi_x[")) == {0}


@pytest.fixture
def in_omsimulator(tool, hres, tmp_path):
    """The results of a scenario's archive, less its events. OMSimulator writes each time again once inputs are set."""

    def results(scenario, stop):
        hres("export", scenario, "--set=events=[]", "--ssp", tmp_path / "plant.ssp")
        for curve in tmp_path.glob("*.csv"):
            curve.unlink()
        said = tool("OMSimulator", f"--stopTime={stop}", "--resultFile=theirs.csv", "plant.ssp")
        assert "error" not in said, said
        theirs = pd.read_csv(tmp_path / "theirs.csv", skipinitialspace=True).drop_duplicates("time")
        return theirs.rename(columns=lambda name: name.split(".", 2)[-1])

    return results


# With a Grid, the start is one pass through the loop of power and voltage, where HRES repeats it until it rests.
@pytest.mark.parametrize(
    ("example", "tolerance"),
    [("gust", 1e-9), ("case-study", 1e-9), ("loss-of-generation", 1e-2), ("fault-ride-through", 1e-2)],
)
def test_omsimulator_gives_an_examples_results(in_omsimulator, hres, example, tolerance, tmp_path):
    hres("run", f"examples/{example}.yaml", "--set=events=[]", "--out", tmp_path / "own")
    ours = pd.read_csv(tmp_path / "own/results.csv")
    theirs = in_omsimulator(f"examples/{example}.yaml", ours["time"].iloc[-1])

    shared = [name for name in ours if name in theirs]
    assert len(shared) > 30
    for name in shared:
        assert_close(np.interp(ours["time"], theirs["time"], theirs[name]), ours[name], tolerance, name)


def test_files_that_parameters_name_arrive_in_omsimulator(in_omsimulator, tmp_path):
    (tmp_path / "plant.yaml").write_text(CURVE_PLANT)
    for name, top in ("small.csv", 100), ("large curve.csv", 900):
        (tmp_path / name).write_text(f"windSpeed [m/s],power [kW]\n3,0\n7.5,{top / 2}\n12,{top}\n25,{top}\n")

    last = in_omsimulator(tmp_path / "plant.yaml", 60).iloc[-1]

    assert [last["small_one.power"], last["large.power"]] == pytest.approx([50e3, 450e3])
