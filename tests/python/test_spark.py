"""Studies on Spark, with executors in processes of their own, all on the loopback interface."""

import json
import os
import subprocess

import pytest

# Two workers, each with an executor process of one core and 640 MB.
MASTER = "local-cluster[2,1,640]"
PROPERTIES = {
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.executor.memory": "640m",
    "spark.executor.extraJavaOptions": "-XX:TieredStopAtLevel=1",
    "spark.scheduler.minRegisteredResourcesRatio": "1",
    "spark.scheduler.maxRegisteredResourcesWaitingTime": "120s",
}
SCENARIO = """
time: {duration: 24 h, step: 15 min}
weather:
  wind: {weibull: {mean: 7 m/s, shape: 2, correlationTime: 2 h}}
  irradiance: {sunnyDay: {peak: 1000 W/m2, sunrise: 5 h, sunset: 21 h}}
  temperature: 20 degC
load: {file: data/load.csv}
components:
  wind: {type: WindTurbine, preset: data/turbine.yaml}
  pv: {type: PvArray}
  battery: {type: Storage}
  dispatch: {type: Dispatch, parameters: {strategy: firming, exportLimit: 500 kW}}
size:
  vary:
    storage: {key: components.battery.parameters.capacity, values: [-1 kWh, 0 kWh, 1 MWh, 2 MWh]}
  minimise: energyKWh.curtailed
  draws: 3
"""


@pytest.fixture
def study(root, tmp_path):
    """Runs a study on files that it names by relative paths, which lead nowhere from an executor's folder."""
    data = tmp_path / "data"
    data.mkdir()
    (tmp_path / "plant.yaml").write_text(SCENARIO)
    rows = "".join(f"{3600 * hour},{100 + 7 * hour}\n" for hour in range(25))
    (data / "load.csv").write_text("time,load [kW]\n" + rows)
    (data / "curve.csv").write_text("windSpeed [m/s],power [kW]\n3,0\n12,1000\n25,1000\n")
    (data / "turbine.yaml").write_text(
        "parameters: {driveTrain: powerCurve, ratedPower: 1000 kW, powerCurveFile: curve.csv}"
    )
    home = tmp_path / "spark"
    home.mkdir()
    (home / "jars").symlink_to(root / "spark/target/jars")
    environment = os.environ | {
        "SPARK_HOME": str(home),
        "SPARK_SCALA_VERSION": "2.13",
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "127.0.0.1",
        "HRES_JAVA_OPTIONS": " ".join(f"-D{key}={value}" for key, value in PROPERTIES.items()),
    }

    def run(command, out, *options, status=0):
        done = subprocess.run(
            [root / "hres", command, "plant.yaml", "--out", out, *options],
            cwd=tmp_path,
            env=environment,
            capture_output=True,
            text=True,
            check=False,
        )
        assert done.returncode == status, done.stderr
        files = {file.name: file.read_bytes() for file in (tmp_path / out).glob("*") if file.suffix != ".hres"}
        return files, done.stderr

    return run


def test_monte_carlo_is_the_same_to_the_bit_on_one_thread_on_two_and_on_spark(study, tmp_path):
    one, two, spark = (
        study("montecarlo", f"out-{index}", "--runs", "60", *where)[0]
        for index, where in enumerate([("--threads", "1"), ("--threads", "2"), ("--spark", MASTER)])
    )
    assert sorted(one) == ["fans.csv", "report.html", "runs.csv", "summary.json"]
    assert one == two
    assert one == spark
    assert json.loads(spark["summary.json"])["statistics"]["energyKWh.wind"]["standardDeviation"] > 0
    logs = [log.read_text() for log in tmp_path.glob("spark/work/*/*/stderr")]
    assert sum("Finished task" in log for log in logs) == 2


def test_sizing_with_failed_runs_is_the_same_on_spark_in_the_jvm_engine(study):
    local, _ = study("size", "local", "--engine", "jvm", status=1)
    spark, errors = study("size", "cluster", "--engine", "jvm", "--spark", MASTER, status=1)
    assert local == spark
    summary = json.loads(spark["summary.json"])
    assert (summary["runs"], summary["failedRuns"]) == (12, 3)
    assert "--set weather.seed=3 --set 'components.battery.parameters.capacity=-1 kWh'" in errors


def test_a_master_that_is_no_address_is_refused_in_one_line(study):
    files, errors = study("montecarlo", "out", "--spark", "nonsense", status=2)
    assert not files
    assert errors.splitlines()[-1].startswith("--spark nonsense: Spark did not start")
    assert "\tat " not in errors
