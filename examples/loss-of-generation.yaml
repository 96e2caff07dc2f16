# A 50 Hz island system of 200 MW loses 15 MW, with 40 MW of wind and a 5 MW store to help. Phasor (RMS) models.
#   ./hres run examples/loss-of-generation.yaml
# Without support:
#   ./hres run examples/loss-of-generation.yaml --set components.wind.parameters.syntheticInertia=0 \
#       --set components.battery.parameters.frequencyDroop=false
# Compare the slope and the nadir of grid.frequency. The turbines give their extra power in the first seconds, as
# wind.rotorSpeed falls, and then less than before while the rotors recover. The store stops charging and discharges
# for as long as the frequency is low, although dispatch.storagePowerDemand still asks it to charge.
name: Loss of generation
time: {duration: 60 s, step: 10 ms}

weather:
  wind: {constant: 8.5 m/s}

components:
  wind:
    type: WindTurbine
    parameters: {count: 8, syntheticInertia: 6 s}
  battery:
    type: Storage
    parameters:
      capacity: 5 MWh
      droop: 1 %
      droopResponseTime: 0.5 s
  dispatch:
    type: Dispatch
    parameters: {strategy: firming, exportTarget: 16 MW, exportLimit: 45 MW}
  grid:
    type: Grid
    parameters:
      nominalFrequency: 50 Hz  # the converters take it from here
      systemPower: 200 MW
      inertiaConstant: 4 s

events:
  - {at: 2 s, set: {grid.lostGeneration: 15 MW}}
