# Two days off the grid, on a weather file, with costs.
time: {duration: 48 h, step: 1 h}
weather: {file: site.csv, site: {latitude: 45, longitude: 15}}
load: {daily: [150 kW, 300 kW, 900 kW, 1400 kW]}
economics: {fuelPricePerLitre: 1.3}
components:
  wind:
    type: WindTurbine
    parameters: {driveTrain: powerCurve, ratedPower: 500 kW, hubHeight: 50 m}
    costs: {capitalPerKW: 1500}
  pv:
    type: PvArray
    mounting: {tilt: 30 deg}
    parameters: {inverterModel: sandia}
    costs: {capitalPerKW: 900}
  river:
    type: HydroTurbine
    parameters: {ratedFlow: 0.5 m3/s, head: 20 m, partLoadEfficiency25: 60 %}
    inputs: {flow: {ramp: {at: 1 h, duration: 46 h, from: 0.02 m3/s, to: 0.6 m3/s}}}
  battery:
    type: Storage
    parameters: {capacity: 1 MWh, cycleLife: 3000, calendarLife: 15 years}
    costs: {capitalPerKWh: 300}
  diesel:
    type: Generator
    parameters: {ratedPower: 1 MW, minimumRunTime: 3 h}
    costs: {capitalPerKW: 400}
  dispatch: {type: Dispatch, parameters: {strategy: cycleCharging}}
events:
  - {at: 40 h, set: {wind.inService: false}}
