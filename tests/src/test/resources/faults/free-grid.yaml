time: {duration: 7 d, step: 1 h}
weather: {irradiance: {sunnyDay: {peak: 900 W/m2, sunrise: 6 h, sunset: 18 h}}, temperature: 25 degC}
load: 50 kW
economics: {fuelPricePerLitre: 1.3}
components:
  pv: {type: PvArray, parameters: {stringsInParallel: 30}, costs: {capitalPerKW: 1100}}
  battery: {type: Storage, parameters: {capacity: 500 kWh}, costs: {capitalPerKWh: 400}}
  diesel: {type: Generator, parameters: {ratedPower: 100 kW}, costs: {capitalPerKW: 500}}
  dispatch: {type: Dispatch}
