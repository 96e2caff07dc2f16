# Three stores that share by time scale, whose filters are far from settled at the pause.
time: {duration: 80 s, step: 10 s}
weather:
  wind: {points: [[0 s, 7 m/s], [20 s, 12 m/s], [50 s, 6 m/s], [80 s, 11 m/s]], interpolation: linear}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 1000 kW}}
  fast: {type: Storage, parameters: {capacity: 10 kWh, ratedDuration: 2 min, initialStateOfCharge: 60 %}}
  middle: {type: Storage, parameters: {capacity: 100 kWh, ratedDuration: 20 min, initialStateOfCharge: 40 %}}
  slow: {type: Storage, parameters: {capacity: 1000 kWh, ratedDuration: 2 h, initialStateOfCharge: 70 %}}
  dispatch:
    type: Dispatch
    parameters: {strategy: firming, exportTarget: 500 kW, exportLimit: 800 kW}
    junction: {sharing: timeScale, sharingTime: 30 s}
record: {variables: [plant.*, "*.energy", "*.stateOfCharge"]}
