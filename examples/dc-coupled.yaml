# A 600 kW array and a battery behind one 350 kW inverter. The battery takes what the inverter would clip.
#   ./hres run examples/dc-coupled.yaml
# Without the battery, that energy is curtailed:
#   ./hres run examples/dc-coupled.yaml --set components.battery=null --out results/clipped
name: DC-coupled PV and storage
time: {duration: 48 h, step: 15 min}

weather:
  irradiance:
    sunnyDay: {peak: 1000 W/m2, sunrise: 5 h, sunset: 21 h}
  temperature: {constant: 20 degC}

components:
  inverter:
    type: HybridInverter
    parameters: {ratedPower: 350 kW}
  pv:
    type: PvArray
    dcBus: inverter
  battery:
    type: Storage
    dcBus: inverter
    parameters: {capacity: 1500 kWh, ratedDuration: 4 h, minimumStateOfCharge: 10 %, initialStateOfCharge: 10 %}
  dispatch:
    type: Dispatch
    parameters: {strategy: firming, exportLimit: 350 kW}
