description: >-
  The 1 MW geared turbine of Varetsky and Hanzelka's case study, as their power curve. They give the rating,
  the rated wind and the exponent. The rest is assumed, and makes a dynamic drive train reach its rating
  near 16 m/s too.
parameters:
  driveTrain: powerCurve
  ratedPower: 1000 kW
  ratedWindSpeed: 16 m/s
  powerCurveExponent: 1.8
  cutInWindSpeed: 3 m/s
  cutOutWindSpeed: 25 m/s
  hubHeight: 60 m
  rotorRadius: 24 m
  ratedRotorSpeed: 30 rpm
  rotorInertia: 600000 kg.m2
  generatorInertia: 40 kg.m2
  gearRatio: 50
  shaftStiffness: 40000000 N.m/rad
  shaftDampingRatio: 0.05
  generatorEfficiency: 0.95
