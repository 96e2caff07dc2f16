# The plant of Varetsky and Hanzelka (2016): wind, PV and storage behind an 800 kW export limit.
#   ./hres run examples/case-study.yaml
# Without storage:
#   ./hres run examples/case-study.yaml --set components.battery=null --out results/no-storage
# Values marked "assumed" are not in the paper's text.
name: Case study
time: {duration: 48 h, step: 15 min}

weather:
  seed: 1
  wind:
    weibull: {mean: 5.9 m/s, standardDeviation: 3.6 m/s}  # a new draw at each step
  irradiance:
    sunnyDay: {peak: 1000 W/m2, sunrise: 5 h, sunset: 21 h}  # assumed: a summer day at 50 degrees north
  temperature: {constant: 20 degC}  # assumed

load: {constant: 150 kW}  # assumed

components:
  wind:
    type: WindTurbine
    parameters:
      driveTrain: powerCurve
      ratedPower: 1000 kW
      ratedWindSpeed: 16 m/s
      powerCurveExponent: 1.8
      cutInWindSpeed: 3 m/s    # assumed
      cutOutWindSpeed: 25 m/s  # assumed
      rotorRadius: 27 m        # assumed; it enters only the efficiencies
  pv:
    type: PvArray  # its start values are a 600 kW array
  battery:
    type: Storage
    parameters:
      capacity: 1500 kWh
      minimumStateOfCharge: 0.13333333333333333  # 200 kWh
      maximumStateOfCharge: 100 %
      initialStateOfCharge: 50 %     # assumed
      maximumChargePower: 500 kW     # assumed
      maximumDischargePower: 500 kW  # assumed
      chargeEfficiency: 95 %         # assumed
      dischargeEfficiency: 95 %      # assumed
  dispatch:
    type: Dispatch
    parameters:
      strategy: firming
      exportLimit: 800 kW
      exportTarget: 230 kW  # assumed: near the mean surplus, so that the store works both ways
