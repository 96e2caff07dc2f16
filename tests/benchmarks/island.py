"""A year of examples/island.yaml, beside the nearest plants that Microgrids.py and PySAM can describe."""

from collections.abc import Callable
from pathlib import Path

import microgrids
import numpy as np
import pandas as pd
from measure import Line, hres, race, require_close, rounds, summary, timed
from PySAM import Battwatts, Pvwattsv8, Windpower

ISLAND = "examples/island.yaml"
YEARS = 500


def microgrids_year(year: pd.DataFrame) -> Callable[[], float]:
    """It is given the power of wind and sun, and dispatches and costs the plant. Gives the diesel's energy in kWh."""
    wind, sun, load = (
        year[name].to_numpy() / 1e3 for name in ("wind.availablePower", "pv.availablePower", "plant.loadPower")
    )
    plant = microgrids.Microgrid(
        microgrids.Project(25, 0.06, 1),
        load,
        microgrids.DispatchableGenerator(1100, 0.08, 0.25, 1.1, 400, 0.02, 15000),
        microgrids.Battery(4000, 350, 7, 15, 5000, 0.5, 0.5, SoC_min=0.1, SoC_ini=0.5),
        {
            "wind": microgrids.WindPower(1800, wind / 1800, 3000, 90, 25),
            "sun": microgrids.Photovoltaic(1200, sun / 1200, 1200, 18, 25, 1),
        },
    )
    return lambda: float(microgrids.simulate(plant)[0].gen_energy)


def pysam_year(year: pd.DataFrame) -> Callable[[], None]:
    """PVWatts, a wind farm and a battery. It has no generator, and also works out where the sun is."""
    hours = pd.date_range("2019-01-01", periods=8760, freq="h")
    speed, light = year["wind.windSpeed"].tolist(), year["pv.irradiance"].tolist()
    pv = Pvwattsv8.default("PVWattsNone")
    pv.SystemDesign.system_capacity = 1200
    pv.SolarResource.solar_resource_data = {
        **{"lat": 48, "lon": 0, "tz": 0, "elev": 0, "minute": [30] * 8760, "dn": [0] * 8760, "df": light},
        **{name: getattr(hours, name).tolist() for name in ("year", "month", "day", "hour")},
        **{"tdry": [12] * 8760, "wspd": speed},
    }
    farm = Windpower.default("WindPowerNone")
    farm.Farm.assign({"wind_farm_xCoordinates": [0, 1000], "wind_farm_yCoordinates": [0, 0]})
    farm.Resource.wind_resource_data = {
        "heights": [farm.Turbine.wind_turbine_hub_ht] * 4,
        "fields": [1, 2, 3, 4],
        "data": [[12, 1, each, 0] for each in speed],
    }
    battery = Battwatts.default("PVWattsBatteryCommercial")
    battery.Battery.assign({"batt_simple_kwh": 4000, "batt_simple_kw": 2000, "inverter_efficiency": 96})
    battery.Battery.load = (year["plant.loadPower"] / 1e3).tolist()
    battery.Lifetime.system_use_lifetime_output = 0

    def run() -> None:
        pv.execute()
        farm.execute()
        battery.Battery.ac = battery.Battery.dc = (np.add(pv.Outputs.gen, farm.Outputs.gen) * 1e3).tolist()
        battery.execute()

    return run


def lines(scratch: Path) -> list[Line]:
    folder = scratch / "island"
    hres("run", ISLAND, "--out", folder)
    year = pd.read_csv(folder / "results.csv")[1:]
    simple, detailed = microgrids_year(year), pysam_year(year)
    # Its generator has no least load.
    require_close("the diesel's energy", summary(folder)["energyKWh"]["generator"], simple(), 0.05)
    study = ("montecarlo", ISLAND, "--out", scratch / "years", "--fresh", f"--runs={YEARS}", "--threads=1")
    ours, in_java, theirs, sam = rounds(
        lambda: hres(*study, cores=1).seconds / YEARS,
        lambda: hres(*study, "--engine=jvm", cores=1).seconds / YEARS,
        lambda: timed(lambda: [simple() for _ in range(100)]) / 100,
        lambda: timed(lambda: [detailed() for _ in range(5)]) / 5,
        count=3,
    )
    return [
        race("An island year, one core", ours, **{"Microgrids.py": theirs}),
        race("The same", ours, PySAM=sam),
        race("The same with `--engine jvm`", in_java, **{"Microgrids.py": theirs}),
    ]
