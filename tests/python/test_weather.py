"""Weather files and the sun on an array, beside pvlib."""

import io
import json
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
import pytest

GREENSBORO = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
HOUR = pd.Timedelta("1h")
SKY_MODELS = {"isotropic": "isotropic", "hayDavies": "haydavies", "perez": "perez"}
LOSSES = {"none": np.ones_like, "physical": pvlib.iam.physical, "ashrae": pvlib.iam.ashrae}
LOSSES["martinRuiz"] = pvlib.iam.martin_ruiz
FIXED = {"tilt": "30 deg", "azimuth": "160 deg"}
TRACKER = {"tracking": "singleAxis", "maximumRotation": "55 deg", "groundCoverageRatio": 0.4}
MOUNTINGS = [
    *({**frame, "skyModel": sky, "incidenceLoss": "none"} for frame in (FIXED, TRACKER) for sky in SKY_MODELS),
    *({**FIXED, "skyModel": "perez", "incidenceLoss": loss} for loss in ("ashrae", "martinRuiz", "physical")),
]
MODULE = {"alpha_sc": 0.0045, "a_ref": 1.58, "I_L_ref": 9.4, "I_o_ref": 2.5e-10, "R_sh_ref": 900, "R_s": 0.35}


def in_1990(times):
    return pd.DatetimeIndex([time.replace(year=1990) for time in times])


def tmy3(file):
    data, site = pvlib.iotools.read_tmy3(file, coerce_year=1990)
    return data.assign(pressure=100 * data.pressure).set_axis(data.index - HOUR), site


def epw(file):
    data, site = pvlib.iotools.read_epw(file, coerce_year=1990)
    return data.assign(pressure=data.atmospheric_pressure), site


def pvgis_typical(file):
    data, meta = pvlib.iotools.read_pvgis_tmy(file)
    return data.set_axis(in_1990(data.index)), meta["inputs"]


def pvgis_hourly(file):
    data, meta = pvlib.iotools.read_pvgis_hourly(file)
    plane = data.poa_direct + data.poa_sky_diffuse + data.poa_ground_diffuse
    return data.assign(poa_global=plane).set_axis(data.index.floor("h")), meta


def nsrdb(file):
    data, site = pvlib.iotools.read_nsrdb_psm4(file)
    return data.assign(pressure=100 * data.pressure).set_axis(in_1990(data.index.floor("h"))), site


# Each reader gives pvlib's values at the start of their intervals, and the sun stands this long after that start.
READERS = {
    "tmy3_723170TYA.CSV": (tmy3, 0.5),
    "pvgis_tmy_45.000_8.000_2005_2023.csv": (pvgis_typical, 0.1761),
    "pvgis_tmy_45.000_8.000_2005_2023.epw": (epw, 1.1761),
    "nsrdb_psm3_phoenix_tmy.csv": (nsrdb, 0.5),
    "pvgis_hourly_45.000_8.000_2016_short.csv": (pvgis_hourly, None),
}


def normalised(hres, file):
    return pd.read_csv(io.StringIO(hres("weather", file).stdout), index_col="time", parse_dates=True)


def assert_equals_pvlib(ours, theirs):
    assert list(ours.index) == list(theirs.index)
    np.testing.assert_allclose(ours.ambientTemperature, theirs.temp_air + 273.15, atol=1e-9, rtol=0)
    names = {"wind_speed": "windSpeed", "poa_global": "irradiance", "pressure": "pressure"}
    for name in theirs.columns.intersection([*names, "ghi", "dni", "dhi"]):
        np.testing.assert_allclose(ours[names.get(name, name)], theirs[name], atol=1e-9, rtol=0, err_msg=name)


def in_plane(data, site, sun_hours, mounting):
    times = data.index + sun_hours * HOUR
    sun = pvlib.solarposition.get_solarposition(times, site["latitude"], site["longitude"]).set_axis(data.index)
    tilt, azimuth = 30, 160
    if "tracking" in mounting:
        turned = pvlib.tracking.singleaxis(sun.apparent_zenith, sun.azimuth, axis_azimuth=180, max_angle=55, gcr=0.4)
        tilt, azimuth = turned.surface_tilt.fillna(0), turned.surface_azimuth.fillna(180)
    if "dni" not in data:
        data = data.assign(**pvlib.irradiance.erbs(data.ghi, sun.zenith, times.day_of_year.to_numpy()))
    geometry = (tilt, azimuth, sun.apparent_zenith, sun.azimuth)
    plane = pvlib.irradiance.get_total_irradiance(
        *geometry,
        data.dni,
        data.ghi,
        data.dhi,
        dni_extra=pvlib.irradiance.get_extra_radiation(times).to_numpy(),
        albedo=0.2,
        model=SKY_MODELS[mounting["skyModel"]],
    )
    passed = LOSSES[mounting["incidenceLoss"]](pvlib.irradiance.aoi(*geometry))
    return (plane.poa_direct * passed + plane.poa_diffuse).fillna(0)


def ac_energy(irradiance, ambient):
    """kWh of 100 modules behind a 24 kW inverter."""
    lit = irradiance > 0
    cell = pvlib.temperature.ross(irradiance[lit], ambient[lit], noct=45)
    circuit = pvlib.pvsystem.calcparams_desoto(irradiance[lit], cell, **MODULE)
    dc = 100 * pvlib.pvsystem.max_power_point(*circuit, method="newton")["p_mp"]
    return pvlib.inverter.pvwatts(dc, 24e3 / 0.96, 0.96).sum() / 1000


def run_year(hres, folder, weather):
    """The results of one array on each mounting."""
    parameters = {
        "fitFromDatasheet": False,
        "modulesInSeries": 10,
        "stringsInParallel": 10,
        "cellsInSeries": 60,
        "photocurrent": MODULE["I_L_ref"],
        "saturationCurrent": MODULE["I_o_ref"],
        "idealityFactor": MODULE["a_ref"] / (60 * 298.15 * 8.617333262e-5),
        "seriesResistance": MODULE["R_s"],
        "shuntResistance": MODULE["R_sh_ref"],
        "currentTemperatureCoefficient": MODULE["alpha_sc"],
        "noct": "45 degC",
        "inverterModel": "partLoad",
        "inverterRatedPower": "24 kW",
    }
    arrays = {f"pv{i}": {"type": "PvArray", "mounting": m, "parameters": parameters} for i, m in enumerate(MOUNTINGS)}
    scenario = folder / "year.yaml"
    record = {"variables": [f"{name}.{variable}" for name in arrays for variable in ("irradiance", "energy")]}
    scenario.write_text(
        json.dumps({"time": {"step": "1 h"}, "weather": weather, "components": arrays, "record": record})
    )
    hres("run", scenario, "--engine", "jvm", "--out", folder)
    return pd.read_csv(folder / "results.csv")[1:]


def assert_year_matches(results, data, site, sun_hours):
    for index, mounting in enumerate(MOUNTINGS):
        expected = in_plane(data, site, sun_hours, mounting)
        assert results[f"pv{index}.irradiance"].sum() == pytest.approx(expected.sum(), rel=0.005), mounting
        energy = results[f"pv{index}.energy"].iloc[-1] / 3.6e6
        assert energy == pytest.approx(ac_energy(expected, data.temp_air), rel=0.01), mounting


def test_a_typical_year_runs_whole_with_the_sums_of_its_file(hres, tmp_path):
    settings = ["--engine", "jvm", "--set", f"weather.file={GREENSBORO}"]
    hres("run", "examples/measured-year.yaml", *settings, "--out", tmp_path)
    summary = json.loads((tmp_path / "summary.json").read_text())

    assert summary["time"]["end"] == 8760 * 3600
    assert summary["weather"]["globalIrradiationKWhPerM2"] == pytest.approx(1566.203, abs=1e-6)
    assert summary["weather"]["meanWindSpeed"] == pytest.approx(3.0544, abs=5e-5)
    assert summary["weather"]["windHeight"] == 10


def test_global_irradiance_alone_is_split_and_tilted_as_in_pvlib(hres, tmp_path):
    data, site = tmy3(GREENSBORO)
    data = data[["ghi", "temp_air"]]
    data.rename(columns={"temp_air": "temp_air [degC]"}).to_csv(tmp_path / "site.csv", index_label="time")
    weather = {"file": "site.csv", "site": {name: site[name] for name in ("latitude", "longitude")}}

    assert_year_matches(run_year(hres, tmp_path, weather), data, site, 0.5)


@pytest.mark.parametrize("name", READERS)
def test_values_instants_and_yearly_yield_equal_pvlibs(hres, request, tmp_path, name):
    reader, sun_hours = READERS[name]
    file = GREENSBORO if reader is tmy3 else request.getfixturevalue("reference_data") / "weather" / name
    data, site = reader(file)

    assert_equals_pvlib(normalised(hres, file), data)
    if sun_hours is not None:
        assert_year_matches(run_year(hres, tmp_path, {"file": str(file)}), data, site, sun_hours)


@pytest.mark.parametrize(
    ("name", "options", "column", "start"),
    [
        ("load_Ouessant_2016.csv", {"skiprows": 1}, "Wind", "2016-01-01 00:00"),
        ("open-meteo-44.04N95.20W438m.csv", {"skiprows": 3}, "wind_speed_100m (m/s)", "2022-12-31 00:00Z"),
        ("scada_openoa_10min.csv", {}, "wind_speed", "2010-02-17 19:30"),
        ("windpowerlib_weather.csv", {"skiprows": [1]}, "wind_speed.1", "2010-01-01 00:00+01:00"),
        ("wtk_35.20_-101.95_2012_80m_100m.srw", {"skiprows": [0, 1, 3, 4]}, "Speed.1", "1990-01-01 00:00"),
        ("wtk_35.20_-101.95_2012_utc.csv", {"skiprows": 1}, "wind speed at 100m (m/s)", "2012-01-01 00:00Z"),
    ],
)
def test_formats_that_pvlib_lacks_give_the_wind_of_their_own_column(hres, reference_data, name, options, column, start):
    file = reference_data / "weather" / name
    ours = normalised(hres, file)

    assert ours.index[0] == pd.Timestamp(start)
    np.testing.assert_allclose(ours.windSpeed, pd.read_csv(file, **options)[column], atol=1e-9, rtol=0)
