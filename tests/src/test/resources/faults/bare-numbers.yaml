time: {duration: 24 h, step: 1 h}
weather: {wind: 9 m/s}
load: 100 kW
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 1500}}
  battery: {type: Storage, parameters: {capacity: 2000}}
  dispatch: {type: Dispatch, parameters: {strategy: selfConsumption, exportLimit: 500}}
