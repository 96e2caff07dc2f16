"""The network against pandapower, and our FMUs coupled to pandapower with no Java."""

import io
import json
import math
import sys
from xml.etree import ElementTree

import numpy as np
import pandapower as pp
import pandas as pd
import pytest
from fmu_rig import run


def volt_var(voltage):
    """IEEE 1547-2018, category B, per unit of the rated apparent power."""
    return np.interp(voltage, [0.92, 0.98, 1.02, 1.08], [0.44, 0, 0, -0.44])


def feeder(file):
    """The example's feeder in pandapower, and its buses by name."""
    tree = ElementTree.parse(file)
    net = pp.create_empty_network(f_hz=50)
    buses = {
        bus.get("id"): pp.create_bus(net, float(level.get("nominalV")))
        for level in tree.findall(".//{*}voltageLevel")
        for bus in level.findall(".//{*}bus")
    }
    pp.create_ext_grid(net, buses["supply"], vm_pu=114.4 / 110)
    # 0.2 + j4 ohms at 20 kV and 10 MVA
    pp.create_transformer_from_parameters(
        net, buses["supply"], buses["busbar"], 10, 110, 20, 0.5, math.hypot(0.5, 10), pfe_kw=0, i0_percent=0
    )
    for load in tree.findall(".//{*}load"):
        pp.create_load(net, buses[load.get("bus")], float(load.get("p0")), float(load.get("q0")))
    for line in tree.findall(".//{*}line"):
        nanofarads = 2 * float(line.get("b1")) / (2 * math.pi * 50) * 1e9
        limit = float(line.find(".//{*}currentLimits").get("permanentLimit")) / 1000
        ends = buses[line.get("bus1")], buses[line.get("bus2")]
        ohms = float(line.get("r")), float(line.get("x"))
        pp.create_line_from_parameters(net, *ends, 1, *ohms, nanofarads, limit, name=line.get("id"))
    return net, buses


def test_two_days_with_volt_var_match_pandapower(hres, root, tmp_path):
    done = hres("run", "examples/feeder-week.yaml", "--set", "time={duration: 2 d, step: 30 min}", "--out", tmp_path)
    rows = pd.read_csv(tmp_path / "results.csv")
    net, buses = feeder(root / "examples/feeder.xiidm")
    units = {"pv": "farm", "wind": "ridge"}
    generators = {name: pp.create_sgen(net, buses[bus], 0) for name, bus in units.items()}
    pp.create_sgen(net, buses["farm"], -0.08, -0.08 * math.tan(math.acos(0.95)))
    losses = 0

    for _, row in rows[1:].iterrows():
        net.load.scaling = row["network.loadScale"]
        for name, index in generators.items():
            net.sgen.loc[index, ["p_mw", "q_mvar"]] = row[f"{name}.power"] / 1e6, row[f"{name}.reactivePower"] / 1e6
        pp.runpp(net, numba=False, tolerance_mva=1e-10)
        voltages = {name: net.res_bus.vm_pu[index] for name, index in buses.items()}
        assert {name: row[f"network.voltage.{name}"] for name in buses} == pytest.approx(voltages, abs=1e-8)
        for name, bus in units.items():
            share = row[f"{name}.reactivePower"] / row[f"{name}.ratedApparentPower"]
            assert share == pytest.approx(volt_var(voltages[bus]), abs=1e-7)
        # The file rates one end of each line.
        loadings = (net.res_line.i_from_ka / net.line.max_i_ka).tolist()
        assert [row[f"network.loading.{name}"] for name in net.line.name] == pytest.approx(loadings, abs=1e-7)
        assert row["network.slackPower"] == pytest.approx(net.res_ext_grid.p_mw[0] * 1e6, abs=0.1)
        losses += (net.res_line.pl_mw.sum() + net.res_trafo.pl_mw.sum()) * 1000 / 2

    assert json.loads((tmp_path / "summary.json").read_text())["network"]["lossesKWh"] == pytest.approx(losses)
    assert rows["pv.reactivePower"].min() < -100e3
    assert done.stderr == ""


def test_only_a_run_with_a_network_loads_powsybl(hres, monkeypatch, tmp_path):
    for example, loads in (("case-study", False), ("feeder-week", True)):
        log = tmp_path / f"{example}.log"
        monkeypatch.setenv("HRES_JAVA_OPTIONS", f"-Xlog:class+load:file={log}")
        hres("run", f"examples/{example}.yaml", "--set", "time.duration=1 h", "--out", tmp_path / example)

        assert ("com.powsybl" in log.read_text()) == loads


def test_the_python_example_finds_the_voltage_of_line_and_curve(root, fmus):
    script = root / "examples/python/pandapower_feeder.py"

    rows = pd.read_csv(io.StringIO(run(sys.executable, script, fmus / "fmi2/PvArray.fmu", PATH="", JAVA_HOME="")))

    np.testing.assert_allclose(rows.reactivePower / rows.ratedApparentPower, volt_var(rows.voltage), atol=1e-9)
    end = rows.voltage * 20e3
    source = end - 15 * (0.44 + 0.37j) * (rows.power - 1j * rows.reactivePower) / end
    np.testing.assert_allclose(np.abs(source) / 20e3, 1.02, atol=1e-7)
    assert rows.reactivePower.min() < -100e3
