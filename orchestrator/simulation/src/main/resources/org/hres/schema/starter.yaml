# A wind turbine, a PV array and a battery behind an export limit. Run this file with hres run, then open the
# report.html that it writes. A quantity takes a unit, such as 1500 kWh or 25 degC; a bare number is SI.
# hres schema --markdown lists every key.
name: My plant

time:
  duration: 7 d  # with a weather file, leave it out to run the whole file
  step: 15 min   # minutes for an energy study, about 10 ms for a transient one

# Generated weather. For your own, replace all of this section with
#   weather: {file: site.csv}
# where the path is relative to this file. hres weather site.csv shows how it is understood.
weather:
  seed: 1  # another seed draws other weather
  wind:
    weibull: {mean: 7 m/s, standardDeviation: 3.5 m/s, correlationTime: 6 h}
  irradiance:
    sunnyDay: {peak: 900 W/m2, sunrise: 6 h, sunset: 20 h}
  temperature: {constant: 15 degC}

load: {constant: 200 kW}  # or {file: load.csv}

# The names are yours. Any component may be left out or appear several times; the plant is wired by type.
components:
  wind:
    type: WindTurbine
    parameters:
      driveTrain: powerCurve  # oneMass and twoMass simulate the rotor, and need a short step
      count: 1
      ratedPower: 1000 kW     # of one turbine
      rotorRadius: 30 m
      hubHeight: 70 m
      cutInWindSpeed: 3 m/s
      ratedWindSpeed: 13 m/s
      cutOutWindSpeed: 25 m/s

  pv:
    type: PvArray  # about 600 kW; modulesInSeries and stringsInParallel under parameters set the size
    # mounting: {tilt: 30 deg}  # needs a weather file that gives the site

  battery:
    type: Storage
    preset: lithium-ion  # parameters override the preset
    parameters:
      capacity: 2000 kWh
      initialStateOfCharge: 50 %
      maximumChargePower: 500 kW
      maximumDischargePower: 500 kW

  dispatch:
    type: Dispatch
    parameters:
      strategy: selfConsumption  # the battery takes the surplus, and serves the load
      exportLimit: 700 kW        # what is beyond it, and cannot be stored, is curtailed
