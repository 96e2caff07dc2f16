"""The release archive, and what helps a new user to write a scenario."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator


@pytest.fixture(scope="module")
def validator(hres):
    schema = json.loads(hres("schema").stdout)
    Draft7Validator.check_schema(schema)
    return Draft7Validator(schema)


@pytest.fixture(scope="module")
def installed(root, fmus, tmp_path_factory):
    """The archive in HRES_RELEASE, or a new one with this machine's FMUs, unpacked in a path with a space."""
    folder = tmp_path_factory.mktemp("release") / "energy tools"
    archive = os.environ.get("HRES_RELEASE")
    if archive is None:
        command = [sys.executable, root / "release" / "build.py", "--fmus", fmus, "--out", folder]
        subprocess.run(command, check=True)
        [archive] = folder.glob("*.zip")
    subprocess.run(["unzip", "-q", archive, "-d", folder], check=True)
    [home] = (path for path in folder.iterdir() if path.is_dir())
    return home


@pytest.fixture
def launch(installed, tmp_path):
    """Runs the installed command through a link, with nothing on PATH but Java and two small tools."""
    tools = tmp_path / "bin"
    tools.mkdir()
    for name in ("java", "dirname", "readlink"):
        (tools / name).symlink_to(shutil.which(name))
    (tools / "hres").symlink_to(installed / "hres")

    def run(*arguments, status=0):
        command = [tools / "hres", *arguments]
        done = subprocess.run(
            command, capture_output=True, text=True, cwd=tmp_path, env={"PATH": str(tools)}, check=False
        )
        assert done.returncode == status, done.stderr
        return done

    return run


def faults(validator, scenario):
    return [fault.json_path for fault in validator.iter_errors(scenario)]


def test_the_archive_runs_the_case_study_as_the_checkout_does(launch, installed, hres, tmp_path):
    launch("run", installed / "examples" / "case-study.yaml")
    hres("run", "examples/case-study.yaml", "--out", tmp_path / "checkout")
    ours, theirs = (
        json.loads((tmp_path / folder / "summary.json").read_text()) for folder in ("results/case-study", "checkout")
    )
    assert ours["engine"] == "fmu"
    assert ours["energyKWh"] == pytest.approx(theirs["energyKWh"], abs=1e-6)
    assert (tmp_path / "results" / "case-study" / "report.html").is_file()


def test_the_archive_uses_the_fmus_in_its_own_folder(launch, installed, tmp_path):
    fmu = installed / "fmus" / "fmi2" / "Storage.fmu"
    aside = fmu.rename(fmu.with_suffix(".aside"))
    try:
        assert "Storage.fmu" in launch("run", installed / "examples" / "case-study.yaml", status=2).stderr
    finally:
        aside.rename(fmu)


def test_the_archive_runs_a_study_and_says_that_it_has_no_spark(launch, installed):
    study = ["montecarlo", installed / "examples" / "case-study.yaml", "--runs", "2"]
    launch(*study)
    assert launch(*study, "--spark", "local", status=2).stderr.startswith("--spark: the Spark module is missing")


def test_the_archive_holds_the_package_for_openmodelica_and_exports_it(launch, installed, tmp_path):
    launch("export", "--for", "openmodelica", "--out", "again")
    for name in "HRES.mo", "import.mos", "Storage.fmu":
        shipped = (installed / "fmus/openmodelica" / name).read_bytes()
        assert shipped == (tmp_path / "again/openmodelica" / name).read_bytes()


def test_a_missing_java_is_named(launch, tmp_path):
    (tmp_path / "bin" / "java").unlink()
    assert "install Java 17" in launch("--help", status=1).stderr


def test_the_starter_runs_as_it_is_and_fits_the_schema_beside_it(launch, tmp_path):
    launch("init")
    text = (tmp_path / "scenario.yaml").read_text()
    schema = tmp_path / text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")
    assert faults(Draft7Validator(json.loads(schema.read_text())), yaml.safe_load(text)) == []
    assert launch("run", "scenario.yaml").stderr == ""


def test_init_replaces_no_file(hres, tmp_path):
    mine = [tmp_path / "plant.yaml", tmp_path / "hres.schema.json"]
    for file in mine:
        file.write_text("mine")
    assert "exists already" in hres("init", tmp_path / "plant.yaml", status=2).stderr
    hres("init", tmp_path / "other.yaml")
    assert [file.read_text() for file in mine] == ["mine", "mine"]


def test_every_example_fits_the_schema(validator, root):
    examples = sorted((root / "examples").rglob("*.yaml"))
    assert len(examples) >= 3
    found = {file.name: faults(validator, yaml.safe_load(file.read_text())) for file in examples}
    assert {name: paths for name, paths in found.items() if paths} == {}


def test_every_preset_fits_the_schema(validator, root):
    components = {
        str(file): {"type": file.parent.name, "preset": file.stem, "parameters": preset["parameters"]}
        for file in root.glob("fmu-*/src/main/resources/presets/*/*.yaml")
        for preset in [yaml.safe_load(file.read_text())]
    }
    assert len(components) >= 10
    assert faults(validator, {"components": components}) == []


@pytest.mark.parametrize(
    ("scenario", "place"),
    [
        ("time: {stepp: 1 h}", "$.time"),
        ("time: {duration: 0}", "$.time.duration"),
        ("time: {step: hourly}", "$.time.step"),
        ("events: [{when: 1 s}]", "$.events[0]"),
        ("components: {a: {type: Battery}}", "$.components.a.type"),
        ("components: {a: {type: Storage, preset: unknown}}", "$.components.a.preset"),
        ("components: {a: {type: Storage, inputs: {windSpeed: 3}}}", "$.components.a.inputs"),
        ("components: {a: {type: Storage, parameters: {hubHeight: 80 m}}}", "$.components.a.parameters"),
        ("components: {a: {type: Storage, parameters: {model: best}}}", "$.components.a.parameters.model"),
        ("components: {a: {type: Storage, parameters: {capacity: -1}}}", "$.components.a.parameters.capacity"),
    ],
)
def test_the_schema_marks_a_mistake_in_its_place(validator, scenario, place):
    assert faults(validator, yaml.safe_load(scenario)) == [place]


def test_the_schema_leaves_the_parameters_of_a_users_fmu_free(validator):
    assert faults(validator, {"components": {"a": {"type": "Storage", "fmu": "a.fmu", "parameters": {"k": 1}}}}) == []


def test_the_page_of_keys_is_fresh(hres, root):
    page = Path("docs/scenario-keys.md")
    assert (root / page).read_text() == hres("schema", "--markdown").stdout, f"run ./hres schema --markdown > {page}"
