time: {duration: 24 h, step: 1 h}
weather: {wind: 6 m/s}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve}}
events:
  - {at: 20 h, set: {wind.windSpeed: 14 m/s}}
