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
  - value: F_bracket
    like: dnv-cg-0041/F_nozzle
    with: {A_nozzle: A_bracket}
    clause: Sec.8 [1.6]
    title: Ice force on the bracket or the shaft, by equation (2)
  - value: F_bracket_capacity
    clause: Sec.8 [1.6]
    title: Ice force that the bracket (LC1) or the shaft (LC2) is shown to bear, placed where it bends and shears most
    unit: kN
    formula: on_arm if bracket_case == 'LC1' else on_shaft
  - check: bracket-ice-force
    clause: Sec.8 [1.6]
    title: The bracket and the shaft are designed for their ice forces
    require: F_bracket_capacity >= F_bracket
