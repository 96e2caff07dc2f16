description: Pumped hydro store for ten hours, on the energy model. The figures are typical ones.
parameters:
  model: energy
  capacity: 1000 MWh
  ratedDuration: 10 h
  minimumStateOfCharge: 10 %
  chargeEfficiency: 89 %
  dischargeEfficiency: 91 %
  selfDischargeRate: 0.01 %/d
  converterNoLoadLoss: 1.5 %
  calendarLife: 60 years
  endOfLifeHealth: 100 %
