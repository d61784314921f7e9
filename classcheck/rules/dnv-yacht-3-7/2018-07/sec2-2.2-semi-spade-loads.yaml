id: semi-spade-loads
title: Force and torque on the parts of a semi-spade blade
for_each: rudders.*
over: direction
applies: steered_by_rudder and type == 'semi-spade' and metal_rules and (direction == 'ahead' or astern_required)
inputs:
  type: {from: type}
  profile: {from: profile}
  A: {from: area, unit: m2}
  A_2: {from: lower_blade.area, unit: m2}
rules:
  - value: C_R1
    clause: Sec.2 [2.2.1]
    title: Force on the upper part
    unit: kN
    formula: C_R * A_1 / A
  - value: C_R2
    clause: Sec.2 [2.2.1]
    title: Force on the lower part
    unit: kN
    formula: C_R * A_2 / A
  - value: r_1
    clause: Sec.2 [2.2.2]
    title: Lever of the upper part, with its sign; it lies behind the horn, but a high-lift rudder keeps its own α
    unit: m
    cases:
      - when: profile == 'high lift'
        formula: c_1_part * (alpha - k_b1)
      - formula: c_1_part * (alpha_fixed - k_b1)
  - value: r_2
    clause: Sec.2 [2.2.2]
    title: Lever of the lower part, with its sign
    unit: m
    formula: c_2_part * (alpha - k_b2)
  - value: Q_R1
    clause: Sec.2 [2.2.2]
    title: Torque of the upper part
    unit: kNm
    formula: C_R1 * r_1
  - value: Q_R2
    clause: Sec.2 [2.2.2]
    title: Torque of the lower part
    unit: kNm
    formula: C_R2 * r_2
  - value: Q_Rmin
    clause: Sec.2 [2.2.3]
    title: Least torque going ahead
    unit: kNm
    applies: direction == 'ahead'
    formula: C_R * r_12min
