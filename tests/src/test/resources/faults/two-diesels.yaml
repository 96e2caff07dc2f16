time: {duration: 24 h, step: 1 h}
load: 60 kW
economics: {fuelPricePerLitre: 1}
components:
  g1: {type: Generator, parameters: {ratedPower: 200 kW}}
  g2: {type: Generator, parameters: {ratedPower: 200 kW}}
  dispatch: {type: Dispatch, parameters: {strategy: loadFollowing}}
