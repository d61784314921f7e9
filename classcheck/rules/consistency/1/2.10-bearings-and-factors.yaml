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

  - check: thrust-bearing-holds-thrust
    clause: "2.10"
    title: The capacity of the thrust bearing is at least the propeller's thrust
    inputs:
      F_capacity: {from: bearings.thrust_capacity, unit: kN}
      T: {from: propeller.bollard_thrust, otherwise: propeller.thrust, unit: kN}
    unit: kN
    require: F_capacity >= T
    on_failure: error
    caution: By its own rating, the bearing gives way in open water.
    examples:
      - {given: {F_capacity: 12980 kN, T: 1131 kN}, expect: pass, source: model-computed}
      - {given: {F_capacity: 12980 kN, T: 13140 kN}, expect: error, source: model-computed}

  - check: bearing-life-plausible
    clause: "2.10"
    title: A rolling bearing lasts at least 10,000 hours
    unit: h
    require: L_10a >= 10000 [h]
    on_failure: review
    caution: This is a short life for a propulsion bearing. Check it, or show that it suits the ship's service.
    examples:
      - {given: {L_10a: 10240 h}, expect: pass, source: model-computed}
      - {given: {L_10a: 9226 h}, expect: review, source: model-computed}

  - check: gear-factors-hold
    clause: "2.10"
    title: The stated safety factors of a gear are at least 1
    for_each: shaft_lines.*.gears.*
    inputs:
      S_root: {from: tooth_root_safety}
      S_pitting: {from: pitting_safety}
      S_scuffing: {from: scuffing_safety}
    require: S_root >= 1 and S_pitting >= 1 and S_scuffing >= 1
    on_failure: error
    caution: By its own calculation, the gear is damaged.
    examples:
      - {given: {S_root: 2.924, S_pitting: 1.066, S_scuffing: 1.013}, expect: pass, source: model-computed}
      - {given: {S_root: 0.9456, S_pitting: 3.075, S_scuffing: 3.176}, expect: error, source: model-computed}
      - {given: {S_root: 1.053, S_pitting: 3.381, S_scuffing: 2.607}, expect: pass, source: model-computed}

  - check: wheel-hub-within-yield
    clause: "2.10"
    title: The stated stress in the hub of a gear's wheel is within its yield strength
    for_each: shaft_lines.*.gears.*
    inputs:
      sigma_hub: {from: wheel_hub_stress, unit: MPa}
      sigma_y: {from: wheel_material.yield_strength, unit: MPa}
    unit: MPa
    require: sigma_hub <= sigma_y
    on_failure: error
    caution: By its own calculation, the hub yields.
    examples:
      - {given: {sigma_hub: 145.6 MPa, sigma_y: 122.6 MPa}, expect: error, source: model-computed}
      - {given: {sigma_hub: 144.3 MPa, sigma_y: 155.3 MPa}, expect: pass, source: model-computed}

  - check: coupling-bears-vibration
    clause: "2.10"
    title: An elastic coupling's vibratory torque in open water is within its permitted amplitude
    for_each: shaft_lines.*.elastic_couplings.*
    inputs:
      Q_vibratory: {from: vibratory_torque, unit: kNm}
      T_KV: {from: permitted_amplitude, unit: kNm}
    unit: kNm
    require: Q_vibratory <= T_KV
    on_failure: review
    caution: The coupling is overloaded in open water. Check both, or show that it only passes through this speed.
    examples:
      - {given: {Q_vibratory: 3159 kNm, T_KV: 12780 kNm}, expect: pass, source: model-computed}
      - {given: {Q_vibratory: 12950 kNm, T_KV: 12780 kNm}, expect: review, source: model-computed}
