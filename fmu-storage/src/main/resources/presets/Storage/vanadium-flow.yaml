description: Vanadium flow battery for four hours, on the energy model. The figures are typical ones.
parameters:
  model: energy
  capacity: 4 MWh
  ratedDuration: 4 h
  minimumStateOfCharge: 10 %
  maximumStateOfCharge: 90 %
  chargeEfficiency: 89 %
  dischargeEfficiency: 89 %
  selfDischargeRate: 0.1 %/d
  converterEfficiency: 97 %
  # Includes the pumps.
  converterNoLoadLoss: 3 %
  calendarLife: 20 years
  cycleLife: 15000
  endOfLifeHealth: 95 %
