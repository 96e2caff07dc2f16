# Two arrays with volt-var and a turbine on a feeder.
time: {duration: 8 h, step: 1 h}
weather:
  wind: {points: [[0 h, 5 m/s], [2 h, 14 m/s], [4 h, 13 m/s], [6 h, 4 m/s], [8 h, 9 m/s]], interpolation: linear}
  irradiance: {points: [[0 h, 100 W/m2], [4 h, 900 W/m2], [8 h, 0 W/m2]], interpolation: linear}
  temperature: 20 degC
load: 80 kW
components:
  pv1: {type: PvArray, parameters: {stringsInParallel: 400, reactiveMode: voltVar}}
  pv2: {type: PvArray, parameters: {reactiveMode: voltVar}}
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 1000 kW}}
  dispatch: {type: Dispatch, parameters: {strategy: firming, exportLimit: 3 MW}}
network: {file: feeder.xiidm, bus: farm, buses: {wind: ridge}, loadPowerFactor: 0.95}
record: {variables: [plant.*, "*.energy", network.highestVoltage, network.losses]}
