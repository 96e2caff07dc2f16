# How much storage does the case study's plant need behind its 800 kW export limit?
#   ./hres size examples/storage-size.yaml
# The spread from one weather draw to the next, for the store below:
#   ./hres montecarlo examples/storage-size.yaml --runs 1000
# case-study.yaml says which of the plant's values are assumed.
name: Storage size against curtailment
time: {duration: 48 h, step: 15 min}

weather:
  wind:
    # Windy spells fill a store. Independent draws, as in the paper, have none, and ask for far less storage.
    weibull: {mean: 5.9 m/s, standardDeviation: 3.6 m/s, correlationTime: 2 h}
  irradiance:
    sunnyDay: {peak: 1000 W/m2, sunrise: 5 h, sunset: 21 h}
  temperature: 20 degC

load: 150 kW

components:
  wind:
    type: WindTurbine
    parameters: {driveTrain: powerCurve, ratedPower: 1000 kW, ratedWindSpeed: 16 m/s, powerCurveExponent: 1.8, rotorRadius: 27 m}
  pv:
    type: PvArray
  battery:
    type: Storage
    parameters:
      capacity: 500 kWh
      minimumStateOfCharge: 13.3 %
      initialStateOfCharge: 13.3 %
      maximumChargePower: 500 kW
      maximumDischargePower: 500 kW
  dispatch:
    type: Dispatch
    parameters: {strategy: firming, exportLimit: 800 kW}

size:
  vary:
    storage: {key: components.battery.parameters.capacity, from: 0 kWh, to: 1500 kWh, step: 100 kWh}
  minimise: storage
  constraints:
    - {figure: figures.curtailedShare, atMost: 0.25 %}
  draws: 50
