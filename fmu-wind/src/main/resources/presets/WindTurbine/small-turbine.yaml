description: >-
  A 50 W direct-drive turbine of 0.7 m diameter, as one mass. The figures are typical ones. Pitch control
  stands in for the furling or stall by which such machines shed power.
parameters:
  driveTrain: oneMass
  ratedPower: 50 W
  ratedWindSpeed: 9 m/s
  cutInWindSpeed: 2.5 m/s
  cutOutWindSpeed: 20 m/s
  hubHeight: 6 m
  rotorRadius: 0.35 m
  ratedRotorSpeed: 1800 rpm
  rotorInertia: 0.006 kg.m2
  generatorInertia: 0.0005 kg.m2
  gearRatio: 1
  shaftStiffness: 20 N.m/rad
  shaftDampingRatio: 0.05
  generatorEfficiency: 0.7
