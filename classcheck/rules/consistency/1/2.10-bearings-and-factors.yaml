id: bearings-and-factors
title: The bearings and the stated safety factors of a shaft line
for_each: shaft_lines.*
if_absent: not-applicable
clauses:
  "2.10": The bearings and the stated safety factors of a shaft line
inputs:
  rolling: {from: bearings.rolling}
  L_10a: {from: bearings.rolling_life, unit: h}
  thrust_bearing: {from: thruster.ice_exposure.thrust_bearing}
  S_extreme: {from: ice_safety.extreme_load}
  S_fatigue: {from: ice_safety.fatigue}
  S_failure: {from: ice_safety.blade_failure}
rules:
  - check: rolling-bearing-denied
    clause: "2.10"
    title: The flag bearings.rolling agrees with what is described
    applies: given(L_10a) or thrust_bearing == 'spherical roller'
    require: rolling
    on_failure: error
    caution: "The line says `rolling: no`, but describes a rolling bearing. Correct one of the two."
    examples:
      - {given: {rolling: no, thrust_bearing: spherical roller}, expect: error, source: model-computed}
      - {given: {rolling: yes}, expect: pass, source: model-computed}

  - check: shafting-factors-hold
    clause: "2.10"
    title: The stated safety factors of the shaft line's components are at least 1
    require: S_extreme >= 1 and S_fatigue >= 1 and S_failure >= 1
    on_failure: error
    caution: By its own analysis, a component gives way.
    examples:
      - {given: {S_extreme: 3.406, S_fatigue: 1.013, S_failure: 2.948}, expect: pass, source: model-computed}
      - {given: {S_extreme: 1, S_fatigue: 3.224, S_failure: 3.196}, expect: pass, source: model-computed}
      - {given: {S_extreme: 2.924, S_fatigue: 2.721, S_failure: 0.899}, expect: error, source: model-computed}
      - {given: {S_extreme: 2.829, S_fatigue: 3.183, S_failure: 1.013}, expect: pass, source: model-computed}
