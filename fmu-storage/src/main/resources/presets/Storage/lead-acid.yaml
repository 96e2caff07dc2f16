description: Stationary lead-acid battery for five hours, on the equivalentCircuit model. The figures are typical ones.
parameters:
  model: equivalentCircuit
  capacity: 1000 kWh
  ratedDuration: 5 h
  minimumStateOfCharge: 40 %
  maximumStateOfCharge: 100 %
  initialStateOfCharge: 70 %
  selfDischargeRate: 0.1 %/d
  converterEfficiency: 97 %
  converterNoLoadLoss: 0.3 %
  calendarLife: 10 years
  cycleLife: 1200
  ageingTemperatureCoefficient: 0.07
  cellsInSeries: 240
  cellCapacity: 1000 Ah
  openCircuitVoltage0: 1.93 V
  openCircuitVoltage10: 1.95 V
  openCircuitVoltage20: 1.97 V
  openCircuitVoltage30: 1.99 V
  openCircuitVoltage40: 2.01 V
  openCircuitVoltage50: 2.03 V
  openCircuitVoltage60: 2.05 V
  openCircuitVoltage70: 2.07 V
  openCircuitVoltage80: 2.09 V
  openCircuitVoltage90: 2.11 V
  openCircuitVoltage100: 2.13 V
  seriesResistance: 0.25 mOhm
  polarizationResistance1: 0.15 mOhm
  polarizationTime1: 30 s
  polarizationResistance2: 0.3 mOhm
  polarizationTime2: 20 min
  coulombicEfficiency: 95 %
  minimumCellVoltage: 1.75 V
  maximumCellVoltage: 2.35 V
  maximumCellChargeCurrent: 250 A
  maximumCellDischargeCurrent: 500 A
  cellHeatCapacity: 70 kJ/K
  cellThermalConductance: 4 W/K
  resistanceTemperatureCoefficient: 0.012
