id: shafting-components
title: Bearings, couplings, flanges, seals and notches of the shaft line
for_each: shaft_lines.*
inputs:
  S_extreme: {from: ice_safety.extreme_load}
  S_fatigue: {from: ice_safety.fatigue}
  S_failure: {from: ice_safety.blade_failure}
  F_capacity: {from: bearings.thrust_capacity, unit: kN}
rules:
  - check: thrust-bearing-extreme-load
    clause: 6.6.4
    title: Axial capacity of the thrust bearing and its housing, for the design thrust with a safety factor of 1.3
    applies: given(F_capacity)
    require: F_capacity >= 1.3 * T_r
    examples:
      - {given: {F_capacity: 3024 kN, T_r: 2160 kN}, expect: pass, utilisation: 0.928571, source: model-computed}
      - {given: {F_capacity: 2909 kN, T_r: 2613 kN}, expect: fail, utilisation: 1.16772, source: model-computed}

  - check: thrust-bearing-blade-failure
    clause: 6.6.4.1
    also: [6.6.4]
    title: Axial capacity of the thrust bearing and its housing, for the blade failure load
    applies: given(F_capacity)
    require: F_capacity >= 1.0 * F_ex
    examples:
      - {given: {F_capacity: 3236 kN, F_ex: 3194 kN}, expect: pass, utilisation: 0.987021, source: model-computed}
      - {given: {F_capacity: 3236 kN, F_ex: 3278 kN}, expect: fail, utilisation: 1.01298, source: model-computed}

  - check: shafting-extreme-load
    clause: 6.6.4
    title: Safety of the shafting components against yield under the largest ice loads, by analysis
    note: A line that gives bearings.thrust_capacity need not state this factor. Its parts then have rows of their own.
    applies: given(S_extreme) or not given(F_capacity)
    require: S_extreme >= 1.3
    examples:
      - {given: {S_extreme: 1.317}, expect: pass, utilisation: 0.987092, source: model-computed}
      - {given: {S_extreme: 1.283}, expect: fail, utilisation: 1.01325, source: model-computed}

  - check: shafting-fatigue
    clause: 6.6.4
    title: Safety of the shafting components against fatigue, by analysis
    note: A line that gives bearings.thrust_capacity need not state this factor. Its parts then have rows of their own.
    applies: given(S_fatigue) or not given(F_capacity)
    require: S_fatigue >= 1.5
    examples:
      - {given: {S_fatigue: 1.571}, expect: pass, utilisation: 0.954806, source: model-computed}
      - {given: {S_fatigue: 1.386}, expect: fail, utilisation: 1.08225, source: model-computed}

  - check: shafting-blade-failure
    clause: 6.6.4.1
    also: [6.6.4]
    title: Safety of the shafting components against yield when a blade fails, by analysis
    note: A line that gives bearings.thrust_capacity need not state this factor. Its parts then have rows of their own.
    applies: given(S_failure) or not given(F_capacity)
    require: S_failure >= 1.0
    examples:
      - {given: {S_failure: 1.068}, expect: pass, utilisation: 0.936330, source: model-computed}
      - {given: {S_failure: 0.9799}, expect: fail, utilisation: 1.02051, source: model-computed}

  - review: other-shafting-components
    clause: 6.6.4
    also: [6.6.4.1]
    title: Strength of the shafting components that no formula covers
    applies: given(F_capacity) and not (given(S_extreme) and given(S_fatigue) and given(S_failure))
    documents: [shaft-line-strength, bearing-calculation]
    text: >-
      Show a safety of 1.3 under the largest ice loads, 1.5 in fatigue and 1.0 at blade failure, wherever this report has no
      row for it. That includes stern tube bearings and seals, the fatigue of bearings and joints, and any gear, clutch or
      coupling whose capacity is not given.

  - review: other-cold-materials
    clause: 6.4.2
    title: Ductility, and the other parts at sea temperature
    holds_at_any_load: yes
    text: >-
      Confirm that all parts at sea temperature are ductile, and that nodular iron is ferritic and in no bolt. Those with
      no row of their own (such as crank disk, coupling bolts, or bolts between strut and pod) need the same impact energy,
      and in sea water the same elongation. Surface-hardened parts are exempt.
  - review: no-propeller-shaft
    clause: 6.6.4
    title: None of the shafts described is the propeller shaft
    applies: not any_of(carries_propeller)
    text: The propeller shaft and its fitting have not been checked. Describe it, or show their strength and material.
