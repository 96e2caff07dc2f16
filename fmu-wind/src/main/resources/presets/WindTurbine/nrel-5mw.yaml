description: >-
  The NREL 5 MW reference turbine with the torque law, speed filter and rate limits of its baseline controller.
  Its rotor's table is what hres turbine works out from NREL's blade and airfoil data, with cone and tilt. Your own
  cp1 to cp6 or cpTableFile take its place. The pitch gains are derived.
addedSinceRelease1: {rotorData: [cp1, cp2, cp3, cp4, cp5, cp6, powerCurveFile]}
parameters:
  driveTrain: twoMass
  rotorData: nrel5mw
  ratedPower: 5000 kW
  cutInWindSpeed: 3 m/s
  ratedWindSpeed: 11.4 m/s
  cutOutWindSpeed: 25 m/s
  hubHeight: 90 m
  rotorRadius: 63 m
  ratedRotorSpeed: 12.1 rpm
  rotorInertia: 38677056 kg.m2
  generatorInertia: 534.116 kg.m2
  gearRatio: 97
  shaftStiffness: 867637000 N.m/rad
  shaftDamping: 6215000 N.m.s/rad
  generatorEfficiency: 0.944
  torqueStartSpeed: 70.16224 rad/s
  region2StartSpeed: 91.21091 rad/s
  region2Gain: 2.332287 N.m.s2/rad2
  region2HalfSlip: 0.1
  maximumTorque: 47402.91 N.m
  torqueRateLimit: 15000 N.m/s
  speedFilterCorner: 1.570796 rad/s
  pitchRateLimit: 0.1396263 rad/s
