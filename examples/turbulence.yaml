# Ten turbulent minutes above rated wind, with the drive-train damper.
#   ./hres run examples/turbulence.yaml
# Without the damper:
#   ./hres run examples/turbulence.yaml --set components.wind.parameters.driveTrainDamper=false
# In the report's spectrum of the shaft torque, the damper flattens the peak at 2.2 Hz. Compare the damage-equivalent
# load, and see what the damper costs in the ripple of wind.power. `./hres modes` shows the damping that it adds.
name: Turbulent ten minutes
time: {duration: 10 min, step: 20 ms}

weather:
  seed: 1
  wind:
    constant: 18 m/s
    turbulence: {category: B}

components:
  wind:
    type: WindTurbine
    parameters: {driveTrain: twoMass, driveTrainDamper: true}
