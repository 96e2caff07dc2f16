description: Electrolyser, hydrogen tank and fuel cell for 100 hours, on the energy model. The figures are typical ones.
parameters:
  model: energy
  # At the lower heating value: 3 t of hydrogen.
  capacity: 100 MWh
  ratedDuration: 100 h
  minimumStateOfCharge: 5 %
  chargeEfficiency: 65 %
  dischargeEfficiency: 52 %
  selfDischargeRate: 0.01 %/d
  converterEfficiency: 97 %
  converterNoLoadLoss: 2 %
  calendarLife: 15 years
  endOfLifeHealth: 100 %
