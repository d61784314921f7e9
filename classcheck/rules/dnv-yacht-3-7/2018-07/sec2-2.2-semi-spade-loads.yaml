id: semi-spade-loads
title: Force and torque on the parts of a semi-spade blade
for_each: rudders.*
over: direction
applies: steered_by_rudder and type == 'semi-spade' and metal_rules and (direction == 'ahead' or astern_required)
inputs:
  type: {from: type}
  profile: {use: profile_for_loads}
  A: {from: area, unit: m2}
  A_2: {from: lower_blade.area, unit: m2}
rules:
  - value: C_R1
    clause: Sec.2 [2.2.1]
    title: Force on the upper part
    unit: kN
    formula: C_R * A_1 / A
    examples:
      - {given: {C_R: 82.22 kN, A_1: 2.457 m2, A: 6.44 m2}, expect: 31.3687 kN, source: model-computed}
  - value: C_R2
    clause: Sec.2 [2.2.1]
    title: Force on the lower part
    unit: kN
    formula: C_R * A_2 / A
    examples:
      - {given: {C_R: 294.9 kN, A_2: 3.278 m2, A: 5.494 m2}, expect: 175.952 kN, source: model-computed}
  - value: r_1
    clause: Sec.2 [2.2.2]
    title: Lever of the upper part, with its sign; it lies behind the horn, but a high-lift rudder keeps its own α
    unit: m
    cases:
      - when: profile == 'high lift'
        formula: c_1_part * (alpha - k_b1)
      - formula: c_1_part * (alpha_fixed - k_b1)
    examples:
      - {given: {profile: mixed, c_1_part: 1.805 m, k_b1: 0.02696, alpha_fixed: 0.5445}, expect: 0.934160 m, source: model-computed}
      - {given: {profile: plate, c_1_part: 1.788 m, k_b1: 0.02642, alpha_fixed: 0.5495}, expect: 0.935267 m, source: model-computed}
      - {given: {profile: hollow, c_1_part: 1.571 m, k_b1: 0.02297, alpha_fixed: 0.2471}, expect: 0.352108 m, source: model-computed}
      - {given: {profile: Göttingen, c_1_part: 1.668 m, k_b1: 0.02203, alpha_fixed: 0.244}, expect: 0.370246 m, source: model-computed}
      - {given: {profile: NACA, c_1_part: 1.41 m, k_b1: 0.02242, alpha_fixed: 0.2731}, expect: 0.353459 m, source: model-computed}
      - {given: {profile: high lift, c_1_part: 1.353 m, alpha: 0.4462, k_b1: 0.02745}, expect: 0.566569 m, source: model-computed}
      - {given: {profile: flat side, c_1_part: 1.583 m, k_b1: 0.0286, alpha_fixed: 0.5076}, expect: 0.758257 m, source: model-computed}
  - value: r_2
    clause: Sec.2 [2.2.2]
    title: Lever of the lower part, with its sign
    unit: m
    formula: c_2_part * (alpha - k_b2)
    examples:
      - {given: {c_2_part: 2.075 m, alpha: 0.6791, k_b2: 0.2204}, expect: 0.951803 m, source: model-computed}
  - value: Q_R1
    clause: Sec.2 [2.2.2]
    title: Torque of the upper part
    unit: kNm
    formula: C_R1 * r_1
    examples:
      - {given: {C_R1: 137.8 kN, r_1: 0.3274 m}, expect: 45.1157 kNm, source: model-computed}
  - value: Q_R2
    clause: Sec.2 [2.2.2]
    title: Torque of the lower part
    unit: kNm
    formula: C_R2 * r_2
    examples:
      - {given: {C_R2: 45.16 kN, r_2: 1.009 m}, expect: 45.5664 kNm, source: model-computed}
  - value: Q_Rmin
    clause: Sec.2 [2.2.3]
    title: Least torque going ahead
    unit: kNm
    applies: direction == 'ahead'
    formula: C_R * r_12min
    examples:
      - {given: {C_R: 231.4 kN, r_12min: 0.1803 m, direction: ahead}, expect: 41.7214 kNm, source: model-computed}
