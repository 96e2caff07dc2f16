"""PvArray through its C interface, beside pvlib."""

from pathlib import Path

import numpy as np
import pvlib
from c_loop import Values, drive
from measure import Array, Line, race, require_close, rounds, timed


def lines(scratch: Path) -> list[Line]:
    """Every minute has light, since a night would cost the FMU next to nothing."""
    random = np.random.default_rng(1)
    irradiance, kelvin = random.uniform(20, 1100, 525_600), random.uniform(270, 335, 525_600)
    values: Values = {
        "thermalModel": "measured",
        "fitFromDatasheet": False,
        "photocurrent": 9.0,
        "saturationCurrent": 1e-10,
        "idealityFactor": 1.0,
        "seriesResistance": 0.3,
        "shuntResistance": 400.0,
        "cellsInSeries": 60,
        "currentTemperatureCoefficient": 0.004,
        "modulesInSeries": 1,
        "stringsInParallel": 1,
    }
    table = {"irradiance": irradiance, "measuredCellTemperature": kelvin}
    thermal_voltage = 60 * 1.380649e-23 * 298.15 / 1.602176634e-19

    def maximum_power(method: str) -> Array:
        circuit = pvlib.pvsystem.calcparams_desoto(
            irradiance, kelvin - 273.15, 0.004, thermal_voltage, 9.0, 1e-10, 400.0, 0.3
        )
        return np.asarray(pvlib.pvsystem.max_power_point(*circuit, method=method)["p_mp"])

    last = drive(scratch, "PvArray", values, table, 60)[1].get("maximumDcPower")
    require_close("maximum power", last, maximum_power("newton")[-1], 1e-6)
    ours, newton, chandrupatla = rounds(
        lambda: drive(scratch, "PvArray", values, table, 60)[0],
        lambda: timed(lambda: maximum_power("newton")),
        lambda: timed(lambda: maximum_power("chandrupatla")),
    )
    work = "Single-diode maximum power, a year of minutes"
    return [race(work, ours, pvlib_by_Newton=newton, by_Chandrupatla=chandrupatla)]
