id: blade-loads
title: Ice loads on the blade
for_each: shaft_lines.*.propeller
clauses:
  "5": Design ice loads
  "5.1": What the loads cover
  "5.2": Ice class factors
  "5.3": Loads from ice on the propeller
  "5.3.1": Backward force, open propeller
  "5.3.2": Forward force, open propeller
  "5.3.3": Load cases, open propeller
  "5.3.4": Backward force, ducted propeller
  "5.3.5": Forward force, ducted propeller
  "5.3.6": Load cases, ducted propeller
  "5.3.7": Spindle torque
load_cases:
  load_case: [1, 2, 3, 4, 5]
inputs:
  type: {from: type}
  ducted: {from: ducted}
  D: {from: diameter, unit: m}
  d: {from: hub.diameter, unit: m}
  EAR: {from: area_ratio}
  Z: {from: blades}
  Q_sb: {from: blade.spindle_torque_backward, unit: kNm}
  Q_sf: {from: blade.spindle_torque_forward, unit: kNm}
rules:
  - review: bow-propeller
    clause: "5.1"
    title: Loads on a bow propeller
    inputs:
      position: {from: position}
    applies: position == 'bow'
    text: The formulas are for a propeller at the stern. Agree the loads on this one with the society.
    examples:
      - {given: {position: bow}, expect: review, source: model-computed}

  - value: H_ice
    clause: "5.2"
    title: Thickness of the design ice block
    unit: m
    table:
      name: Table 3
      keys: [ice_class]
      rows: {PC1: 4.0, PC2: 3.5, PC3: 3.0, PC4: 2.5, PC5: 2.0, PC6: 1.75, PC7: 1.5}
    examples:
      - {given: {ice_class: PC1}, expect: 4.00000 m, source: model-computed}
      - {given: {ice_class: PC5}, expect: 2.00000 m, source: model-computed}
      - {given: {ice_class: PC3}, expect: 3.00000 m, source: model-computed}
      - {given: {ice_class: PC6}, expect: 1.75000 m, source: model-computed}
      - {given: {ice_class: PC7}, expect: 1.50000 m, source: model-computed}
      - {given: {ice_class: PC2}, expect: 3.50000 m, source: model-computed}
      - {given: {ice_class: PC4}, expect: 2.50000 m, source: model-computed}

  - value: S_ice
    clause: "5.2"
    title: Ice strength index
    table:
      name: Table 3
      keys: [ice_class]
      rows: {PC1: 1.2, PC2 | PC3 | PC4 | PC5: 1.1, PC6 | PC7: 1}
    examples:
      - {given: {ice_class: PC7}, expect: 1.00000, source: model-computed}
      - {given: {ice_class: PC5}, expect: 1.10000, source: model-computed}
      - {given: {ice_class: PC1}, expect: 1.20000, source: model-computed}
      - {given: {ice_class: PC3}, expect: 1.10000, source: model-computed}
      - {given: {ice_class: PC6}, expect: 1.00000, source: model-computed}
      - {given: {ice_class: PC4}, expect: 1.10000, source: model-computed}
      - {given: {ice_class: PC2}, expect: 1.10000, source: model-computed}

  - value: n_b
    like: fsicr@2021/n_b
    clause: 5.3.1
    also: [5.3.4]
    title: Propeller speed n for the backward blade force
    inputs:
      n_n: {from: shaft_lines.*.speed, unit: rps}
    examples:
      - {given: {type: fixed pitch, n_n: 2.882 rps}, expect: 2.44970 rps, source: model-computed}
      - {given: {type: controllable pitch, n_n: 2.246 rps}, expect: 2.24600 rps, source: model-computed}

  - value: D_limit_b
    clause: 5.3.1
    also: [5.3.4]
    title: Diameter at which the formula for the backward force changes
    unit: m
    empirical: yes
    cases:
      - when: not ducted
        formula: 0.85 * H_ice**1.4
      - clause: 5.3.4
        formula: 4 * H_ice
    examples:
      - {given: {ducted: no, H_ice: 2.406 m}, expect: 2.90558 m, source: model-computed}
      - {given: {ducted: yes, H_ice: 2.989 m}, expect: 11.9560 m, source: model-computed}

  - value: k_icebreaker
    clause: 5.3.1
    also: [5.3.4]
    title: Factor on the backward force for the notation Icebreaker
    inputs:
      icebreaker: {from: vessel.icebreaker}
    cases:
      - when: icebreaker
        formula: 1.1
      - formula: 1
    examples:
      - {given: {icebreaker: no}, expect: 1.00000, source: model-computed}
      - {given: {icebreaker: yes}, expect: 1.10000, source: model-computed}

  - value: F_b
    clause: 5.3.1
    also: [5.3.4]
    title: Largest backward force on a blade, as a magnitude, with the factor for an icebreaker
    load: yes
    unit: kN
    empirical: yes
    inputs:
      n: {use: n_b, unit: rps}
    cases:
      - when: not ducted and D < D_limit_b
        formula: k_icebreaker * 27 * S_ice * (n*D)**0.7 * (EAR/Z)**0.3 * D**2
      - when: not ducted
        formula: k_icebreaker * 23 * S_ice * (n*D)**0.7 * (EAR/Z)**0.3 * H_ice**1.4 * D
      - when: D < D_limit_b
        clause: 5.3.4
        formula: k_icebreaker * 9.5 * S_ice * (n*D)**0.7 * (EAR/Z)**0.3 * D**2
      - clause: 5.3.4
        formula: k_icebreaker * 66 * S_ice * (n*D)**0.7 * (EAR/Z)**0.3 * H_ice**1.4 * D**0.6
    examples:
      - {given: {ducted: yes, D: 4.28 m, D_limit_b: 2.409 m, k_icebreaker: 1.062, S_ice: 1.389, n: 2.488 rps, EAR: 0.7159, Z: 5, H_ice: 1.669 m}, expect: 1394.91 kN, source: model-computed}
      - {given: {ducted: no, D: 4.371 m, D_limit_b: 13.94 m, k_icebreaker: 1.029, S_ice: 25.01, n: 2.528 rps, EAR: 0.3, Z: 4}, expect: 32803.7 kN, source: model-computed}
      - {given: {ducted: yes, D: 3.517 m, D_limit_b: 13.74 m, k_icebreaker: 1.315, S_ice: 1.101, n: 2.019 rps, EAR: 0.6452, Z: 4}, expect: 388.139 kN, source: model-computed}
      - {given: {ducted: no, D: 4.062 m, D_limit_b: 2.158 m, k_icebreaker: 1.113, S_ice: 1.116, n: 2.531 rps, EAR: 0.6636, Z: 4, H_ice: 1.83 m}, expect: 806.186 kN, source: model-computed}

  - value: D_limit_f
    like: fsicr@2021/D_limit_f
    clause: 5.3.2
    also: [5.3.5]
    title: Diameter at which the formula for the forward force changes
    examples:
      - {given: {d: 1.527 m, D: 3.671 m, H_ice: 2.386 m}, expect: 8.17071 m, source: model-computed}

  - value: F_f
    like: fsicr@2021/F_f
    clause: 5.3.2
    also: [5.3.5]
    title: Largest forward force on a blade
    load: yes
    note: The formulas are the same for open and ducted propellers, and agree at the limiting diameter.
    examples:
      - {given: {D: 4.449 m, D_limit_f: 5.637 m, EAR: 0.7227, Z: 3}, expect: 1192.07 kN, source: model-computed}
      - {given: {D: 5.71 m, D_limit_f: 5.637 m, EAR: 0.7227, Z: 3, d: 1.407 m, H_ice: 1.766 m}, expect: 1611.75 kN, source: model-computed}

  - value: F_max
    like: fsicr@2021/F_max
    clause: 5.3.7
    also: [6.3.1]
    title: Blade force F, the greater of the backward and the forward force
    examples:
      - {given: {F_b: 787.5 kN, F_f: 717.5 kN}, expect: 787.500 kN, source: model-computed}

  - value: F_case
    clause: 5.3.3
    also: [5.3.6]
    title: Force on the blade in a load case of Table 4 or 5
    note: >-
      Each is a uniform pressure. Cases 1 (back) and 3 (face) load a strip along the leading edge, 0.6R to the tip, 0.2 of
      the chord wide; in a duct the strip of case 3 is 0.5 of the chord. Cases 2 (back) and 4 (face) load the tip beyond
      0.9R. Case 5 loads the face along the trailing edge, 0.6R to the tip, 0.2 of the chord wide. It is taken for every
      fixed pitch propeller, and for any other that can turn astern.
    over: load_case
    inputs:
      reversible: {from: reversible}
    applies: >-
      load_case in (1, 3) or (load_case in (2, 4) and not ducted)
      or (load_case == 5 and (type == 'fixed pitch' or reversible))
    unit: kN
    table:
      name: Tables 4 and 5
      keys: [load_case]
      rows:
        1: F_b
        2: 0.5 * F_b
        3: F_f
        4: 0.5 * F_f
        5: 0.6 * max(F_b, F_f)
    examples:
      - {given: {load_case: 5, F_b: 763.9 kN, F_f: 677.6 kN, ducted: yes, type: fixed pitch, reversible: no}, expect: 458.340 kN, source: model-computed}
      - {given: {load_case: 2, F_b: 771.6 kN}, expect: 385.800 kN, source: model-computed}
      - {given: {load_case: 4, F_f: 490.4 kN}, expect: 245.200 kN, source: model-computed}
      - {given: {load_case: 3, F_f: 590.2 kN}, expect: 590.200 kN, source: model-computed}
      - {given: {load_case: 1, F_b: 810.7 kN}, expect: 810.700 kN, source: model-computed}

  - value: Q_smax_default
    like: fsicr@2021/Q_smax_default
    clause: 5.3.7
    title: Least spindle torque to design for, by Equation 13
    inputs:
      c_07: {from: blade.chord_07, unit: m}
    examples:
      - {given: {F_max: 643.1 kN, c_07: 1.719 m}, expect: 276.372 kNm, source: model-computed}

  - value: Q_smax
    like: fsicr@2021/Q_smax
    clause: 5.3.7
    title: Design spindle torque, the greatest of Equation 13 and those torques of the load cases that are given
    load: yes
    examples:
      - {given: {Q_smax_default: 229.6 kNm, Q_sb: 310.8 kNm, Q_sf: 251.9 kNm}, expect: 310.800 kNm, source: model-computed}
      - {given: {Q_smax_default: 0 kNm}, expect: 0.00000 kNm, source: model-computed}

  - value: bolted_blades
    like: fsicr@2021/bolted_blades
    clause: 6.4.2
    title: The blades are bolted on, as in a controllable pitch propeller, one with blade bolts, or one stated to be so
    type: flag
    inputs:
      bolts: {from: blade_bolts}
      attachment: {from: blade_attachment}
    examples:
      - {given: {type: fixed pitch, attachment: integral}, expect: no, source: model-computed}
      - {given: {type: controllable pitch, bolts: given, attachment: other}, expect: yes, source: model-computed}
      - {given: {type: fixed pitch, bolts: given, attachment: bolted}, expect: yes, source: model-computed}

  - review: spindle-torque-cases
    clause: 5.3.7
    title: Spindle torque of the load cases
    applies: bolted_blades and not (given(Q_sb) and given(Q_sf) and min(Q_sb, Q_sf) > 0 [kNm])
    text: >-
      The formula is only a lower bound. Show that no load case turns the blade harder than Q_smax, or give the blade's
      spindle_torque_backward and spindle_torque_forward.
    examples:
      - {given: {bolted_blades: yes, Q_sb: 176.2 kNm, Q_sf: 219.8 kNm}, expect: not-applicable, source: model-computed}
      - {given: {bolted_blades: yes, Q_sb: 0 kNm, Q_sf: 228 kNm}, expect: review, source: model-computed}
      - {given: {bolted_blades: yes, Q_sb: 205 kNm, Q_sf: 228 kNm}, expect: not-applicable, source: model-computed}
