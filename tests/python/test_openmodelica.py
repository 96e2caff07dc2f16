"""The flavour for OpenModelica, with no OpenModelica: its calls replayed, its rules, and the package's syntax."""

import re
import zipfile

import fmpy
import pytest
from fmpy.validation import validate_fmu
from fmu_rig import TYPES, unpack
from lxml import etree
from openmodelica_rig import CASES, RENAMED, TABLE, Case, Wrapper, co_simulation
from pymoca import parser

every_type = pytest.mark.parametrize("name", TYPES)
IDENTIFIER = re.compile(r"[a-zA-Z][a-zA-Z0-9_]*")


@pytest.fixture(autouse=True)
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "table.csv").write_text(TABLE)


@pytest.fixture(scope="module")
def package(fmus):
    return parser.parse((fmus / "openmodelica/HRES.mo").read_text(), bypass_cache=True).classes["HRES"]


def same(outputs):
    return pytest.approx(outputs, rel=1e-6, abs=1e-6)


@every_type
@pytest.mark.parametrize("start", [0, 10])
def test_the_replayed_calls_give_the_co_simulation_result(fmus, name, start, tmp_path):
    folder = unpack(fmus / "openmodelica" / f"{name}.fmu", tmp_path / "fmu")
    assert Wrapper(folder, CASES[name], start).run() == same(
        co_simulation(fmus / f"fmi2/{name}.fmu", CASES[name], start)
    )


@every_type
def test_a_cases_parameters_and_jumps_show_in_its_result(fmus, name):
    fmu, case = fmus / f"fmi2/{name}.fmu", CASES[name]
    expected = same(co_simulation(fmu, case, 0))
    kinds = {variable.name: variable.type for variable in fmpy.read_model_description(fmu).modelVariables}
    assert co_simulation(fmu, Case({}, case.inputs), 0) != expected
    for left_out in [key for key in case.parameters | case.inputs if kinds[key] == "Enumeration"]:
        others = {key: value for key, value in case.parameters.items() if key != left_out}
        assert co_simulation(fmu, Case(others, case.inputs), 0) != expected, left_out
    for held in [key for key in case.inputs if kinds[key] == "Boolean"]:
        assert (
            co_simulation(fmu, Case(case.parameters, case.inputs | {held: (case.inputs[held][0],) * 2}), 0) != expected
        )


@pytest.mark.parametrize(
    ("parameters", "stop", "start", "works"),
    [({"ratedPower": 4e6}, 0, 0, True), ({"driveTrain": 1}, 0, 0, False), ({}, 1, 0, False), ({}, 0, 10, False)],
    ids=["a changed parameter", "an enumeration", "a Boolean input", "a late start"],
)
def test_the_standard_fmu_tolerates_what_it_can_and_the_replay_shows_the_rest(
    fmus, parameters, stop, start, works, tmp_path
):
    fmu, case = fmus / "fmi2/WindTurbine.fmu", Case(parameters, {"windSpeed": (14, 14), "emergencyStop": (0, stop)})
    replayed = Wrapper(unpack(fmu, tmp_path / "fmu"), case, start).run()
    assert (replayed == same(co_simulation(fmu, case, start))) == works


@every_type
def test_the_description_keeps_to_what_openmodelica_can_import(fmus, name):
    fmu = fmus / "openmodelica" / f"{name}.fmu"
    assert validate_fmu(str(fmu)) == []
    description = fmpy.read_model_description(fmu)
    standard = fmpy.read_model_description(fmus / f"fmi2/{name}.fmu").modelVariables
    assert {v.name: v.valueReference for v in description.modelVariables} == {
        RENAMED.get(v.name, v.name): v.valueReference for v in standard if v.name != "time"
    }
    for variable in description.modelVariables:
        assert variable.type != "Boolean" and variable.variability != "tunable", variable.name
        assert variable.causality != "input" or variable.type == "Real", variable.name
        assert variable.causality != "parameter" or variable.type != "Enumeration", variable.name

    # The parser knows the keywords.
    words = {re.sub(r"\W", "_", variable.name) for variable in description.modelVariables}
    words |= {item.name for kind in description.typeDefinitions for item in kind.items}
    assert parser.parse(f"model M {''.join(f'Real {word}; ' for word in words)} end M;", bypass_cache=True)
    with pytest.raises(parser.ModelicaSyntaxError):
        parser.parse("model M Real model; end M;", bypass_cache=True)


@every_type
def test_the_package_has_a_block_that_the_script_imports(fmus, package, name):
    assert [str(base.component) for base in package.classes[name].extends] == [f"{name}_me_FMU"]
    assert f'"{name}"' in (fmus / "openmodelica/import.mos").read_text()


def test_the_example_leaves_no_input_open_and_drives_none_twice(fmus, package):
    plant = package.classes["Examples"].classes["Plant"]
    wired = [str(equation.right) for equation in plant.equations]
    for member in "wind", "pv", "battery", "dispatch":
        symbol = plant.symbols[member]
        modifications = symbol.class_modification, package.classes[str(symbol.type)].extends[0].class_modification
        driven = [str(argument.value.component) for each in modifications for argument in each.arguments]
        driven += [name.removeprefix(member + ".") for name in wired if name.startswith(member + ".")]
        for variable in fmpy.read_model_description(fmus / f"openmodelica/{symbol.type}.fmu").modelVariables:
            assert variable.causality != "input" or driven.count(variable.name) == 1, variable.name


def test_an_archive_keeps_to_what_omsimulator_can_import(hres, tmp_path):
    hres("export", "examples/gust.yaml", "--ssp", tmp_path / "gust.ssp")
    with zipfile.ZipFile(tmp_path / "gust.ssp") as archive:
        root = etree.fromstring(archive.read("SystemStructure.ssd"))
        archive.extractall(tmp_path)
    components = root.findall(".//{*}Component")

    assert all(IDENTIFIER.fullmatch(each.get("name")) for each in [root, root.find("{*}System"), *components])
    owners = {etree.QName(each.getparent()).localname for each in root.iter("{*}Annotations") if each.prefix == "ssd"}
    assert owners <= {"System", "DefaultExperiment"}
    first = root.find("{*}System/{*}Annotations/{*}Annotation")
    assert first.get("type") == "org.openmodelica"
    assert float(first.find(".//{*}FixedStepMaster").get("stepSize")) == 0.01
    assert not root.findall(".//{*}LinearTransformation")
    guids = [fmpy.read_model_description(tmp_path / each.get("source")).guid for each in components]
    assert len(set(guids)) == len(guids) == 8
