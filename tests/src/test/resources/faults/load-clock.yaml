time: {step: 1 h}
weather: {file: desert-local.csv, site: {latitude: 33.45, longitude: -111.98}}
load: {daily: [20 kW, 18 kW, 35 kW, 45 kW, 50 kW, 55 kW, 95 kW, 50 kW]}
components:
  pv: {type: PvArray, mounting: {tilt: 30 deg}, parameters: {stringsInParallel: 40}}
  diesel: {type: Generator, parameters: {ratedPower: 100 kW}}
  dispatch: {type: Dispatch, parameters: {strategy: loadFollowing}}
