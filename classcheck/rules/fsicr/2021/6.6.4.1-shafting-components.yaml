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
    examples:
      - {given: {S_extreme: 1.317}, expect: pass, utilisation: 0.987092, source: model-computed}
      - {given: {S_extreme: 1.283}, expect: fail, utilisation: 1.01325, source: model-computed}

  - check: shafting-fatigue
    clause: 6.6.4
    title: Safety of the shafting components against fatigue, by analysis
    require: S_fatigue >= 1.5
    examples:
      - {given: {S_fatigue: 1.571}, expect: pass, utilisation: 0.954806, source: model-computed}
      - {given: {S_fatigue: 1.386}, expect: fail, utilisation: 1.08225, source: model-computed}

  - check: shafting-blade-failure
    clause: 6.6.4.1
    also: [6.6.4]
    title: Safety of the shafting components against yield when a blade fails, by analysis
    require: S_failure >= 1.0
    examples:
      - {given: {S_failure: 1.068}, expect: pass, utilisation: 0.936330, source: model-computed}
      - {given: {S_failure: 0.9799}, expect: fail, utilisation: 1.02051, source: model-computed}

  - review: other-cold-materials
    clause: 6.4.2
    title: Ductility, and the other parts at sea temperature
    text: >-
      Confirm that all parts at sea temperature are ductile, and that nodular iron is ferritic and in no bolt. Those with
      no row of their own (such as crank disk, coupling bolts, or bolts between strut and pod) need the same impact energy,
      and in sea water the same elongation. Surface-hardened parts are exempt.
  - review: no-propeller-shaft
    clause: 6.6.4
    title: None of the shafts described is the propeller shaft
    applies: not any_of(carries_propeller)
    text: The propeller shaft and its fitting have not been checked. Describe it, or show their strength and material.
