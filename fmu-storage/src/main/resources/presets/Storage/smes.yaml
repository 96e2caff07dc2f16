description: Superconducting magnetic store for ten seconds, on the energy model. The figures are typical ones.
parameters:
  model: energy
  capacity: 10 MJ
  ratedDuration: 10 s
  minimumStateOfCharge: 10 %
  chargeEfficiency: 99.5 %
  dischargeEfficiency: 99.5 %
  # Stands for the refrigerator.
  selfDischargeRate: 12 %/d
  converterEfficiency: 98 %
  calendarLife: 25 years
  endOfLifeHealth: 100 %
