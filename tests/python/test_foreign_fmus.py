"""What other tools' FMUs expect of a host, and what they may do to it. tests/c/foreign/habits.c plays them."""

import json
import os
import signal
import subprocess
import time

import pandas as pd
import pytest
from fmu_rig import ROOT, run
from foreign_rig import compile_library, habits_description, pack

CHANGES_DIRECTORY, EXITS, CRASHES, ENDS_EARLY, FAILS_QUIETLY, STARTS_A_TOOL, FILLS_THE_STACK, SLEEPS = range(1, 9)
TENTHS = [tenth / 10 for tenth in range(11)]

STEPPING_PROGRAM = """
public class Stepping {
    public static void main(String[] arguments) {
        try (var simulation = org.hres.api.Simulation.builder().fmu("a", java.nio.file.Path.of("Mock.fmu"))
                .parameter("a", "habit", "7").time(2, 1).build()) {
            simulation.step();
            System.out.print(simulation.get("a.clock"));
        }
    }
}
"""


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return compile_library("habits.c", tmp_path_factory.mktemp("habits") / "habits.so")


@pytest.fixture
def mock(library, tmp_path, monkeypatch):
    """Writes Mock.fmu into a new working directory, with the default description or a changed one."""
    monkeypatch.chdir(tmp_path)

    def write(**changes):
        pack(tmp_path / "Mock.fmu", habits_description(**changes), "linux64", [library])

    write()
    return write


@pytest.fixture
def play(hres, mock, tmp_path):
    """Runs a file in the working directory, and gives the standard error."""

    def command(*arguments, file="Mock.fmu", inputs=None, status=0, **settings):
        if inputs:
            (tmp_path / "in.csv").write_text(inputs)
            arguments += ("--input", "in.csv")
        arguments += tuple(f"--set={name}={value}" for name, value in settings.items())
        return hres("run", file, "--out", "here", *arguments, status=status, cwd=tmp_path).stderr

    return command


def column(name):
    return list(pd.read_csv("here/results.csv")[name])


@pytest.mark.parametrize("source", [{"u": 25}, {"inputs": "time,u\n0,25\n1,25\n"}])
def test_a_bare_number_for_celsius_is_shown_in_both_readings(mock, play, source):
    mock(unit="degC")
    warning = play(**source)
    assert "makes -248.15 degC; if you mean 25 degC" in warning
    assert column("Mock.raw")[-1] == pytest.approx(-248.15)


@pytest.mark.parametrize("source", [{"u": "25 degC"}, {"inputs": "time,u [degC]\n0,25\n1,25\n"}])
def test_a_number_with_its_unit_needs_no_warning(mock, play, source):
    mock(unit="degC")
    assert play(**source) == ""
    assert column("Mock.raw")[-1] == pytest.approx(25)


def test_hertz_is_hertz_however_the_fmu_defines_it(mock, play, tmp_path):
    mock(unit="Hz")
    play(u="50 Hz")
    assert column("Mock.raw")[-1] == 50

    (tmp_path / "wired.yaml").write_text("""
time: {duration: 0.1 s, step: 0.01 s}
components: {mock: {fmu: Mock.fmu}, grid: {type: Grid}, pv: {type: PvArray}}
connections: [grid.frequency -> mock.u, mock.y -> pv.gridFrequency]
record: {variables: [grid.frequency, mock.raw, pv.gridFrequency]}
""")
    play(file="wired.yaml")
    for name in "mock.raw", "pv.gridFrequency":
        assert column(name)[-1] == pytest.approx(60, abs=0.01)


def test_results_are_kept_when_the_fmu_changes_directory(play):
    play(habit=CHANGES_DIRECTORY)
    assert column("time") == TENTHS
    assert sorted(os.listdir("here")) == ["report.html", "results.csv", "summary.json"]


@pytest.mark.parametrize(
    ("experiment", "end"),
    [('stopTime="0"', 1), ('stopTime="2" tolerance="0"', 2), ('stopTime="1" stepSize="0.3"', 1), ('stepSize="0"', 1)],
)
def test_an_odd_default_experiment_runs_to_its_end(mock, play, experiment, end):
    mock(experiment=experiment)
    play()
    assert column("Mock.clock")[-1] == pytest.approx(end)


@pytest.mark.parametrize("kind", ["Integer", "Real"])
@pytest.mark.parametrize(
    ("rows", "seen"),
    [("0,1\n0.25,4\n0.5,4\n", [1, 1, 1, 4, 4]), ("0,1\n0.3,3\n0.5,9\n", [1, 1, 1, 3, 3])],
)
def test_a_discrete_input_is_held_and_never_averaged(mock, play, kind, rows, seen):
    mock(gear=kind)
    play(inputs="time,gear\n" + rows)
    assert column("Mock.gearSeen")[1:] == seen


def test_an_early_end_is_given_at_the_fmus_own_time(play, hres, tmp_path):
    done = hres("run", "Mock.fmu", "--out", "here", f"--set=habit={ENDS_EARLY}", cwd=tmp_path)
    assert "t = 0.425 s" in done.stdout + done.stderr
    assert column("time")[-2:] == [0.4, 0.425]


@pytest.mark.parametrize(
    ("habit", "words"), [(EXITS, "Mock ended the process with exit(0)"), (CRASHES, "Mock crashed")]
)
def test_an_fmu_that_ends_the_process_is_named_and_the_rows_stay(play, habit, words, tmp_path, monkeypatch):
    (tmp_path / "scratch").mkdir()
    monkeypatch.setenv("HRES_JAVA_OPTIONS", "-Djava.io.tmpdir=scratch")
    assert play(habit=habit, status=1) == f"{words}; the results so far are in here\n"
    assert column("time") == TENTHS[:5]
    assert sorted(os.listdir()) == ["Mock.fmu", "here", "scratch"]
    assert os.listdir("scratch") == []


def test_a_crash_names_the_right_one_of_two_and_spares_earlier_results(play, tmp_path):
    (tmp_path / "two.yaml").write_text(
        "time: {duration: 1, step: 0.1}\ncomponents: {a: {fmu: Mock.fmu}, b: {fmu: Mock.fmu}, c: {fmu: Mock.fmu}}"
    )
    play(file="two.yaml")
    message = play(f"--set=components.b.parameters.habit={CRASHES}", file="two.yaml", status=1)
    assert message.endswith("b crashed; the results so far are in here/incomplete\n")
    assert column("time") == TENTHS


@pytest.mark.parametrize("whole_group", [True, False])
def test_an_interrupt_ends_a_watched_run_in_order(mock, whole_group, tmp_path):
    command = [ROOT / "hres", "run", "Mock.fmu", "--out", "here", f"--set=habit={SLEEPS}", "--set=time.duration=1000"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, start_new_session=True) as process:
        rows = tmp_path / "here/incomplete/results.csv"
        while process.poll() is None and not (rows.exists() and rows.read_text().count("\n") > 3):
            time.sleep(0.05)
        (os.killpg if whole_group else os.kill)(process.pid, signal.SIGTERM)
        message = process.stderr.read()
    assert "crashed" not in message
    assert json.loads((tmp_path / "here/summary.json").read_text())["status"] == "interrupted"
    assert len(column("time")) >= 3


@pytest.mark.parametrize("strides", [(1, 1), (5, 1)])
def test_helper_libraries_of_one_name_are_kept_apart(play, strides, tmp_path):
    for name, stride in zip("ab", strides, strict=True):
        folder = tmp_path / name
        helper = compile_library("helper.c", folder / "libhelper.so", f"-DSTRIDE={stride}", "-Wl,-soname,libhelper.so")
        main = compile_library("habits.c", folder / "habits.so", "-DWITH_HELPER", helper, "-Wl,-rpath,$ORIGIN")
        pack(tmp_path / f"{name}.fmu", habits_description(), "linux64", [main, helper])
    (tmp_path / "two.yaml").write_text("time: {duration: 3, step: 1}\ncomponents: {a: {fmu: a.fmu}, b: {fmu: b.fmu}}")
    play(file="two.yaml")
    assert column("a.count") == [strides[0] * step for step in range(4)]
    assert column("b.count") == [0, 1, 2, 3]


@pytest.mark.parametrize("start", [100, -4])
def test_an_input_file_is_on_the_fmus_own_time(mock, play, start):
    mock(experiment=f'startTime="{start}" stopTime="{start + 10}" stepSize="1"')
    play(inputs=f"time,u\n{start},0\n{start + 10},10\n")
    assert column("time") == list(range(start, start + 11))
    # Each step is given the ramp's mean over it.
    assert column("Mock.raw")[1:] == pytest.approx([step + 0.5 for step in range(10)])


@pytest.mark.parametrize(("interface", "kind"), [("modelExchange", 0), ("coSimulation", 1)])
def test_the_chosen_interface_is_used(play, interface, kind):
    play(f"--set=components.Mock.interface={interface}")
    assert set(column("Mock.kind")) == {kind}


def test_a_held_input_of_model_exchange_jumps_in_an_event(play):
    play("--set=components.Mock.interface=modelExchange", inputs="time,u\n0,0\n1,10\n")
    assert len(set(column("Mock.raw"))) >= 10
    assert set(column("Mock.jumps")) == {0}


def test_an_fmu_with_no_outputs_says_how_to_record(mock, play):
    mock(results="local")
    assert "record.variables=[Mock." in play()


def test_an_osp_system_is_refused_by_name(play, tmp_path):
    (tmp_path / "OspSystemStructure.xml").write_text(
        '<OspSystemStructure version="0.1"><Simulators><Simulator name="a" source="Mock.fmu"/></Simulators>'
        "</OspSystemStructure>"
    )
    assert "OSP" in play(file="OspSystemStructure.xml", status=2)


def test_no_step_passes_the_stop_time(mock, play):
    assert 0.2 + 0.1 > 0.3
    mock(experiment='stopTime="0.3" stepSize="0.1"')
    play()
    assert column("time") == TENTHS[:4]


def test_a_reason_that_is_logged_as_ok_is_shown(play):
    assert "its last message was: the licence has run out" in play(habit=FAILS_QUIETLY, status=1)
    assert play("--fmu-log", habit=FAILS_QUIETLY, status=1).count("Mock: all is well\n") == 4


@pytest.mark.parametrize("habit", [STARTS_A_TOOL, FILLS_THE_STACK])
def test_an_fmu_has_its_programs_and_a_native_stack(play, habit):
    play(habit=habit)
    assert column("time") == TENTHS


def test_the_java_api_gives_that_stack_too(mock, tmp_path):
    (tmp_path / "Stepping.java").write_text(STEPPING_PROGRAM)
    assert run("java", "-cp", ROOT / "orchestrator/target/hres.jar", "Stepping.java") == "1.0"


def test_a_bare_ssd_may_name_an_fmu_in_the_folder_above(play, tmp_path):
    (tmp_path / "system").mkdir()
    (tmp_path / "system/up.ssd").write_text("""
<SystemStructureDescription xmlns="http://ssp-standard.org/SSP1/SystemStructureDescription" version="1.0" name="up">
<System name="top"><Elements><Component name="a" source="../Mock.fmu"/></Elements></System>
<DefaultExperiment stopTime="1"/></SystemStructureDescription>""")
    play(file="system/up.ssd")
    assert column("a.clock") == pytest.approx(TENTHS)


def test_an_fmu_reads_a_decimal_point_under_a_german_locale(play, tmp_path, monkeypatch):
    run("localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8")
    monkeypatch.setenv("LOCPATH", str(tmp_path))
    monkeypatch.setenv("LC_ALL", "de_DE.UTF-8")
    assert run("locale", "decimal_point") == ",\n"
    play()
    assert column("Mock.parsed")[-1] == 1.5


def test_a_discarded_step_is_tried_again_in_parts(play):
    assert "set algorithm.stepTolerance" in play(longest=0.06, status=1)
    play("--set=algorithm.stepTolerance=0.01", longest=0.06)
    assert column("Mock.clock") == pytest.approx(TENTHS)


@pytest.mark.parametrize(
    ("version", "options"), [("21", ""), ("25", ""), ("25", "--sun-misc-unsafe-memory-access=deny")]
)
def test_later_javas_run_an_fmu_with_no_warning(play, hres, version, options, tmp_path, monkeypatch):
    home = os.environ.get(f"HRES_JAVA_{version}") or pytest.skip(f"HRES_JAVA_{version} is not set")
    assert run(f"{home}/bin/java", "--version").split()[1].startswith(version)
    monkeypatch.setenv("JAVA_HOME", home)
    monkeypatch.setenv("HRES_JAVA_OPTIONS", options)
    assert "WARNING" not in play(habit=FAILS_QUIETLY, status=1)
    assert play() == ""
    assert column("Mock.clock") == pytest.approx(TENTHS)
    assert hres("run", "examples/case-study.yaml", "--out", tmp_path / "own").stderr == ""
