# One plant for both kinds of study.
time: {duration: 6 h, step: 1 h}
weather:
  wind:
    weibull: {mean: 8 m/s, shape: 2}
load: 300 kW
economics: {fuelPricePerLitre: 1.1}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 1000 kW}, costs: {capitalPerKW: 1400}}
  battery: {type: Storage, parameters: {capacity: 500 kWh, ratedDuration: 2 h}, costs: {capitalPerKWh: 220}}
  dispatch: {type: Dispatch, parameters: {strategy: loadFollowing}}
monteCarlo: {runs: 3}
size:
  vary:
    storage: {key: components.battery.parameters.capacity, values: [100 kWh, 500 kWh, 2000 kWh]}
  minimise: economics.netPresentCost
  constraints:
    - {figure: reliability.lossOfPowerSupplyProbability, atMost: 20 %}
  autonomy: {days: 1}
