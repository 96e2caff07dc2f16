# A village off the grid, on a river that falls through a dry week, with a PV array, a battery and a diesel set.
#   ./hres run examples/micro-hydro.yaml
#   ./hres size examples/micro-hydro.yaml
# The costs are round figures, for illustration.
name: Micro-hydro village
time: {duration: 7 d, step: 30 min}

weather:
  irradiance:
    sunnyDay: {peak: 900 W/m2, sunrise: 6 h, sunset: 18 h}
  temperature: {constant: 25 degC}

load: {constant: 55 kW}

components:
  river:
    type: HydroTurbine
    parameters:
      ratedFlow: 400 L/s
      head: 25 m
      efficiency: 78 %
      partLoadEfficiency25: 60 %
      partLoadEfficiency50: 74 %
      minimumFlowShare: 25 %
    inputs:
      flow: {points: [[0 d, 600 L/s], [2 d, 450 L/s], [7 d, 80 L/s]], interpolation: linear}
    costs: {capital: 40000, capitalPerKW: 3000, upkeepShare: 2 %}
  pv:
    type: PvArray
    parameters: {stringsInParallel: 10}
    costs: {capitalPerKW: 900, upkeepShare: 1.5 %}
  battery:
    type: Storage
    preset: lithium-ion
    parameters: {capacity: 200 kWh}
    costs: {capitalPerKWh: 350, life: 12 years}
  diesel:
    type: Generator
    parameters: {ratedPower: 60 kW}
    costs: {capitalPerKW: 500, upkeepPerRunningHour: 1, runningLife: 20000 h}
  dispatch:
    type: Dispatch
    parameters: {strategy: loadFollowing}

economics: {currency: EUR, fuelPricePerLitre: 1.4}

size:
  vary:
    ratedFlow: {key: components.river.parameters.ratedFlow, from: 0 L/s, to: 600 L/s, step: 50 L/s}
  minimise: economics.netPresentCost
