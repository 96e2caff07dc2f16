description: Sodium-sulphur battery for six hours, on the energy model. The figures are typical ones.
parameters:
  model: energy
  capacity: 6 MWh
  ratedDuration: 6 h
  minimumStateOfCharge: 10 %
  chargeEfficiency: 92 %
  dischargeEfficiency: 92 %
  # Stands for the heaters that keep the cells molten.
  selfDischargeRate: 5 %/d
  converterEfficiency: 97 %
  converterNoLoadLoss: 0.3 %
  calendarLife: 15 years
  cycleLife: 4500
