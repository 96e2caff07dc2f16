# The NREL 5 MW turbine with blades and a tower that bend, in the turbulence that its rotor feels.
#   ./hres run examples/fatigue.yaml        # ten minutes at 16 m/s, with the loads and their spectra
#   ./hres modes examples/fatigue.yaml      # the modes of tower, blades and shaft
#   ./hres fatigue examples/fatigue.yaml    # the loads of its whole life, and what each case adds to them
# In the spectra, the tower rings at 0.34 Hz and the shaft at 1.7 Hz. The blades pass at 0.6 Hz.
name: Fatigue of a flexible turbine
time: {duration: 10 min, step: 20 ms}

components:
  wind:
    type: WindTurbine
    preset: nrel-5mw
    parameters: {driveTrain: flexible, turbulenceIntensity: 15 %, rotorShearExponent: 0.2}
    inputs: {windSpeed: 16 m/s}

fatigue:
  meanWindSpeed: 8.5 m/s
  turbulence: {category: B}
  cases:
    ride-through:  # 150 ms at 0.2 pu
      timesAYear: 50
      set:
        components.wind.inputs.gridVoltage: {points: [[0 s, 1], [300 s, 0.2], [300.15 s, 1]]}
    synthetic inertia:  # the frequency falls by 0.5 Hz in 2 s, and recovers
      timesAYear: 50
      set:
        components.wind.parameters.syntheticInertia: 6 s
        components.wind.inputs.gridFrequency:
          points: [[300 s, 60 Hz], [302 s, 59.5 Hz], [330 s, 60 Hz]]
          interpolation: linear
    curtailed to 2 MW:
      share: 10 %
      set: {components.wind.inputs.powerLimit: 2 MW}
    damper:
      share: 100 %
      set: {components.wind.parameters.driveTrainDamper: true}
