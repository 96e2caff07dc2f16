time: {duration: 120 s, step: 20 ms}
weather: {wind: {constant: 12 m/s, gust: {at: 20 s, amplitude: 6 m/s}}}
components:
  wind: {type: WindTurbine, parameters: {ratedPower: 1.5 MW, rotorRadius: 38.5 m, hubHeight: 80 m, ratedRotorSpeed: 19 rpm}}
