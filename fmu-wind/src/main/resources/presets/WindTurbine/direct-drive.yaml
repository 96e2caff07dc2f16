description: >-
  A 3 MW turbine with no gearbox, as one mass. The figures are typical ones, not those of a product.
parameters:
  driveTrain: oneMass
  ratedPower: 3000 kW
  ratedWindSpeed: 11.5 m/s
  cutInWindSpeed: 3 m/s
  cutOutWindSpeed: 25 m/s
  hubHeight: 100 m
  rotorRadius: 50 m
  ratedRotorSpeed: 15 rpm
  rotorInertia: 13000000 kg.m2
  generatorInertia: 400000 kg.m2
  gearRatio: 1
  shaftStiffness: 2000000000 N.m/rad
  shaftDampingRatio: 0.05
  generatorEfficiency: 0.95
