time: {duration: 24 h, step: 1 h}
weather: {wind: 9 m/s}
components:
  wind: {type: WindTurbine, parameters: {driveTrain: powerCurve, shaftStiffness: 1e8 N.m/rad}}
  battery: {type: Storage, parameters: {coulombicEfficiency: 50 %}}
  dispatch: {type: Dispatch, parameters: {exportLimit: 5 MW}}
