time: {duration: 1 h, step: 1 h}
weather: {irradiance: 500 W/m2, temperature: 20 degC}
components:
  pv: {type: PvArray, parameters: {stringsInParallel: 10}}
network: {file: island.xiidm, bus: b}
