# A gust, a dip and a loss of generation.
time: {duration: 2 s, step: 20 ms}
weather:
  wind: {constant: 11 m/s, turbulence: {category: B}, gust: [{at: 0 s, duration: 2 s, amplitude: 8 m/s}]}
components:
  wind: {type: WindTurbine, parameters: {syntheticInertia: 5 s, driveTrainDamper: true}}
  battery: {type: Storage, parameters: {capacity: 1 MWh, reactiveMode: voltVar}}
  dispatch: {type: Dispatch, parameters: {exportLimit: 6 MW, exportTarget: 4.5 MW}}
  grid: {type: Grid, parameters: {systemPower: 50 MW, shortCircuitRatio: 20, dipStart: 0.3 s, dipVoltage: 0.4}}
events:
  - {at: 1 s, set: {grid.lostGeneration: 5 MW}}
