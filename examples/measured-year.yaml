# The case study's plant under your own weather, for as long as the file lasts.
#   ./hres run examples/measured-year.yaml --set weather.file=site.csv
# docs/weather.md lists the formats that are recognised. To tilt the array, where the file gives the site, add
#   --set "components.pv.mounting.tilt=30 deg"
name: Measured year
time: {step: 1 h}

weather:
  file:  # your file

load: {constant: 150 kW}

components:
  wind:
    type: WindTurbine
    parameters:
      driveTrain: powerCurve
      ratedPower: 1000 kW
      cutInWindSpeed: 3 m/s
      ratedWindSpeed: 16 m/s
      cutOutWindSpeed: 25 m/s
      powerCurveExponent: 1.8
      rotorRadius: 27 m
      hubHeight: 70 m  # wind that was measured lower is raised to this height
  pv:
    type: PvArray
  battery:
    type: Storage
    parameters: {capacity: 1500 kWh}
  dispatch:
    type: Dispatch
    parameters: {strategy: selfConsumption, exportLimit: 800 kW}
