# Wind, PV and two stores behind one inverter, beside an array and a store on the AC side.
time: {duration: 8 h, step: 1 h}
weather:
  wind: {points: [[0 h, 5 m/s], [2 h, 14 m/s], [4 h, 13 m/s], [6 h, 4 m/s], [8 h, 9 m/s]], interpolation: linear}
  irradiance: {points: [[0 h, 100 W/m2], [4 h, 900 W/m2], [8 h, 0 W/m2]], interpolation: linear}
  temperature: 20 degC
load: 100 kW
components:
  inverter: {type: HybridInverter, parameters: {ratedPower: 500 kW}}
  wind: {type: WindTurbine, dcBus: inverter, parameters: {driveTrain: powerCurve, ratedPower: 400 kW}}
  pv: {type: PvArray, dcBus: inverter}
  store1: {type: Storage, dcBus: inverter, parameters: {capacity: 1000 kWh, ratedDuration: 5 h}}
  store2: {type: Storage, dcBus: inverter, parameters: {capacity: 400 kWh, ratedDuration: 3 h, initialStateOfCharge: 30 %}}
  roof: {type: PvArray, parameters: {stringsInParallel: 20}}
  cellar: {type: Storage, parameters: {capacity: 200 kWh, ratedDuration: 4 h}}
  dispatch: {type: Dispatch, parameters: {strategy: firming, exportLimit: 450 kW}}
record: {variables: [plant.*, "*.energy", "*.stateOfCharge"]}
