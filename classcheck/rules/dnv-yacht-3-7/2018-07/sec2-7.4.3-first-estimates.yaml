# For early sizing only. The checks take their forces from the direct calculation.
id: rudder-force-estimates
title: Support forces on rigid supports
for_each: rudders.*
applies: steered_by_rudder and type != 'spade' and metal_rules
inputs:
  type: {from: type}
  A: {from: area, unit: m2}
  A_2: {from: lower_blade.area, unit: m2}
  b: {from: height, unit: m}
  b_2: {from: lower_blade.height, unit: m}
  l_neck: {from: neck_distance, unit: m}
  l_pintle: {from: pintle.position, unit: m}
  C_R: {use: C_R_max}
rules:
  - value: B_1_half
    clause: Sec.2 [4.1]
    title: Rough force on a rigid sole piece
    unit: kN
    applies: type == 'sole piece'
    formula: C_R / 2
  - value: b_centroid
    clause: Sec.2 [7.4.3]
    title: Depth of the blade's centroid below the neck bearing, with the blade or each of its two parts as a rectangle
    unit: m
    cases:
      - when: type == 'semi-spade'
        formula: l_neck + (A_1 * b_1 / 2 + A_2 * (b_1 + b_2 / 2)) / A
      - formula: l_neck + b / 2
  - value: c_supports
    clause: Sec.2 [7.4.3]
    title: Depth of the pintle bearing below the neck bearing
    unit: m
    cases:
      - {when: type == 'semi-spade', formula: l_neck + b - l_pintle}
      - {formula: l_neck + b + l_pintle}
  - value: B_1_rigid
    clause: Sec.2 [7.4.3]
    also: ["Sec.2 [5.1]"]
    title: First estimate of the force on the pintle bearing
    unit: kN
    formula: C_R * b_centroid / c_supports
  - value: B_2_rigid
    clause: Sec.2 [7.4.3]
    title: First estimate of the force on the neck bearing, with its sign
    unit: kN
    formula: C_R - B_1_rigid
