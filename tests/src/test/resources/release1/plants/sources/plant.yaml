# Three turbines and four arrays, curtailed before and after the pause.
time: {duration: 8 h, step: 1 h}
weather:
  wind: {points: [[0 h, 5 m/s], [2 h, 14 m/s], [4 h, 13 m/s], [6 h, 4 m/s], [8 h, 9 m/s]], interpolation: linear}
  irradiance: {points: [[0 h, 100 W/m2], [4 h, 900 W/m2], [8 h, 0 W/m2]], interpolation: linear}
  temperature: 20 degC
load: 150 kW
components:
  wind1: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 1000 kW}}
  wind2: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 600 kW, ratedWindSpeed: 14 m/s}}
  wind3: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 300 kW, cutInWindSpeed: 5 m/s}}
  pv1: {type: PvArray}
  pv2: {type: PvArray, parameters: {stringsInParallel: 50}}
  pv3: {type: PvArray, parameters: {stringsInParallel: 30, model: efficiency}}
  pv4: {type: PvArray, parameters: {stringsInParallel: 10}}
  battery: {type: Storage, parameters: {capacity: 1500 kWh, ratedDuration: 4 h}}
  dispatch: {type: Dispatch, parameters: {strategy: firming, exportLimit: 900 kW}}
record: {variables: [plant.*, "*.energy", battery.stateOfCharge]}
