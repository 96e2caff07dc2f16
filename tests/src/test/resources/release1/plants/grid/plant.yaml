# Three converters on a Grid, paused within a dip and before a loss of generation.
time: {duration: 160 ms, step: 10 ms}
weather: {wind: 13 m/s, irradiance: 800 W/m2, temperature: 20 degC}
load: 300 kW
components:
  wind: {type: WindTurbine, parameters: {driveTrain: twoMass, rideThroughGain: 2}}
  pv: {type: PvArray}
  battery: {type: Storage, parameters: {capacity: 1 MWh, droop: 1 %, droopResponseTime: 0.5 s}}
  dispatch: {type: Dispatch, parameters: {strategy: firming, exportTarget: 5 MW, exportLimit: 6 MW}}
  grid:
    type: Grid
    parameters: {systemPower: 50 MW, shortCircuitRatio: 20, dipStart: 30 ms, dipDuration: 60 ms, dipVoltage: 0.4}
events:
  - {at: 100 ms, set: {grid.lostGeneration: 10 MW}}
record: {variables: [plant.*, "*.energy", grid.voltage, grid.frequency, wind.shaftTorque, wind.converterState]}
