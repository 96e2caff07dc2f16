"""Builds FMUs of the C in tests/c/foreign, which stand for other tools' exports."""

import zipfile
from pathlib import Path

import fmpy
from fmu_rig import ROOT, run

SOURCES = ROOT / "tests/c/foreign"
HEADERS = Path(fmpy.__file__).parent / "c-code"
EXPERIMENT = 'stopTime="1" stepSize="0.1"'

UNITS = """<UnitDefinitions>
<Unit name="degC"><BaseUnit K="1" offset="273.15"/></Unit>
<Unit name="Hz"><BaseUnit s="-1" rad="1" factor="6.283185307179586"/></Unit>
</UnitDefinitions>"""


def compile_library(source: str, library: Path, *options: str) -> Path:
    library.parent.mkdir(parents=True, exist_ok=True)
    flags = ("-std=gnu2x", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", f"-I{HEADERS}")
    run("cc", *flags, SOURCES / source, *options, "-lm", "-o", library)
    return library


def pack(fmu: Path, description: str, folder: str, libraries: list[Path]) -> Path:
    with zipfile.ZipFile(fmu, "w") as archive:
        archive.writestr("modelDescription.xml", description)
        for library in libraries:
            archive.write(library, f"binaries/{folder}/{library.name}")
        tool = zipfile.ZipInfo("resources/tool.sh")
        tool.external_attr = 0o100755 << 16
        archive.writestr(tool, "#!/bin/sh\n")
    return fmu


def habits_description(
    experiment: str = EXPERIMENT, unit: str = "", gear: str = "Integer", results: str = "output"
) -> str:
    """The unit is that of `u` and of `y`, which repeats it; `raw` repeats it with no unit."""
    measured = f' unit="{unit}"' if unit else ""
    declared = [
        ("u", "input", "continuous", f'Real start="0"{measured}'),
        ("y", results, "continuous", f"Real{measured}"),
        *((name, results, "continuous", "Real") for name in ("raw", "clock", "kind", "parsed")),
        ("gear", "input", "discrete", f'{gear} start="0"'),
        ("gearSeen", results, "continuous", "Real"),
        ("habit", "parameter", "fixed", 'Integer start="0"'),
        *((name, results, "continuous", "Real") for name in ("count", "jumps")),
        ("longest", "parameter", "fixed", 'Real start="0"'),
    ]
    variables = "".join(
        f'<ScalarVariable name="{name}" valueReference="{reference}" causality="{causality}"'
        f' variability="{variability}"><{kind}/></ScalarVariable>\n'
        for reference, (name, causality, variability, kind) in enumerate(declared)
    )
    outputs = "".join(f'<Unknown index="{i + 1}"/>' for i, each in enumerate(declared) if each[1] == "output")
    return f"""<fmiModelDescription fmiVersion="2.0" modelName="Habits" guid="habits">
<ModelExchange modelIdentifier="habits"/>
<CoSimulation modelIdentifier="habits" canHandleVariableCommunicationStepSize="true" canGetAndSetFMUstate="true"/>
{UNITS}<DefaultExperiment {experiment}/><ModelVariables>{variables}</ModelVariables>
<ModelStructure>{f"<Outputs>{outputs}</Outputs>" if outputs else ""}</ModelStructure></fmiModelDescription>"""


def clocks_description(clock: str, stepping: str = 'hasEventMode="true"') -> str:
    """Takes the attributes of the clock, or none for an FMU without one, and further ones of Co-Simulation."""
    output, parameter = 'causality="output"', 'causality="parameter" variability="fixed" start='
    clocked = 'variability="discrete" clocks="100"'
    declared = {
        "reached": output,
        "last": output,
        "ticks": output,
        "sample": f'causality="input" start="0" {clocked}',
        "twice": f'{output} initial="exact" start="-1" {clocked}',
        "first": f'{parameter}"0.25"',
        "second": f'{parameter}"0.25"',
        "turn": f'{parameter}"0"',
        "own": f'{parameter}"0"',
        "longest": f'{parameter}"0"',
        "gear": 'causality="input" variability="discrete" start="0"',
        "gearSeen": output,
        "length": output,
        "sum": output,
    }
    present = {i: (name, text) for i, (name, text) in enumerate(declared.items()) if clock or "clocks" not in text}
    variables = "".join(
        f'<Float64 name="{name}" valueReference="{i}" {text}/>\n' for i, (name, text) in present.items()
    )
    outputs = "".join(f'<Output valueReference="{i}"/>' for i, (_, text) in present.items() if output in text)
    saves = 'canGetAndSetFMUState="true" canSerializeFMUState="true"'
    return f"""<fmiModelDescription fmiVersion="3.0" modelName="Clocks" instantiationToken="clocks">
<ModelExchange modelIdentifier="clocks" {saves}/>
<CoSimulation modelIdentifier="clocks" canHandleVariableCommunicationStepSize="true" {saves} {stepping}/>
<DefaultExperiment {EXPERIMENT}/><ModelVariables>{variables}
<Float64 name="vector" valueReference="14" causality="input" start="0 0 0"><Dimension start="3"/></Float64>
<String name="label" valueReference="50" causality="input"><Start value=""/></String>
{f'<Clock name="tick" valueReference="100" {clock}/>' if clock else ""}
</ModelVariables><ModelStructure>{outputs}</ModelStructure></fmiModelDescription>"""
