# A summer week with 3 MW of PV and a 1 MW turbine at the far end of a 20 kV feeder, with volt-var. One load flow a step.
#   ./hres run examples/feeder-week.yaml
# Without volt-var:
#   ./hres run examples/feeder-week.yaml --set components.pv.parameters.reactiveMode=none \
#       --set components.wind.parameters.reactiveMode=none
# Without it, network.highestVoltage passes 1.05 pu on sunny days. With it, pv.reactivePower turns negative as the
# voltage rises, and the summary's overVoltageSeconds falls to zero. The price is in lossesKWh and highestLoading.
name: A week on a feeder
time: {duration: 7 d, step: 15 min}

weather:
  seed: 3
  wind:
    weibull: {mean: 6.5 m/s, shape: 2, correlationTime: 6 h}
  irradiance:
    beta: {mean: 450 W/m2, standardDeviation: 280 W/m2, correlationTime: 4 h}
  temperature: {constant: 20 degC}

load: {constant: 80 kW}

components:
  pv:
    type: PvArray
    parameters: {stringsInParallel: 500, reactiveMode: voltVar}
  wind:
    type: WindTurbine
    parameters: {driveTrain: powerCurve, ratedPower: 1000 kW, reactiveMode: voltVar}

network:
  file: feeder.xiidm  # made up for this example
  bus: farm
  buses: {wind: ridge}
  loadPowerFactor: 0.95
  loadScale: {file: feeder-load.csv, column: loadScale, interpolation: linear}
