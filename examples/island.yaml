# An island with no grid: wind, PV, a battery and a diesel generator, for a year.
#   ./hres run examples/island.yaml
#   ./hres size examples/island.yaml
# The weather, the load and the prices are made up. docs/studies.md shows how to put in measured ones.
name: Island
time: {duration: 1 year, step: 1 h}

weather:
  wind:
    weibull: {mean: 8 m/s, shape: 2, correlationTime: 12 h}
  irradiance:
    sunnyDay: {peak: 750 W/m2, sunrise: 6 h, sunset: 18 h}
    randomClouds: {cover: 50 %, duration: 12 h, depth: 70 %, edge: 1 h}
  temperature: 12 degC

load:
  daily: [650 kW, 550 kW, 800 kW, 850 kW, 750 kW, 750 kW, 1050 kW, 800 kW]

economics: {currency: EUR, discountRate: 6 %, projectLife: 25 years, fuelPricePerLitre: 1.1}

components:
  wind:
    type: WindTurbine
    parameters: {driveTrain: powerCurve, count: 2, ratedPower: 900 kW, ratedWindSpeed: 13 m/s, rotorRadius: 26 m}
    costs: {capitalPerKW: 3000, upkeepShare: 3 %, life: 25 years}
  pv:
    type: PvArray
    parameters: {model: efficiency, stringsInParallel: 200}  # 6 kW a string
    costs: {capitalPerKW: 1200, upkeepShare: 1.5 %, life: 25 years}
  battery:
    type: Storage
    parameters: {capacity: 4000 kWh, minimumStateOfCharge: 10 %, ratedDuration: 2 h}
    costs: {capitalPerKWh: 350, upkeepShare: 2 %, life: 15 years}
  diesel:
    type: Generator
    parameters: {ratedPower: 1100 kW, minimumLoad: 30 %, minimumRunTime: 1 h}
    costs: {capitalPerKW: 400, upkeepPerRunningHour: 20, runningLife: 15000 h}
  dispatch:
    type: Dispatch
    parameters: {strategy: loadFollowing}

size:
  vary:
    turbines: {key: components.wind.parameters.count, from: 0, to: 6, step: 1}
    strings: {key: components.pv.parameters.stringsInParallel, from: 0, to: 1600, step: 100}
    storage: {key: components.battery.parameters.capacity, from: 0 MWh, to: 16 MWh, step: 1 MWh}
    diesel: {key: components.diesel.parameters.ratedPower, from: 0 kW, to: 1200 kW, step: 100 kW}
  minimise: economics.netPresentCost
  constraints:
    - {figure: reliability.lossOfPowerSupplyProbability, atMost: 0.1 %}
  method: particleSwarm
