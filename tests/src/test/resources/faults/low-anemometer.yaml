time: {duration: 24 h, step: 1 h}
weather: {wind: {constant: 2.5 m/s, height: 2 m}}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, hubHeight: 100 m}}
