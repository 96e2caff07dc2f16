description: Supercapacitor bank of 3000 F cells for 30 s, on the equivalentCircuit model. The figures are typical ones.
parameters:
  model: equivalentCircuit
  capacity: 5 kWh
  ratedDuration: 30 s
  # Half the voltage, which leaves a quarter of the energy.
  minimumStateOfCharge: 50 %
  maximumStateOfCharge: 100 %
  initialStateOfCharge: 75 %
  selfDischargeRate: 5 %/d
  converterEfficiency: 98 %
  converterNoLoadLoss: 0.2 %
  calendarLife: 15 years
  cycleLife: 500000
  ageingTemperatureCoefficient: 0.07
  cellsInSeries: 300
  cellCapacity: 8100 C
  openCircuitVoltage0: 0 V
  openCircuitVoltage10: 0.27 V
  openCircuitVoltage20: 0.54 V
  openCircuitVoltage30: 0.81 V
  openCircuitVoltage40: 1.08 V
  openCircuitVoltage50: 1.35 V
  openCircuitVoltage60: 1.62 V
  openCircuitVoltage70: 1.89 V
  openCircuitVoltage80: 2.16 V
  openCircuitVoltage90: 2.43 V
  openCircuitVoltage100: 2.7 V
  seriesResistance: 0.22 mOhm
  polarizationResistance1: 0.07 mOhm
  polarizationTime1: 1 s
  polarizationResistance2: 0 Ohm
  endOfLifeResistanceFactor: 2
  minimumCellVoltage: 1.2 V
  maximumCellVoltage: 2.75 V
  maximumCellChargeCurrent: 400 A
  maximumCellDischargeCurrent: 400 A
  cellHeatCapacity: 600 J/K
  cellThermalConductance: 0.6 W/K
  resistanceTemperatureCoefficient: 0.003
