description: Flywheel for 15 minutes, on the energy model. The figures are typical ones.
parameters:
  model: energy
  capacity: 25 kWh
  ratedDuration: 15 min
  # Half the top speed.
  minimumStateOfCharge: 25 %
  initialStateOfCharge: 60 %
  chargeEfficiency: 96 %
  dischargeEfficiency: 96 %
  selfDischargeRate: 5 %/h
  converterEfficiency: 98 %
  converterNoLoadLoss: 0.3 %
  calendarLife: 20 years
  cycleLife: 200000
  endOfLifeHealth: 100 %
