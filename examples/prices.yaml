# A week of wind, PV and storage at hourly prices. A linear program plans when to store and when to sell.
#   ./hres run examples/prices.yaml
# The same plant under a fixed rule:
#   ./hres run examples/prices.yaml --set components.dispatch.planning=null --out results/firming
# All prices and costs are made up.
name: Price-driven dispatch
time: {duration: 7 d, step: 1 h}

weather:
  seed: 1
  wind:
    weibull: {mean: 7 m/s, standardDeviation: 3.6 m/s}
  irradiance:
    sunnyDay: {peak: 900 W/m2, sunrise: 6 h, sunset: 20 h}
  temperature: {constant: 20 degC}

load: {constant: 150 kW}

economics:
  currency: EUR
  discountRate: 6 %
  projectLife: 25 years
  exportPricePerKWh: {file: prices.csv, column: sell}
  importPricePerKWh: {file: prices.csv, column: buy}

components:
  wind:
    type: WindTurbine
    parameters: {driveTrain: powerCurve, ratedPower: 1000 kW, ratedWindSpeed: 14 m/s, rotorRadius: 30 m}
    costs: {capitalPerKW: 1400, upkeepShare: 3 %}
  pv:
    type: PvArray
    costs: {capitalPerKW: 700, upkeepShare: 1.5 %, life: 30 years}
  battery:
    type: Storage
    parameters: {capacity: 1500 kWh, ratedDuration: 3 h, cycleLife: 6000, calendarLife: 30 years}
    costs: {capitalPerKWh: 220, capitalPerKW: 120, upkeepShare: 2 %, replacementShare: 60 %}
  dispatch:
    type: Dispatch
    parameters: {exportLimit: 800 kW, importLimit: 400 kW}
    planning: {horizon: 48 h, every: 24 h}
