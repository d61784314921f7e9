id: thruster-ridge
title: An azimuthing thruster in an ice ridge
for_each: shaft_lines.*.thruster
applies: azimuthing
clauses:
  "6.6.5.3": Penetration of a ridge
load_cases:
  ridge_case: [T4a, T4b, T5a, T5b]
inputs:
  azimuthing: {from: shaft_lines.*.azimuthing}
  ducted: {from: shaft_lines.*.propeller.ducted}
  pulling: {from: shaft_lines.*.propeller.pulling}
  position: {from: shaft_lines.*.propeller.position}
  stern_first: {from: vessel.stern_first}
  A_front: {from: body.front_area, unit: m2}
  A_side: {from: body.side_area, unit: m2}
rules:
  - value: H_r
    clause: 6.6.5.3
    title: Total thickness of the design ridge
    unit: m
    table: {name: Tables 6-21 and 6-22, keys: [design_class], rows: {IA Super | IA: 8, IB: 6.5, IC: 5}}

  - value: H_consolidated
    clause: 6.6.5.3
    title: Thickness of the ridge's consolidated layer
    unit: m
    table: {name: Tables 6-21 and 6-22, keys: [design_class], rows: {IA Super | IA: 1.5, IB: 1.2, IC: 1.0}}

  - value: v_ridge_longitudinal
    clause: 6.6.5.3
    title: Speed into the ridge for longitudinal loads, by Table 6-22 at the bow or on a stern-first ship, else Table 6-21
    note: The ship's own design speed in ice may replace it.
    unit: m/s
    substantiable: yes
    cases:
      - when: (position == 'bow' or stern_first) and design_class == 'IA Super'
        formula: 6
      - when: position == 'bow' or stern_first or design_class == 'IA Super'
        formula: 4
      - formula: 2

  - value: v_ridge_transverse
    clause: 6.6.5.3
    title: Speed into the ridge for transverse loads, by Table 6-22 at the bow or on a stern-first ship, else Table 6-21
    unit: m/s
    substantiable: yes
    cases:
      - when: (position == 'bow' or stern_first) and design_class == 'IA Super'
        formula: 3
      - when: position == 'bow' or stern_first or design_class == 'IA Super'
        formula: 2
      - formula: 1

  - value: F_tr
    clause: 6.6.5.3
    title: Ridge force by formula 6.48, before the halving of the one-sided cases
    over: ridge_case
    applies: ridge_case != 'T5a' or ducted or not pulling
    unit: kN
    empirical: yes
    cases:
      - when: ridge_case in ('T4a', 'T4b')
        formula: 32 * v_ridge_longitudinal**0.66 * H_r**0.9 * A_front**0.74
      - formula: 32 * v_ridge_transverse**0.66 * H_r**0.9 * A_side**0.74

  - value: F_tr_case
    clause: 6.6.5.3
    title: Force to apply in a load case of Table 6-20
    over: ridge_case
    applies: ridge_case != 'T5a' or ducted or not pulling
    unit: kN
    cases:
      - when: ridge_case in ('T4b', 'T5b')
        formula: 0.5 * F_tr
      - formula: F_tr
