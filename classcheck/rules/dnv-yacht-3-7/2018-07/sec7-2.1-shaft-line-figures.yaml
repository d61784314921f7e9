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
  - value: d_0_bracket
    clause: Sec.7 [2.1]
    title: Greatest rule diameter d_0 among the line's propeller shafts
    unit: mm
    formula: max_of(d_0_shaft)
  - value: d_bracket
    clause: Sec.7 [2.1]
    title: Greatest equivalent solid diameter d among the line's propeller shafts
    unit: mm
    formula: max_of(d_shaft)
  - value: d_0_composite
    clause: Sec.7 [3]
    title: Greatest diameter for the load on a composite bracket among the line's propeller shafts
    unit: mm
    formula: max_of(d_0_unbalance)
  - value: E_s_bracket
    clause: Sec.7 [3]
    title: Greatest modulus of elasticity among the line's propeller shafts
    unit: MPa
    formula: max_of(E_s)
