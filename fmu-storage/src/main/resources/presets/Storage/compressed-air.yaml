description: Adiabatic compressed-air store for eight hours, on the energy model. The figures are typical ones.
parameters:
  model: energy
  capacity: 400 MWh
  ratedDuration: 8 h
  minimumStateOfCharge: 20 %
  chargeEfficiency: 82 %
  dischargeEfficiency: 82 %
  selfDischargeRate: 0.5 %/d
  converterNoLoadLoss: 3 %
  calendarLife: 35 years
  endOfLifeHealth: 100 %
