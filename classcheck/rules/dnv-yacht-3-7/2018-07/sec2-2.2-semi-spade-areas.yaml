# The upper part is what is left of the blade, so the two parts always add up to the whole.
id: semi-spade-areas
title: The two parts of a semi-spade blade
for_each: rudders.*
applies: steered_by_rudder and type == 'semi-spade' and metal_rules
clauses:
  Sec.2 [2.2]: Rudders with cut-outs
  Sec.2 [2.2.1]: Force on each part
  Sec.2 [2.2.2]: Torque of each part
  Sec.2 [2.2.3]: Total torque
inputs:
  type: {from: type}
  A: {from: area, unit: m2}
  A_f: {from: area_forward, unit: m2}
  b: {from: height, unit: m}
  A_2: {from: lower_blade.area, unit: m2}
  A_2f: {from: lower_blade.area_forward, unit: m2}
  b_2: {from: lower_blade.height, unit: m}
rules:
  - value: A_1
    clause: Sec.2 [2.2.1]
    title: Area of the upper part, behind the horn, the rest of the blade
    unit: m2
    formula: A - A_2
    examples:
      - {given: {A: 5.932 m2, A_2: 3.579 m2}, expect: 2.35300 m2, source: model-computed}
  - value: A_1f
    clause: Sec.2 [2.2.2]
    title: Area of the upper part ahead of the stock axis, the rest of the forward area
    unit: m2
    formula: A_f - A_2f
    examples:
      - {given: {A_f: 0.8269 m2, A_2f: 0.6198 m2}, expect: 0.207100 m2, source: model-computed}
  - value: b_1
    clause: Sec.2 [2.2.2]
    title: Mean height of the upper part, the rest of the blade's height
    unit: m
    formula: b - b_2
    examples:
      - {given: {b: 2.811 m, b_2: 1.503 m}, expect: 1.30800 m, source: model-computed}
  - value: k_b1
    clause: Sec.2 [2.2.2]
    title: Balance factor of the upper part
    valid: A_1f < A_1
    formula: A_1f / A_1
    examples:
      - {given: {A_1f: 0.06592 m2, A_1: 2.694 m2}, expect: 0.0244692, source: model-computed}
  - value: k_b2
    clause: Sec.2 [2.2.2]
    title: Balance factor of the lower part
    formula: A_2f / A_2
    examples:
      - {given: {A_2f: 0.6639 m2, A_2: 3.159 m2}, expect: 0.210161, source: model-computed}
  - value: c_1_part
    clause: Sec.2 [2.2.2]
    title: Mean breadth of the upper part
    unit: m
    formula: A_1 / b_1
    examples:
      - {given: {A_1: 2.803 m2, b_1: 1.626 m}, expect: 1.72386 m, source: model-computed}
  - value: c_2_part
    clause: Sec.2 [2.2.2]
    title: Mean breadth of the lower part
    unit: m
    formula: A_2 / b_2
    examples:
      - {given: {A_2: 3.269 m2, b_2: 1.492 m}, expect: 2.19102 m, source: model-computed}
  - value: r_12min
    clause: Sec.2 [2.2.3]
    title: Least lever of the whole rudder force
    unit: m
    formula: 0.1 / A * (c_1_part * A_1 + c_2_part * A_2)
    examples:
      - {given: {A: 6.155 m2, c_1_part: 1.687 m, A_1: 2.017 m2, c_2_part: 2.357 m, A_2: 3.461 m2}, expect: 0.187819 m, source: model-computed}
