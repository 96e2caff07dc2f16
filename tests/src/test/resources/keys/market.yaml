# A day behind an export limit, on drawn weather, with a DC bus, a circuit and prices.
time: {duration: 24 h, step: 1 h}
weather:
  wind: {weibull: {mean: 8 m/s, shape: 2}}
  irradiance: {sunnyDay: {peak: 1000 W/m2}, clouds: [{at: 12 h, duration: 30 min}]}
  temperature: 20 degC
load: {step: {at: 17 h, from: 100 kW, to: 900 kW}}
economics: {importPricePerKWh: 0.2, exportPricePerKWh: {points: [[0 h, 0.05], [12 h, 0.1]]}}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: 500 kW}}
  inverter: {type: HybridInverter, parameters: {ratedPower: 500 kW}}
  pv: {type: PvArray, dcBus: inverter, parameters: {tracking: incrementalConductance, trackerSampleTime: 60 s}}
  battery: {type: Storage, dcBus: inverter, parameters: {model: equivalentCircuit, capacity: 300 kWh, cycleLife: 3000}}
  dispatch: {type: Dispatch, parameters: {exportLimit: 400 kW, exportTarget: 100 kW}}
