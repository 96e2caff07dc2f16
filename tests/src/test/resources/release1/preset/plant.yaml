name: The preset whose rotor was a formula
time: {duration: 4 s, step: 0.1 s}
record: {every: 0.5 s, variables: [wind.power, wind.pitchAngle, wind.shaftTorque]}
weather:
  wind: {points: [[0 s, 13 m/s], [1 s, 16 m/s]]}
components:
  wind: {type: WindTurbine, preset: nrel-5mw}
