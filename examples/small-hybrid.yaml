# The 30 W panel and small turbine of Enagi et al. (2019), on a battery with a household's lights, for a month.
#   ./hres run examples/small-hybrid.yaml
#   ./hres size examples/small-hybrid.yaml
# Only the panel's rating is the paper's; the rest is assumed.
name: Panel and small turbine
time: {duration: 30 d, step: 30 min}

weather:
  wind:
    weibull: {mean: 4 m/s, shape: 2, correlationTime: 6 h}
  irradiance:
    sunnyDay: {peak: 900 W/m2, sunrise: 6 h, sunset: 18 h}
    randomClouds: {cover: 35 %, duration: 8 h, depth: 70 %, edge: 30 min}
  temperature: 30 degC

load:
  daily: [4 W, 8 W, 4 W, 4 W, 4 W, 8 W, 30 W, 18 W]

components:
  panel:
    type: PvArray
    preset: panel-30w
  turbine:
    type: WindTurbine
    preset: small-turbine
    parameters: {driveTrain: powerCurve}  # the rotor settles in seconds, which steps of 30 min do not see
  battery:
    type: Storage
    parameters:
      capacity: 480 Wh  # 12 V, 40 Ah
      minimumStateOfCharge: 50 %
      initialStateOfCharge: 75 %
      ratedDuration: 5 h
      chargeEfficiency: 90 %
      dischargeEfficiency: 90 %
  dispatch:
    type: Dispatch
    parameters: {strategy: loadFollowing}

size:
  vary:
    battery: {key: components.battery.parameters.capacity, from: 120 Wh, to: 1440 Wh, step: 120 Wh}
  minimise: battery
  constraints:
    - {figure: reliability.lossOfPowerSupplyProbability, atMost: 2 %}
  draws: 10
  autonomy: {days: 2, depthOfDischarge: 50 %}
