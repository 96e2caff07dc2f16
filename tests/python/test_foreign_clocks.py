"""FMI 3's clocks, Event Mode, arrays and strings, on the strict FMU of tests/c/foreign/clocks.c."""

import pandas as pd
import pytest
from foreign_rig import clocks_description, compile_library, pack

both_interfaces = pytest.mark.parametrize("interface", ["coSimulation", "modelExchange"])

INPUT = 'causality="input" intervalVariability='
PERIODIC = INPUT + '"constant" intervalDecimal="0.25"'
QUICKENS = ["first=0.27", "second=0.04", "turn=2"]
QUICK_TICKS = [0.54 + 0.04 * k for k in range(12)]

# The clock's attributes, the FMU's parameters, and the ticks that FMI 3.0's table of clocks gives for them.
CLOCKS = {
    "constant": (PERIODIC, [], [0, 0.25, 0.5, 0.75, 1]),
    "shifted": (PERIODIC + ' shiftDecimal="0.07"', [], [0.07, 0.32, 0.57, 0.82]),
    "a fraction": (INPUT + '"constant" resolution="30" intervalCounter="1"', [], [k / 30 for k in range(31)]),
    "fixed": (INPUT + '"fixed"', ["second=0.4"], [0.03, 0.43, 0.83]),
    "tunable": (INPUT + '"tunable"', QUICKENS, [0.03] + [0.3 + 0.04 * k for k in range(18)]),
    "changing": (INPUT + '"changing"', QUICKENS, [0.27, *QUICK_TICKS]),
    "countdown": (INPUT + '"countdown"', QUICKENS, [0.27, *QUICK_TICKS]),
    "an output": ('causality="output" intervalVariability="triggered"', [*QUICKENS, "own=1"], [0.27, *QUICK_TICKS]),
}


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return compile_library("clocks.c", tmp_path_factory.mktemp("clocks") / "clocks.so")


@pytest.fixture
def play(hres, library, tmp_path):
    """Runs the FMU with a description, and gives its results, or the message of a refusal."""

    def command(description, *settings, options=(), inputs=None, status=0):
        pack(tmp_path / "c.fmu", description, "x86_64-linux", [library])
        if inputs:
            (tmp_path / "in.csv").write_text(inputs)
            options += ("--input", "in.csv")
        arguments = [f"--set={each}" for each in settings]
        done = hres("run", "c.fmu", "--out", "here", *arguments, *options, status=status, cwd=tmp_path)
        return done.stderr if status else pd.read_csv(tmp_path / "here/results.csv")

    return command


def assert_ticked(results, ticks):
    assert len(results) == 11
    for _, row in results.iterrows():
        past = [tick for tick in ticks if tick <= row["time"] + 1e-9]
        assert (row["c.ticks"], row["c.last"]) == pytest.approx((len(past), max(past, default=0))), row["time"]


@both_interfaces
@pytest.mark.parametrize("kind", CLOCKS)
def test_a_clock_ticks_when_the_standard_says(play, kind, interface):
    clock, parameters, ticks = CLOCKS[kind]
    assert_ticked(play(clocks_description(clock), *parameters, f"components.c.interface={interface}"), ticks)


@both_interfaces
def test_clocks_go_on_from_a_checkpoint(play, interface):
    clock, parameters, ticks = CLOCKS["tunable"]
    arguments = clocks_description(clock), *parameters, f"components.c.interface={interface}"
    play(*arguments, options=("--stop-at", "0.4"))
    assert_ticked(play(*arguments, options=("--resume", "here")), ticks)


@both_interfaces
def test_clocks_are_rolled_back_with_the_fmu(hres, library, interface, tmp_path):
    pack(tmp_path / "c.fmu", clocks_description(PERIODIC), "x86_64-linux", [library])
    (tmp_path / "two.yaml").write_text(f"""
time: {{duration: 1, step: 0.1}}
algorithm: {{stepTolerance: 0.01}}
components: {{c: {{fmu: c.fmu, interface: {interface}}}, d: {{fmu: c.fmu}}}}
connections: [c.ticks -> d.gear]
""")
    hres("run", tmp_path / "two.yaml", "--out", tmp_path)
    assert_ticked(pd.read_csv(tmp_path / "results.csv"), CLOCKS["constant"][2])


@both_interfaces
def test_clocked_and_discrete_variables_pass_only_in_events(play, interface):
    inputs = "time,sample,gear\n0,1,7\n0.3,2,8\n0.6,3,9\n1,3,9\n"
    results = play(clocks_description(PERIODIC), f"components.c.interface={interface}", inputs=inputs)
    assert list(results["c.twice"]) == [2, 2, 2, 2, 2, 4, 4, 4, 6, 6, 6]
    assert list(results["c.gearSeen"][1::3]) == [7, 8, 9, 9]


@pytest.mark.parametrize(
    ("description", "words"),
    [
        (clocks_description(INPUT + '"triggered"'), "its input clock tick has to be triggered from outside"),
        (clocks_description(PERIODIC, stepping=""), "its clock tick needs Event Mode"),
    ],
    ids=["triggered", "no Event Mode"],
)
def test_a_clock_that_cannot_tick_is_refused(play, description, words):
    assert words in play(description, status=2)


@pytest.mark.parametrize("clock", ["", PERIODIC])
def test_a_discarded_step_is_taken_in_halves(play, clock):
    results = play(clocks_description(clock), "longest=0.03")
    assert list(results["c.reached"]) == pytest.approx(list(results["time"]))


def test_an_input_file_may_hold_text_and_arrays(play):
    inputs = 'time,label,vector\n0,on,1 2 3\n0.5,"off: a, b",1 2 3\n0.5,"off: a, b",4 5 6\n1,x,4 5 6\n'
    results = play(clocks_description(""), inputs=inputs)
    assert list(results["c.length"][1:]) == [2] * 5 + [9] * 5
    assert list(results["c.sum"][1:]) == pytest.approx([321] * 5 + [654] * 5)


def test_an_array_cell_of_another_size_is_refused(play):
    message = play(clocks_description(""), inputs="time,vector\n0,1 2 3\n1,1 2\n", status=2)
    assert message == "in.csv:3: vector has 2 values, but the FMU's array has 3\n"
