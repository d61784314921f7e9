id: waterjet-fit
title: The kind of waterjet and its flanges
for_each: waterjets.*
if_absent: not-applicable
clauses:
  "4.17": The kind of waterjet and its flanges
inputs:
  booster: {from: booster}
  reversing: {from: reversing}
  steering: {from: steering}
  v_reversing: {from: reversing_speed, unit: kn}
  sigma_crash: {from: crash_stop_stress, unit: MPa}
  sigma_allowed: {from: waterjets.*.permissible_stress, unit: MPa}
rules:
  - check: steering-jet-denied
    clause: "4.17"
    title: A booster neither steers nor reverses
    applies: given(reversing) or given(steering) or given(v_reversing) or given(sigma_crash)
    require: not booster
    on_failure: error
    caution: "The design says `booster: yes`, but gives steering, reversing or crash stop loads. Correct one of the two."
    examples:
      - {given: {booster: no, reversing: given, steering: given, v_reversing: given, sigma_crash: given}, expect: pass, source: model-computed}
      - {given: {booster: yes, reversing: given, steering: given, v_reversing: given, sigma_crash: given}, expect: error, source: model-computed}
  - check: jet-limit-against-material
    clause: "4.17"
    title: The permissible stress suits the duct's materials
    for_each: waterjets.*.flanges.*
    inputs:
      R_flange: {from: material.yield_strength, unit: MPa}
    unit: MPa
    require: sigma_allowed <= R_flange
    on_failure: review
    caution: The permissible stress is above the yield strength of this flange. Show the material that it is for.
    examples:
      - {given: {sigma_allowed: 103 MPa, R_flange: 127 MPa}, expect: pass, utilisation: 0.811024, source: model-computed}
      - {given: {sigma_allowed: 129 MPa, R_flange: 127 MPa}, expect: review, utilisation: 1.01575, source: model-computed}
  - check: jet-bolts-have-room
    clause: "4.17"
    title: The nuts fit round the flange
    for_each: waterjets.*.flanges.*
    inputs:
      n: {from: bolt_count}
      d_w: {from: washer_diameter, unit: mm}
      D_b: {from: pitch_circle, unit: mm}
    unit: mm
    require: n * d_w <= pi * D_b
    on_failure: error
    caution: So many nuts or washers would overlap on this circle.
    examples:
      - {given: {n: 26, d_w: 41.32 mm, D_b: 1269 mm}, expect: pass, utilisation: 0.269477, source: model-computed}
      - {given: {n: 26, d_w: 41.32 mm, D_b: 337.6 mm}, expect: error, utilisation: 1.01293, source: model-computed}
