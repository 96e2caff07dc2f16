time: {duration: 24 h, step: 1 h}
weather: {wind: 12 m/s}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, count: 4}}
  dispatch: {type: Dispatch}
