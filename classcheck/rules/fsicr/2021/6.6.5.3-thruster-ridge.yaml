id: thruster-ridge
title: An azimuthing thruster in an ice ridge
for_each: shaft_lines.*.thruster
applies: thruster_loads_due
clauses:
  "6.6.5.3": Penetration of a ridge
load_cases:
  ridge_case: [T4a, T4b, T5a, T5b]
inputs:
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
    examples:
      - {given: {design_class: IA}, expect: 8.00000 m, source: model-computed}
      - {given: {design_class: IC}, expect: 5.00000 m, source: model-computed}
      - {given: {design_class: IA Super}, expect: 8.00000 m, source: model-computed}
      - {given: {design_class: IB}, expect: 6.50000 m, source: model-computed}

  - value: H_consolidated
    clause: 6.6.5.3
    title: Thickness of the ridge's consolidated layer
    unit: m
    table: {name: Tables 6-21 and 6-22, keys: [design_class], rows: {IA Super | IA: 1.5, IB: 1.2, IC: 1.0}}
    examples:
      - {given: {design_class: IB}, expect: 1.20000 m, source: model-computed}
      - {given: {design_class: IA}, expect: 1.50000 m, source: model-computed}
      - {given: {design_class: IC}, expect: 1.00000 m, source: model-computed}
      - {given: {design_class: IA Super}, expect: 1.50000 m, source: model-computed}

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
    examples:
      - {given: {position: wing, stern_first: yes, design_class: IA}, expect: 4.00000 m/s, source: model-computed}
      - {given: {position: wing, stern_first: no, design_class: IB}, expect: 2.00000 m/s, source: model-computed}
      - {given: {position: centre, stern_first: no, design_class: IC}, expect: 2.00000 m/s, source: model-computed}
      - {given: {position: bow, stern_first: no, design_class: IA Super}, expect: 6.00000 m/s, source: model-computed}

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
    examples:
      - {given: {position: wing, stern_first: no, design_class: IA}, expect: 1.00000 m/s, source: model-computed}
      - {given: {position: bow, stern_first: yes, design_class: IC}, expect: 2.00000 m/s, source: model-computed}
      - {given: {position: centre, stern_first: no, design_class: IA}, expect: 1.00000 m/s, source: model-computed}
      - {given: {position: wing, stern_first: no, design_class: IB}, expect: 1.00000 m/s, source: model-computed}
      - {given: {position: wing, stern_first: no, design_class: IA Super}, expect: 2.00000 m/s, source: model-computed}
      - {given: {position: wing, stern_first: yes, design_class: IA Super}, expect: 3.00000 m/s, source: model-computed}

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
    examples:
      - {given: {ridge_case: T4b, v_ridge_longitudinal: 2.15 m/s, H_r: 7.091 m, A_front: 11.95 m2, ducted: no, pulling: yes}, expect: 1938.42 kN, source: model-computed}
      - {given: {ridge_case: T5b, H_r: 8.422 m, v_ridge_transverse: 1.074 m/s, A_side: 7.078 m2}, expect: 971.450 kN, source: model-computed}
      - {given: {ridge_case: T5a, H_r: 9.994 m, v_ridge_transverse: 0.9433 m/s, A_side: 7.679 m2}, expect: 1104.87 kN, source: model-computed}
      - {given: {ridge_case: T4a, v_ridge_longitudinal: 1.83 m/s, H_r: 8.419 m, A_front: 9.698 m2}, expect: 1742.80 kN, source: model-computed}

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
    examples:
      - {given: {ridge_case: T4b, F_tr: 940 kN}, expect: 470.000 kN, source: model-computed}
      - {given: {ridge_case: T4a, F_tr: 1744 kN}, expect: 1744.00 kN, source: model-computed}
      - {given: {ridge_case: T5a, F_tr: 808.9 kN}, expect: 808.900 kN, source: model-computed}
      - {given: {ridge_case: T5b, F_tr: 794.3 kN}, expect: 397.150 kN, source: model-computed}
      - {given: {ridge_case: T4a, F_tr: 1681 kN, ducted: no, pulling: yes}, expect: 1681.00 kN, source: model-computed}
