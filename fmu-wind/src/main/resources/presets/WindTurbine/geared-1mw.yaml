description: >-
  The 1 MW geared turbine of Varetsky and Hanzelka's case study, as their power curve. They give the rating,
  the rated wind, the exponent and the doubly-fed generator. The rest is assumed; with a dynamic drive train
  the rotor reaches its rating at a lower wind, and slip is reported.
parameters:
  driveTrain: powerCurve
  ratedPower: 1000 kW
  ratedWindSpeed: 16 m/s
  powerCurveExponent: 1.8
  cutInWindSpeed: 3 m/s
  cutOutWindSpeed: 25 m/s
  hubHeight: 60 m
  rotorRadius: 27 m
  ratedRotorSpeed: 28 rpm
  rotorInertia: 900000 kg.m2
  generatorInertia: 40 kg.m2
  gearRatio: 54
  shaftStiffness: 50000000 N.m/rad
  shaftDampingRatio: 0.05
  generatorEfficiency: 0.95
  doublyFed: true
