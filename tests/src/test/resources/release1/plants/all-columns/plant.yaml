# The default record, with random wind, prices, costs, a preset and an event after the pause.
formatVersion: 1
name: All columns
time: {duration: 6 h, step: 1 h}
weather:
  seed: 4
  wind:
    weibull: {mean: 9 m/s, shape: 2}
  irradiance: {points: [[0 h, 100 W/m2], [3 h, 900 W/m2], [6 h, 0 W/m2]], interpolation: linear}
  temperature: 20 degC
load: {points: [[0 h, 150 kW], [4 h, 1200 kW], [5 h, 100 kW]]}
economics:
  currency: EUR
  importPricePerKWh: 0.22
  exportPricePerKWh: {points: [[0 h, 0.05], [4 h, 0.09]]}
components:
  wind:
    type: WindTurbine
    parameters: {driveTrain: powerCurve, ratedPower: 1000 kW, rotorRadius: 30 m}
    costs: {capitalPerKW: 1400, upkeepShare: 3 %}
  pv: {type: PvArray, costs: {capitalPerKW: 700, life: 30 years}}
  battery:
    type: Storage
    preset: lithium-ion
    parameters: {capacity: 800 kWh}
    costs: {capitalPerKWh: 220, life: 15 years}
  reserve: {type: Storage, parameters: {capacity: 200 kWh, ratedDuration: 4 h}}
  dispatch: {type: Dispatch, parameters: {strategy: selfConsumption, exportLimit: 800 kW}}
events:
  - {at: 5 h, set: {dispatch.exportLimit: 200 kW}}
