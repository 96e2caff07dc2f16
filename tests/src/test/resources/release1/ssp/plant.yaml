# Roles, a turbine that looks ahead, a step of a component's own, an event, prices and inner Junctions.
name: Archived plant
time: {duration: 80 s, step: 10 s}
weather:
  wind: {points: [[0 s, 8 m/s], [40 s, 13 m/s], [80 s, 9 m/s]], interpolation: linear}
load: 200 kW
economics: {exportPricePerKWh: 0.05}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: oneMass}}
  small: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 500 kW}}
  fast: {type: Storage, step: 5 s, parameters: {capacity: 10 kWh, ratedDuration: 2 min}}
  middle: {type: Storage, parameters: {capacity: 100 kWh, ratedDuration: 20 min}}
  slow: {type: Storage, parameters: {capacity: 1000 kWh, ratedDuration: 2 h}}
  dispatch:
    type: Dispatch
    parameters: {strategy: firming, exportLimit: 3 MW}
    junction: {sharing: timeScale, sharingTime: 30 s}
events:
  - {at: 50 s, set: {dispatch.exportLimit: 2 MW}}
record: {variables: [plant.*, "*.energy", wind.rotorSpeed]}
