"""Couples the PvArray FMU, in volt-var, to a pandapower feeder through a sunny day. No Java is involved.

    pip install fmpy pandapower
    python examples/python/pandapower_feeder.py fmus/fmi2/PvArray.fmu

It prints one row an hour. Around noon the array takes reactive power, which holds the voltage down.
"""

import math
import sys
import tempfile

import fmpy
import pandapower as pp
from fmpy.fmi2 import FMU2Slave
from scipy.optimize import brentq

STEP = 3600.0
VOLT_VAR = 3  # the third item of reactiveMode

net = pp.create_empty_network()
source, farm = pp.create_buses(net, 2, vn_kv=20)
pp.create_ext_grid(net, source, vm_pu=1.02)
pp.create_line_from_parameters(net, source, farm, 15, 0.44, 0.37, c_nf_per_km=0, max_i_ka=0.21)
array = pp.create_sgen(net, farm, p_mw=0)

description = fmpy.read_model_description(sys.argv[1])
reference = {variable.name: variable.valueReference for variable in description.modelVariables}


def mismatch(voltage: float, pv: FMU2Slave) -> float:
    """The load flow's voltage less the one that the converter was given. Its outputs follow that at once."""
    pv.setReal([reference["gridVoltage"]], [voltage])
    power, reactive_power = pv.getReal([reference["power"], reference["reactivePowerTarget"]])
    net.sgen.loc[array, ["p_mw", "q_mvar"]] = power / 1e6, reactive_power / 1e6
    pp.runpp(net, numba=False)
    return float(net.res_bus.vm_pu[farm]) - voltage


with tempfile.TemporaryDirectory() as folder:
    pv = FMU2Slave(
        guid=description.guid,
        unzipDirectory=fmpy.extract(sys.argv[1], folder),
        modelIdentifier=description.coSimulation.modelIdentifier,
    )
    pv.instantiate()
    pv.setInteger([reference["stringsInParallel"], reference["reactiveMode"]], [500, VOLT_VAR])
    pv.setupExperiment(startTime=0)
    pv.enterInitializationMode()
    pv.exitInitializationMode()
    print("hour,voltage,power,reactivePower,ratedApparentPower")
    for hour in range(6, 19):
        pv.setReal([reference["irradiance"]], [max(0, 1000 * math.sin(math.pi * (hour - 6) / 12))])
        voltage = brentq(mismatch, 0.9, 1.1, args=(pv,), xtol=1e-9)
        pv.setReal([reference["gridVoltage"]], [voltage])
        pv.doStep((hour - 6) * STEP, STEP)
        outputs = pv.getReal([reference[name] for name in ("power", "reactivePower", "ratedApparentPower")])
        print(hour, voltage, *outputs, sep=",")
    pv.terminate()
    pv.freeInstance()
