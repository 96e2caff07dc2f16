# Dated weather from a file, Jacobi's order, and a connection to a component outside the plant.
time: {step: 1 h}
algorithm: jacobi
weather: {file: site.csv}
load: {daily: [100 kW, 300 kW, 200 kW, 150 kW]}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 1000 kW}}
  pv: {type: PvArray}
  mirror: {type: Generator, standalone: true}
connections:
  - {from: pv.power, to: mirror.powerDemand, factor: 0.5, offset: 10 kW}
record: {variables: [plant.*, "*.energy"]}
