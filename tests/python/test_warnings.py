"""Warnings and faults as other tools and other processes meet them."""

import resource
import subprocess
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import fmpy
import pytest
from fmu_rig import VERSIONS

WARNING = 1
DEAD_SOURCE = {"activePower": 4e6, "shortCircuitRatio": 3, "dipStart": 0.1, "dipDuration": 0.3, "dipVoltage": 0}


def logged(*run):
    """In a process of its own: FMPy keeps one FMI 2 logger for all later runs, and calls it after it is freed."""
    with ProcessPoolExecutor(1, mp_context=get_context("fork")) as pool:
        return pool.submit(messages_of, *run).result()


def messages_of(fmu, interface, start_values):
    """Each message of a run as its status, category and text, which are the last arguments in both versions."""
    messages = []
    result = fmpy.simulate_fmu(
        fmu,
        fmi_type=interface,
        start_values=start_values,
        stop_time=1,
        output_interval=0.01,
        debug_logging=True,
        logger=lambda *arguments: messages.append(arguments[-3:]),
    )
    assert result["time"][-1] == pytest.approx(1)
    return messages


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize("interface", ["CoSimulation", "ModelExchange"])
def test_an_fmu_beyond_its_range_logs_one_warning_and_goes_on(fmus, version, interface):
    grid = fmus / version / "Grid.fmu"

    [(status, category, text)] = logged(grid, interface, DEAD_SOURCE)

    assert (status, category) == (WARNING, b"logStatusWarning")
    assert text.startswith(b"voltageAngle is held at 90 deg")
    assert logged(grid, interface, DEAD_SOURCE | {"dipVoltage": 0.9}) == []


def test_both_engines_give_the_same_warnings(hres, tmp_path):
    scenario = "tests/src/test/resources/faults/island-with-grid.yaml"
    native, jvm = (hres("run", scenario, "--engine", engine, "--out", tmp_path).stderr for engine in ("fmu", "jvm"))
    assert "grid.frequency is over 5 % from nominal" in native
    assert native == jvm


def test_a_refusal_names_its_call_once(hres, tmp_path):
    wrong = "components.wind.parameters.ratedWindSpeed=2 m/s"
    refusal = hres("run", "examples/case-study.yaml", "--set", wrong, "--out", tmp_path, status=2).stderr
    assert "must be below ratedWindSpeed" in refusal
    assert refusal.count("fmi2") == 1


def test_a_second_process_is_kept_out_of_a_folder_and_a_killed_one_frees_it(hres, root, tmp_path):
    arguments = ["run", "examples/gust.yaml", "--out", tmp_path]
    with subprocess.Popen([root / "hres", *arguments, "--realtime"], cwd=root, stdout=subprocess.PIPE) as first:
        try:
            assert first.stdout.readline()
            assert "already running here" in hres(*arguments, status=2).stderr
        finally:
            first.kill()
    hres(*arguments)


def test_a_write_that_fails_names_its_file_and_keeps_the_earlier_results(hres, root, tmp_path):
    arguments = ["run", "examples/case-study.yaml", "--engine", "jvm", "--out", tmp_path]
    hres(*arguments)
    earlier = (tmp_path / "results.csv").read_bytes()

    done = subprocess.run(
        [root / "hres", *arguments],
        cwd=root,
        capture_output=True,
        text=True,
        check=False,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)),
    )

    assert done.returncode == 1
    assert "incomplete/results.csv: " in done.stderr
    assert (tmp_path / "results.csv").read_bytes() == earlier
