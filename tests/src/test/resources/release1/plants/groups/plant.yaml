# Three groups under a controller that has a turbine of its own.
time: {duration: 8 h, step: 1 h}
weather:
  wind: {points: [[0 h, 5 m/s], [2 h, 14 m/s], [4 h, 13 m/s], [6 h, 4 m/s], [8 h, 9 m/s]], interpolation: linear}
  irradiance: {points: [[0 h, 100 W/m2], [4 h, 900 W/m2], [8 h, 0 W/m2]], interpolation: linear}
  temperature: 20 degC
load: 100 kW
components:
  controller: {type: Dispatch, parameters: {strategy: firming, exportTarget: 900 kW, exportLimit: 1200 kW}}
  own: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 500 kW}}
  north: {type: Dispatch, dispatch: controller, parameters: {strategy: schedule}}
  northWind: {type: WindTurbine, dispatch: north, parameters: {driveTrain: powerCurve, ratedPower: 1000 kW}}
  northStore: {type: Storage, dispatch: north, parameters: {capacity: 1500 kWh, ratedDuration: 5 h}}
  south: {type: Dispatch, dispatch: controller, parameters: {strategy: schedule, exportLimit: 500 kW}}
  southPv: {type: PvArray, dispatch: south}
  southStore1: {type: Storage, dispatch: south, parameters: {capacity: 600 kWh, ratedDuration: 4 h}}
  southStore2: {type: Storage, dispatch: south, parameters: {capacity: 300 kWh, ratedDuration: 6 h}}
  west: {type: Dispatch, dispatch: controller, parameters: {strategy: schedule}}
  westWind: {type: WindTurbine, dispatch: west, parameters: {driveTrain: powerCurve, ratedPower: 200 kW}}
record: {variables: [plant.*, "*.energy"]}
