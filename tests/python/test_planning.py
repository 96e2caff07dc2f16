"""Price-driven dispatch against SciPy's HiGHS and the rule-based strategies, on the week of examples/prices.yaml."""

import json

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import linprog

HOURS = 168
PLANNING = "components.dispatch.planning"
WHOLE_WEEK = f"{PLANNING}={{horizon: 7 d, every: 7 d}}"
NO_FADE = "components.battery.parameters.endOfLifeHealth=1"
# The example's plant, in kW and kWh.
LOAD, EXPORT_LIMIT, IMPORT_LIMIT = 150, 800, 400
RATING, LEAST, MOST, INITIAL, EFFICIENCY = 500, 200, 1500, 750, 0.95


@pytest.fixture
def run(hres, tmp_path):
    """Gives a run's earnings, its store's final state of charge, and its rows."""

    def run(*overrides):
        settings = [word for override in (NO_FADE, *overrides) for word in ("--set", override)]
        hres("run", "examples/prices.yaml", "--engine", "jvm", "--out", tmp_path, *settings)
        summary = json.loads((tmp_path / "summary.json").read_text())
        assert summary["energyKWh"]["unserved"] < 1e-6
        earned = summary["trade"]["exportRevenue"] - summary["trade"]["importCost"]
        rows = pd.read_csv(tmp_path / "results.csv")[1:]
        return earned, rows["battery.stateOfCharge"].iloc[-1], rows

    return run


def most_earned(available, prices, leak):
    """The optimum over hourly generation, charge, discharge, export, import and content."""
    one, zero = np.eye(HOURS), np.zeros((HOURS, HOURS))
    kept = np.exp(-leak)
    held = (1 - kept) / leak if leak else 1
    balance = [one, -one, one, -one, one, zero]
    store = [zero, -held * EFFICIENCY * one, held / EFFICIENCY * one, zero, zero, one - kept * np.eye(HOURS, k=-1)]
    bounds = [(0, power) for power in available]
    for bound in [(0, RATING), (0, RATING), (0, EXPORT_LIMIT), (0, IMPORT_LIMIT), (LEAST, MOST)]:
        bounds += [bound] * HOURS
    bounds[-1] = (INITIAL, MOST)
    result = linprog(
        np.concatenate([np.zeros(3 * HOURS), -prices["sell"], prices["buy"], np.zeros(HOURS)]),
        A_eq=np.block([balance, store]),
        b_eq=np.concatenate([np.full(HOURS, LOAD), [kept * INITIAL], np.zeros(HOURS - 1)]),
        bounds=bounds,
        method="highs",
    )
    assert result.success
    return -result.fun


@pytest.mark.parametrize("leak", [0, 0.002])
def test_the_plant_earns_what_highs_finds_possible(run, root, leak):
    leaking = f"components.battery.parameters.selfDischargeRate={leak / 3600}"
    earned, final, rows = run(WHOLE_WEEK, leaking)
    available = (rows["wind.availablePower"] + rows["pv.availablePower"]) / 1e3
    optimum = most_earned(available, pd.read_csv(root / "examples" / "prices.csv"), leak)
    rolling, rolling_final, _ = run(leaking)
    print(f"HiGHS {optimum:.6f}, one horizon {earned:.6f}, rolling {rolling:.6f}")

    assert earned == pytest.approx(optimum, rel=1e-7)
    assert min(final, rolling_final) >= INITIAL / MOST - 1e-7
    assert 0.99 * optimum < rolling < optimum * (1 + 1e-7)


@pytest.mark.parametrize(
    "rule",
    [
        "strategy: firming, exportTarget: 250 kW",
        "strategy: selfConsumption",
        "strategy: peakShaving, importTarget: 50 kW",
        "strategy: rampRateLimiting, rampRateLimit: 100 kW/h",
    ],
)
def test_no_rule_that_ends_as_full_earns_more(run, rule):
    limits = f"exportLimit: {EXPORT_LIMIT} kW, importLimit: {IMPORT_LIMIT} kW"
    by_rule, final, _ = run(f"{PLANNING}=null", f"components.dispatch.parameters={{{rule}, {limits}}}")
    planned, planned_final, _ = run(WHOLE_WEEK, f"{PLANNING}.finalStateOfCharge={final}")
    print(f"{rule}: {by_rule:.2f}, planned {planned:.2f}")

    assert planned_final == pytest.approx(final, abs=1e-7)
    assert planned >= by_rule


def test_an_exported_plant_keeps_its_schedule_and_its_bill(hres, tmp_path):
    hres("run", "examples/prices.yaml", "--out", tmp_path / "scenario")
    hres("export", "examples/prices.yaml", "--ssp", tmp_path / "plant.ssp")
    hres("run", tmp_path / "plant.ssp", "--out", tmp_path / "archive")
    scenario, archive = (json.loads((tmp_path / name / "summary.json").read_text()) for name in ("scenario", "archive"))

    assert archive["trade"] == pytest.approx(scenario["trade"], rel=1e-12)


def test_a_run_with_no_planning_loads_no_solver(hres, tmp_path, monkeypatch):
    def classes(*settings):
        log = tmp_path / f"classes{len(settings)}.txt"
        monkeypatch.setenv("HRES_JAVA_OPTIONS", f"-Xlog:class+load:file={log}")
        hres("run", "examples/prices.yaml", "--engine", "jvm", "--out", tmp_path / "out", *settings)
        return log.read_text()

    assert "org.ojalgo" in classes()
    assert "org.ojalgo" not in classes("--set", f"{PLANNING}=null")
