time: {duration: 600 s, step: 0.25 s}
weather: {wind: {constant: 5 m/s, height: 10 m, turbulence: {category: B}}}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve}}
