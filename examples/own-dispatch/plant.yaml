# A plant under your own controller: an FMI 2.0 FMU in place of Dispatch.
#   pip install pythonfmu
#   pythonfmu build -f examples/own-dispatch/reserve_keeper.py -d examples/own-dispatch
#   ./hres run examples/own-dispatch/plant.yaml
# On Linux an FMU from PythonFMU needs LD_PRELOAD: see "FMUs written in Python" in docs/importing.md.
name: Own dispatch
time: {duration: 48 h, step: 15 min}

weather:
  seed: 1
  wind:
    weibull: {mean: 8 m/s, standardDeviation: 4 m/s}
  irradiance:
    sunnyDay: {peak: 1000 W/m2, sunrise: 5 h, sunset: 21 h}
  temperature: {constant: 20 degC}

load: {constant: 150 kW}

components:
  wind:
    type: WindTurbine
    parameters: {driveTrain: powerCurve, ratedPower: 1000 kW, ratedWindSpeed: 16 m/s, rotorRadius: 27 m}
  pv:
    type: PvArray
  battery:
    type: Storage
    parameters: {capacity: 1500 kWh}
  controller:
    fmu: ReserveKeeper.fmu
    type: Dispatch  # wired and metered as one
    parameters: {exportLimit: 600e3, exportTarget: 400e3, reserve: 0.4}
