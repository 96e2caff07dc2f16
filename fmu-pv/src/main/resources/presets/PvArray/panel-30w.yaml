description: One 30 W panel of 36 cells, the size that Enagi et al. tested. The figures are typical ones.
parameters:
  modulesInSeries: 1
  stringsInParallel: 1
  cellsInSeries: 36
  shortCircuitCurrent: 1.82 A
  openCircuitVoltage: 22 V
  mppCurrent: 1.68 A
  mppVoltage: 17.86 V
  currentTemperatureCoefficient: 0.001 A/K
  voltageTemperatureCoefficient: -0.075 V/K
  moduleArea: 0.22 m2
