# The NREL 5 MW turbine with its generator torque from your own FMI 3.0 FMU.
#   pip install pythonfmu3
#   pythonfmu3 build -f examples/own-torque/square_law.py -d examples/own-torque
#   ./hres run examples/own-torque/turbine.yaml
# On Linux an FMU from PythonFMU3 needs LD_PRELOAD: see "FMUs written in Python" in docs/importing.md.
# The rotor starts slow, and the law brings it to its best tip-speed ratio.
name: Own torque control
time: {duration: 120 s, step: 20 ms}

weather:
  wind: {constant: 8 m/s}

components:
  wind:
    type: WindTurbine
    parameters: {driveTrain: twoMass, externalControl: true, steadyStart: false, initialRotorSpeed: 7 rpm}
  controller:
    fmu: SquareLaw.fmu
    # kN.m/rpm2: rho pi R^5 Cp / (2 (lambda N)^3), with Cp = 0.48 at lambda = 8.1, R = 63 m and N = 97
    parameters: {gain: 2.0725e-5}

connections:
  - wind.generatorSpeed -> controller.speed
  - controller.torque -> wind.generatorTorqueDemand

record: {every: 0.2 s}
