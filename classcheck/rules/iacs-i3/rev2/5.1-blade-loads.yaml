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

  - value: H_ice
    clause: "5.2"
    title: Thickness of the design ice block
    unit: m
    table:
      name: Table 3
      keys: [ice_class]
      rows: {PC1: 4.0, PC2: 3.5, PC3: 3.0, PC4: 2.5, PC5: 2.0, PC6: 1.75, PC7: 1.5}

  - value: S_ice
    clause: "5.2"
    title: Ice strength index
    table:
      name: Table 3
      keys: [ice_class]
      rows: {PC1: 1.2, PC2 | PC3 | PC4 | PC5: 1.1, PC6 | PC7: 1}

  - value: n_b
    like: fsicr@2021/n_b
    clause: 5.3.1
    also: [5.3.4]
    title: Propeller speed n for the backward blade force
    inputs:
      n_n: {from: shaft_lines.*.speed, unit: rps}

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

  - value: F_b
    clause: 5.3.1
    also: [5.3.4]
    title: Largest backward force on a blade, as a magnitude, with the factor for an icebreaker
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

  - value: D_limit_f
    like: fsicr@2021/D_limit_f
    clause: 5.3.2
    also: [5.3.5]
    title: Diameter at which the formula for the forward force changes

  - value: F_f
    like: fsicr@2021/F_f
    clause: 5.3.2
    also: [5.3.5]
    title: Largest forward force on a blade
    note: The formulas are the same for open and ducted propellers, and agree at the limiting diameter.

  - value: F_max
    like: fsicr@2021/F_max
    clause: 5.3.7
    also: [6.3.1]
    title: Blade force F, the greater of the backward and the forward force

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

  - value: Q_smax_default
    like: fsicr@2021/Q_smax_default
    clause: 5.3.7
    title: Least spindle torque to design for, by Equation 13
    inputs:
      c_07: {from: blade.chord_07, unit: m}

  - value: Q_smax
    like: fsicr@2021/Q_smax
    clause: 5.3.7
    title: Design spindle torque, the greatest of Equation 13 and those torques of the load cases that are given

  - value: bolted_blades
    like: fsicr@2021/bolted_blades
    clause: 6.4.2
    title: The blades are bolted on, as in a controllable pitch propeller, one with blade bolts, or one stated to be so
    type: flag
    inputs:
      bolts: {from: blade_bolts}
      attachment: {from: blade_attachment}

  - review: spindle-torque-cases
    clause: 5.3.7
    title: Spindle torque of the load cases
    applies: bolted_blades and not (given(Q_sb) and given(Q_sf))
    text: >-
      The formula is only a lower bound. Show that no load case turns the blade harder than Q_smax, or give the blade's
      spindle_torque_backward and spindle_torque_forward.
