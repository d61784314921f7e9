id: bracket-ice
title: Polar ice on shafts and their brackets
for_each: shaft_lines.*.brackets.*
if_absent: not-applicable
applies: polar
clauses:
  Sec.8 [1.6]: Shaft and shaft brackets
load_cases:
  bracket_case: [LC1, LC2]
over: bracket_case
inputs:
  w: {from: polar_ice.width, unit: m}
  D: {from: polar_ice.shaft_diameter, unit: m}
  on_arm: {from: polar_ice.arm_capacity, unit: kN}
  on_shaft: {from: polar_ice.shaft_capacity, unit: kN}
rules:
  - value: A_bracket
    clause: Sec.8 [1.6]
    title: Area of the ice patch on the bracket (LC1) or on the shaft (LC2)
    unit: m2
    table:
      name: Sec.8 Figure 5
      keys: [bracket_case]
      rows: {LC1: h_patch * w, LC2: 0.7 * D * (4 * D)}
    doubts:
      - Only the missing figure defines w and D. They are read as the width of the arm and the diameter of the exposed shaft.
    examples:
      - {given: {bracket_case: LC2, D: 0.3861 m}, expect: 0.417405 m2, source: model-computed}
      - {given: {bracket_case: LC1, h_patch: 0.2772 m, w: 0.7389 m}, expect: 0.204823 m2, source: model-computed}
  - value: F_bracket
    like: dnv-cg-0041/F_nozzle
    with: {A_nozzle: A_bracket}
    clause: Sec.8 [1.6]
    title: Ice force on the bracket or the shaft, by equation (2)
    load: yes
    examples:
      - {given: {C_6: 0.6966, A_bracket: 0.237 m2, sigma_ice: 4.881 MPa}, expect: 580.038 kN, source: model-computed}
  - value: F_bracket_capacity
    clause: Sec.8 [1.6]
    title: Ice force that the bracket (LC1) or the shaft (LC2) is shown to bear, placed where it bends and shears most
    unit: kN
    formula: on_arm if bracket_case == 'LC1' else on_shaft
    examples:
      - {given: {bracket_case: LC1, on_arm: 622.8 kN, on_shaft: 894.3 kN}, expect: 622.800 kN, source: model-computed}
      - {given: {bracket_case: LC2, on_arm: 765 kN, on_shaft: 1071 kN}, expect: 1071.00 kN, source: model-computed}
  - check: bracket-ice-force
    clause: Sec.8 [1.6]
    title: The bracket and the shaft are designed for their ice forces
    require: F_bracket_capacity >= F_bracket
    examples:
      - {given: {F_bracket_capacity: 687.9 kN, F_bracket: 519 kN}, expect: pass, utilisation: 0.754470, source: model-computed}
      - {given: {F_bracket_capacity: 938.1 kN, F_bracket: 952 kN}, expect: fail, utilisation: 1.01482, source: model-computed}
