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
    examples:
      - {given: {C_R: 37.08 kN, type: sole piece}, expect: 18.5400 kN, source: model-computed}
  - value: b_centroid
    clause: Sec.2 [7.4.3]
    title: Depth of the blade's centroid below the neck bearing, with the blade or each of its two parts as a rectangle
    unit: m
    cases:
      - when: type == 'semi-spade'
        formula: l_neck + (A_1 * b_1 / 2 + A_2 * (b_1 + b_2 / 2)) / A
      - formula: l_neck + b / 2
    examples:
      - {given: {type: semi-spade, l_neck: 0.4985 m, A_1: 2.608 m2, b_1: 1.576 m, A_2: 3.193 m2, b_2: 1.444 m, A: 5.256 m2}, expect: 2.28553 m, source: model-computed}
      - {given: {type: sole piece, l_neck: 0.3458 m, b: 3.417 m}, expect: 2.05430 m, source: model-computed}
  - value: c_supports
    clause: Sec.2 [7.4.3]
    title: Depth of the pintle bearing below the neck bearing
    unit: m
    cases:
      - {when: type == 'semi-spade', formula: l_neck + b - l_pintle}
      - {formula: l_neck + b + l_pintle}
    examples:
      - {given: {type: semi-spade, l_neck: 0.3353 m, b: 3.257 m, l_pintle: 1.386 m}, expect: 2.20630 m, source: model-computed}
      - {given: {type: sole piece, l_neck: 0.2831 m, b: 1.916 m, l_pintle: 0.08292 m}, expect: 2.28202 m, source: model-computed}
  - value: B_1_rigid
    clause: Sec.2 [7.4.3]
    also: ["Sec.2 [5.1]"]
    title: First estimate of the force on the pintle bearing
    unit: kN
    formula: C_R * b_centroid / c_supports
    examples:
      - {given: {C_R: 323.8 kN, b_centroid: 2.148 m, c_supports: 1.48 m}, expect: 469.948 kN, source: model-computed}
  - value: B_2_rigid
    clause: Sec.2 [7.4.3]
    title: First estimate of the force on the neck bearing, with its sign
    unit: kN
    formula: C_R - B_1_rigid
    examples:
      - {given: {C_R: 40.34 kN, B_1_rigid: 18.8 kN}, expect: 21.5400 kN, source: model-computed}
