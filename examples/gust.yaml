# A two-mass turbine, PV and storage through a gust and a passing cloud.
#   ./hres run examples/gust.yaml
# The gust begins at 15 s: see the pitch catch the rotor, and the shaft torque ring. The cloud takes 70 % of the sun
# from 40 s on. The store holds the export at 4 MW for as long as its 1.5 MW allow.
name: Gust and cloud
time: {duration: 90 s, step: 10 ms}

weather:
  wind:
    constant: 10.5 m/s
    gust: {at: 15 s, amplitude: 7 m/s}  # the extreme operating gust of IEC 61400-1
  irradiance:
    constant: 900 W/m2
    clouds: {at: 40 s, duration: 30 s, depth: 70 %}
  temperature: {constant: 20 degC}

load: {constant: 300 kW}

components:
  wind:
    type: WindTurbine  # its start values are the NREL 5 MW machine
    parameters:
      driveTrain: twoMass
      solver: rungeKutta4
  pv:
    type: PvArray
  battery:
    type: Storage
    parameters:
      capacity: 750 kWh
      initialStateOfCharge: 50 %
      maximumChargePower: 1500 kW
      maximumDischargePower: 1500 kW
  dispatch:
    type: Dispatch
    parameters: {strategy: firming, exportTarget: 4 MW, exportLimit: 5 MW}
