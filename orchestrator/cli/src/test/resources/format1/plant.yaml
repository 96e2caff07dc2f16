# Stored by release 1.0 with: hres run plant.yaml --stop-at "2 h". Later releases must resume it as it is.
formatVersion: 1
time: {duration: 4 h, step: 1 h}
weather: {wind: 20 m/s, irradiance: 0 W/m2, temperature: 20 degC}
load: 100 kW
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 1000 kW}}
  pv: {type: PvArray}
  battery:
    type: Storage
    parameters: {capacity: 1000 kWh, initialStateOfCharge: 0.7, maximumStateOfCharge: 1, chargeEfficiency: 1}
  dispatch: {type: Dispatch, parameters: {exportLimit: 800 kW}}
record: {variables: [battery.storedEnergy, plant.*]}
