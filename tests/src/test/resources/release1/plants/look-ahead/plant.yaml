# A turbine with dynamics at a long step, which looks ahead, beside one without. Rows are two steps apart.
time: {duration: 120 s, step: 10 s}
weather:
  wind: {points: [[0 s, 8 m/s], [40 s, 13 m/s], [80 s, 12 m/s], [120 s, 7 m/s]], interpolation: linear}
load: 200 kW
components:
  wind: {type: WindTurbine, parameters: {driveTrain: oneMass}}
  small: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 500 kW}}
  battery: {type: Storage, parameters: {capacity: 500 kWh, ratedDuration: 1 h}}
  dispatch: {type: Dispatch, parameters: {strategy: firming, exportLimit: 3 MW}}
record: {every: 20 s, variables: [plant.*, "*.energy", wind.rotorSpeed]}
