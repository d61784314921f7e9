id: shafting-components
title: Bearings, couplings, flanges, seals and notches of the shaft line
for_each: shaft_lines.*
inputs:
  S_extreme: {from: ice_safety.extreme_load}
  S_fatigue: {from: ice_safety.fatigue}
  S_failure: {from: ice_safety.blade_failure}
rules:
  - check: shafting-extreme-load
    clause: 6.6.4
    title: Safety of the shafting components against yield under the largest ice loads, by analysis
    require: S_extreme >= 1.3

  - check: shafting-fatigue
    clause: 6.6.4
    title: Safety of the shafting components against fatigue, by analysis
    require: S_fatigue >= 1.5

  - check: shafting-blade-failure
    clause: 6.6.4.1
    also: [6.6.4]
    title: Safety of the shafting components against yield when a blade fails, by analysis
    require: S_failure >= 1.0
