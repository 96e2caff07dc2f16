time: {duration: 24 h, step: 1 h}
weather: {wind: 14 m/s}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve}}
  dispatch: {type: Dispatch, parameters: {exportLimit: 3 MW}}
events:
  - {at: 20 h, set: {wind.powerLimit: 1 MW}}
