# An error-controlled step, over two turbines and two stores.
time: {duration: 8 min, step: 1 min}
algorithm: {stepTolerance: 0.05}
weather:
  wind: {points: [[0 min, 8 m/s], [3 min, 12 m/s], [8 min, 7 m/s]], interpolation: linear}
load: 100 kW
components:
  wind1: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 1000 kW}}
  wind2: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 400 kW}}
  store1: {type: Storage, parameters: {capacity: 40 kWh, ratedDuration: 10 min}}
  store2: {type: Storage, parameters: {capacity: 100 kWh, ratedDuration: 1 h}}
  dispatch: {type: Dispatch, parameters: {strategy: firming, exportLimit: 700 kW}}
record: {variables: [plant.*, "*.energy", "*.stateOfCharge"]}
