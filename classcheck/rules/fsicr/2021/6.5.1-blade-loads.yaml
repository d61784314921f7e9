id: blade-loads
title: Ice loads on the blade
for_each: shaft_lines.*.propeller
clauses:
  "6.5.1": Loads on the blades
  "6.5.1.1": Backward force, open propeller
  "6.5.1.2": Forward force, open propeller
  "6.5.1.3": Load cases, open propeller
  "6.5.1.4": Backward force, ducted propeller
  "6.5.1.5": Forward force, ducted propeller
  "6.5.1.6": Load cases, ducted propeller
  "6.5.1.7": Spindle torque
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
  - value: n_b
    clause: 6.5.1.1
    also: [6.5.1.4]
    title: Propeller speed n for the backward blade force
    unit: rps
    inputs:
      n_n: {from: shaft_lines.*.speed, unit: rps}
    cases:
      - when: type == 'controllable pitch'
        formula: n_n
      - formula: 0.85 * n_n
    examples:
      - {given: {type: fixed pitch, n_n: 2.74 rps}, expect: 2.32900 rps, source: model-computed}
      - {given: {type: controllable pitch, n_n: 1.876 rps}, expect: 1.87600 rps, source: model-computed}

  - value: D_limit_b
    clause: 6.5.1.1
    also: [6.5.1.4]
    title: Diameter at which the formula for the backward force changes
    unit: m
    empirical: yes
    cases:
      - when: not ducted
        formula: 0.85 * H_ice**1.4
      - clause: 6.5.1.4
        formula: 4 * H_ice
    examples:
      - {given: {ducted: no, H_ice: 1.75 m}, expect: 1.861 m, source: "Zar Ni (2022), Table 20"}
      - {given: {ducted: yes, H_ice: 1.799 m}, expect: 7.19600 m, source: model-computed}

  - value: F_b
    clause: 6.5.1.1
    also: [6.5.1.4]
    title: Largest backward force on a blade
    load: yes
    unit: kN
    empirical: yes
    inputs:
      n: {use: n_b, unit: rps}
    cases:
      - when: not ducted and D <= D_limit_b
        formula: 27 * (n*D)**0.7 * (EAR/Z)**0.3 * D**2
      - when: not ducted
        formula: 23 * (n*D)**0.7 * (EAR/Z)**0.3 * D * H_ice**1.4
      - when: D <= D_limit_b
        clause: 6.5.1.4
        formula: 9.5 * (n*D)**0.7 * (EAR/Z)**0.3 * D**2
      - clause: 6.5.1.4
        formula: 66 * (n*D)**0.7 * (EAR/Z)**0.3 * D**0.6 * H_ice**1.4
    examples:
      - {given: {ducted: no, n: 133 rpm, D: 6 m, EAR: 0.581, Z: 5, H_ice: 1.75 m}, expect: 969.15 kN, source: "Zar Ni (2022), Table 20"}
      - {given: {ducted: yes, D: 3.796 m, D_limit_b: 1.87 m, n: 2.756 rps, EAR: 0.5901, Z: 4, H_ice: 1.373 m}, expect: 667.209 kN, source: model-computed}
      - {given: {ducted: yes, D: 2.797 m, D_limit_b: 5.109 m, n: 3.089 rps, EAR: 0.2925, Z: 5}, expect: 143.487 kN, source: model-computed}
      - {given: {ducted: no, D: 2.73 m, D_limit_b: 6.592 m, n: 3.394 rps, EAR: 0.7251, Z: 4}, expect: 572.799 kN, source: model-computed}

  - value: D_limit_f
    clause: 6.5.1.2
    also: [6.5.1.5]
    title: Diameter at which the formula for the forward force changes
    unit: m
    formula: 2 / (1 - d/D) * H_ice
    examples:
      - {given: {D: 6 m, d: 1.5 m, H_ice: 1.75 m}, expect: 4.667 m, source: "Zar Ni (2022), Table 20"}

  - value: F_f
    clause: 6.5.1.2
    also: [6.5.1.5]
    title: Largest forward force on a blade
    load: yes
    note: The formulas are the same for open and ducted propellers.
    unit: kN
    empirical: yes
    cases:
      - when: D <= D_limit_f
        formula: 250 * (EAR/Z) * D**2
      - formula: 500 * (EAR/Z) * D / (1 - d/D) * H_ice
    examples:
      - {given: {D: 6 m, d: 1.5 m, EAR: 0.581, Z: 5, H_ice: 1.75 m}, expect: 813.4 kN, source: "Zar Ni (2022), Table 20"}
      - {given: {D: 2.531 m, D_limit_f: 3.4 m, EAR: 0.6513, Z: 5}, expect: 208.610 kN, source: model-computed}

  - value: F_max
    clause: 6.5.1.7
    also: [6.6.2.1]
    title: Blade force F, the greater of the backward and the forward force
    unit: kN
    formula: max(F_b, F_f)
    examples:
      - {given: {F_b: 818.1 kN, F_f: 753.6 kN}, expect: 818.100 kN, source: model-computed}

  - value: F_case
    clause: 6.5.1.3
    also: [6.5.1.6]
    title: Force on the blade in a load case of Table 6-4 or 6-5
    note: >-
      Each is a uniform pressure. Cases 1 (back) and 3 (face) load a strip along the leading edge, 0.6R to the tip, 0.2 of
      the chord wide; in a duct the strip of case 3 is 0.5 of the chord. Cases 2 (back) and 4 (face) load the tip beyond
      0.9R. Case 5, for reversing, loads the face along the trailing edge, 0.6R to the tip, 0.2 of the chord wide.
    over: load_case
    applies: load_case in (1, 3) or (load_case in (2, 4) and not ducted) or (load_case == 5 and type == 'fixed pitch')
    unit: kN
    table:
      name: Tables 6-4 and 6-5
      keys: [load_case]
      rows:
        1: F_b
        2: 0.5 * F_b
        3: F_f
        4: 0.5 * F_f
        5: 0.6 * max(F_b, F_f)
    examples:
      - {given: {load_case: 1, F_b: 969.1485 kN}, expect: 969.15 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load_case: 2, F_b: 969.1485 kN}, expect: 484.57 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load_case: 3, F_f: 813.4 kN}, expect: 813.4 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load_case: 4, F_f: 813.4 kN}, expect: 406.7 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load_case: 5, F_b: 969.1485 kN, F_f: 813.4 kN}, expect: 581.49 kN, source: "Zar Ni (2022), Table 21"}
      - {given: {load_case: 5, F_b: 228.6 kN, F_f: 406.3 kN, ducted: no, type: fixed pitch}, expect: 243.780 kN, source: model-computed}

  - value: Q_smax_default
    clause: 6.5.1.7
    title: Least spindle torque to design for, by formula 6.12
    unit: kNm
    inputs:
      c_07: {from: blade.chord_07, unit: m}
    formula: 0.25 * F_max * c_07
    examples:
      - {given: {F_max: 693.9 kN, c_07: 1.544 m}, expect: 267.845 kNm, source: model-computed}

  - value: Q_smax
    clause: 6.5.1.7
    title: Design spindle torque, the greatest of formula 6.12 and those torques of the load cases that are given
    load: yes
    unit: kNm
    formula: max(Q_smax_default, Q_sb if given(Q_sb) else 0 [kNm], Q_sf if given(Q_sf) else 0 [kNm])
    examples:
      - {given: {Q_smax_default: 347 kNm, Q_sf: 293.5 kNm}, expect: 347.000 kNm, source: model-computed}
      - {given: {Q_smax_default: 0 kNm}, expect: 0.00000 kNm, source: model-computed}

  - value: bolted_blades
    clause: 6.6.3
    title: The blades are bolted on, as in a controllable pitch propeller, one with blade bolts, or one stated to be so
    type: flag
    inputs:
      bolts: {from: blade_bolts}
      attachment: {from: blade_attachment}
    formula: type == 'controllable pitch' or given(bolts) or attachment == 'bolted'
    examples:
      - {given: {type: fixed pitch, attachment: integral}, expect: no, source: model-computed}
      - {given: {type: controllable pitch, bolts: given, attachment: bolted}, expect: yes, source: model-computed}
      - {given: {type: controllable pitch, bolts: given, attachment: other}, expect: yes, source: model-computed}

  - review: spindle-torque-cases
    clause: 6.5.1.7
    title: Spindle torque of the load cases
    applies: bolted_blades and not (given(Q_sb) and given(Q_sf) and min(Q_sb, Q_sf) > 0 [kNm])
    text: >-
      The formula is only a lower bound. Show that no load case turns the blade harder than Q_smax, or give the blade's
      spindle_torque_backward and spindle_torque_forward.
    examples:
      - {given: {bolted_blades: yes, Q_sb: 189.1 kNm, Q_sf: 390.2 kNm}, expect: not-applicable, source: model-computed}
      - {given: {bolted_blades: yes, Q_sb: 0 kNm, Q_sf: 228 kNm}, expect: review, source: model-computed}
      - {given: {bolted_blades: yes, Q_sb: 205 kNm, Q_sf: 228 kNm}, expect: not-applicable, source: model-computed}
