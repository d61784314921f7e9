id: bracket-shaft-line
title: Figures of the shaft line that size its brackets
for_each: shaft_lines.*
if_absent: not-applicable
applies: given(brackets)
inputs:
  brackets: {from: brackets}
  n: {from: speed, unit: rpm}
rules:
  - value: n_0
    clause: Sec.7 [2.1]
    title: Shaft speed at rated power, with its lower limit
    unit: rpm
    formula: max(n, 350 [rpm])
    examples:
      - {given: {n: 350 rpm, brackets: given}, expect: 350.000 rpm, source: model-computed}
  - value: d_0_bracket
    clause: Sec.7 [2.1]
    title: Greatest rule diameter d_0 among the line's propeller shafts
    unit: mm
    formula: max_of(d_0_shaft)
    examples:
      - {given: {d_0_shaft: [131.7 mm, 122.8 mm, 127 mm], brackets: given}, expect: 131.700 mm, source: model-computed}
  - value: d_bracket
    clause: Sec.7 [2.1]
    title: Greatest equivalent solid diameter d among the line's propeller shafts
    unit: mm
    formula: max_of(d_shaft)
    examples:
      - {given: {d_shaft: [88.52 mm, 87.53 mm, 93.94 mm], brackets: given}, expect: 93.9400 mm, source: model-computed}
  - value: d_0_composite
    clause: Sec.7 [3]
    title: Greatest diameter for the load on a composite bracket among the line's propeller shafts
    unit: mm
    formula: max_of(d_0_unbalance)
    examples:
      - {given: {d_0_unbalance: [131.9 mm, 120.9 mm, 123 mm], brackets: given}, expect: 131.900 mm, source: model-computed}
  - value: E_s_bracket
    clause: Sec.7 [3]
    title: Greatest modulus of elasticity among the line's propeller shafts
    unit: MPa
    formula: max_of(E_s)
    examples:
      - {given: {E_s: [201300 MPa, 239100 MPa, 197600 MPa], brackets: given}, expect: 239100 MPa, source: model-computed}
