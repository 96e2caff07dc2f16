# An island with three generators, paused within their minimum run times.
time: {duration: 8 h, step: 1 h}
weather:
  wind: {points: [[0 h, 5 m/s], [2 h, 14 m/s], [4 h, 13 m/s], [6 h, 4 m/s], [8 h, 9 m/s]], interpolation: linear}
  irradiance: {points: [[0 h, 100 W/m2], [4 h, 900 W/m2], [8 h, 0 W/m2]], interpolation: linear}
  temperature: 20 degC
load: {points: [[0 h, 500 kW], [1 h, 200 kW], [2 h, 900 kW], [3 h, 250 kW], [6 h, 1300 kW], [7 h, 600 kW]]}
economics: {currency: EUR, fuelPricePerLitre: 1.1, unservedPricePerKWh: 2, co2PricePerTonne: 80}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 300 kW}}
  battery: {type: Storage, parameters: {capacity: 200 kWh, ratedDuration: 2 h}}
  diesel1:
    type: Generator
    parameters: {ratedPower: 500 kW, minimumLoad: 30 %, minimumRunTime: 2 h}
    costs: {capitalPerKW: 400, upkeepPerRunningHour: 20, runningLife: 15000 h}
  diesel2: {type: Generator, parameters: {ratedPower: 300 kW, minimumLoad: 40 %, minimumRunTime: 4 h}}
  diesel3: {type: Generator, parameters: {ratedPower: 100 kW, minimumLoad: 20 %, minimumRunTime: 5 h}}
  dispatch: {type: Dispatch, parameters: {strategy: loadFollowing}}
record: {variables: [plant.*, "*.energy", "*.fuelVolume"]}
