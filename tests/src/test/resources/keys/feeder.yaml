# An hour on a network.
time: {duration: 1 h, step: 30 min}
weather: {irradiance: {ramp: {at: 0 s, duration: 1 h, from: 200 W/m2, to: 900 W/m2}}, temperature: 20 degC}
load: 80 kW
components:
  pv: {type: PvArray, parameters: {stringsInParallel: 500}}
network: {file: ../../../../../examples/feeder.xiidm, bus: farm}
