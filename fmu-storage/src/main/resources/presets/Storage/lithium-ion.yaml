description: Lithium-ion (NMC) battery for two hours, on the equivalentCircuit model. The figures are typical ones.
parameters:
  # The cell is the one that the start values describe.
  model: equivalentCircuit
  capacity: 1500 kWh
  ratedDuration: 2 h
  minimumStateOfCharge: 10 %
  maximumStateOfCharge: 95 %
  selfDischargeRate: 0.07 %/d
  converterEfficiency: 97.5 %
  converterNoLoadLoss: 0.3 %
  calendarLife: 15 years
  cycleLife: 5000
  ageingTemperatureCoefficient: 0.06
