# A 5 MW turbine at full power rides through a grid fault: 150 ms at 0.2 pu. Phasor (RMS) models.
#   ./hres run examples/fault-ride-through.yaml
#   ./hres run examples/fault-ride-through.yaml --set components.wind.parameters.driveTrain=oneMass
# In the dip, reactive current takes over the converter: wind.converterCurrent stays at its limit, and grid.voltage is
# held above the source's. The generator loses its torque, so the rotor speeds up. With two masses the shaft unwinds,
# wind.shaftTorque swings through zero and rings at 2.2 Hz; with one mass it only follows the generator's torque.
name: Fault ride-through
time: {duration: 8 s, step: 5 ms}

weather:
  wind: {constant: 14 m/s}

components:
  wind:
    type: WindTurbine
    parameters:
      driveTrain: twoMass
      rideThroughGain: 2
      recoveryRate: 2 1/s  # of the rated current
  grid:
    type: Grid
    parameters:
      shortCircuitRatio: 20
      dipStart: 1 s
      dipDuration: 150 ms
      dipVoltage: 0.2
