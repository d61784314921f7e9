id: ice-thrust
title: Axial design loads
for_each: shaft_lines.*.propeller
clauses:
  "6.5.2": Axial loads
  "6.5.2.1": Ice thrust on the propeller
  "6.5.2.2": Design thrust along the shaft line
inputs:
  type: {from: type}
  ducted: {from: ducted}
  T_n: {from: thrust, unit: kN}
  prime_mover: {from: shaft_lines.*.prime_mover}
rules:
  - value: T_f
    clause: 6.5.2.1
    title: Largest forward ice thrust
    load: yes
    unit: kN
    formula: 1.1 * F_f
    examples:
      - {given: {F_f: 578.9 kN}, expect: 636.790 kN, source: model-computed}

  - value: T_b
    clause: 6.5.2.1
    title: Largest backward ice thrust
    load: yes
    unit: kN
    formula: 1.1 * F_b
    examples:
      - {given: {F_b: 863.2 kN}, expect: 949.520 kN, source: model-computed}

  - value: T_bollard
    clause: 6.5.2.2
    title: Hydrodynamic bollard thrust T, by Table 6-8 where it is not given
    unit: kN
    from: bollard_thrust
    cases:
      - when: type == 'controllable pitch' and not ducted
        formula: 1.25 * T_n
      - when: type == 'controllable pitch'
        formula: 1.1 * T_n
      - when: prime_mover in ('turbine', 'electric')
        formula: T_n
      - when: not ducted
        formula: 0.85 * T_n
      - formula: 0.75 * T_n
    examples:
      - {given: {type: fixed pitch, ducted: no, T_n: 1003 kN, prime_mover: diesel}, expect: 852.550 kN, source: model-computed}
      - {given: {type: controllable pitch, ducted: no, T_n: 588.9 kN}, expect: 736.125 kN, source: model-computed}
      - {given: {type: fixed pitch, ducted: yes, T_n: 267.3 kN, prime_mover: diesel}, expect: 200.475 kN, source: model-computed}
      - {given: {type: fixed pitch, ducted: no, T_n: 554.5 kN, prime_mover: electric}, expect: 554.500 kN, source: model-computed}
      - {given: {type: controllable pitch, ducted: yes, T_n: 482.9 kN}, expect: 531.190 kN, source: model-computed}
      - {given: {type: fixed pitch, ducted: yes, T_n: 569.2 kN, prime_mover: turbine}, expect: 569.200 kN, source: model-computed}

  - value: T_r_forward
    clause: 6.5.2.2
    title: Response thrust along the shaft line, forward
    unit: kN
    formula: T_bollard + 2.2 * T_f
    examples:
      - {given: {T_bollard: 1139 kN, T_f: 1020 kN}, expect: 3383.00 kN, source: model-computed}

  - value: T_r_backward
    clause: 6.5.2.2
    title: Response thrust along the shaft line, backward
    unit: kN
    formula: 1.5 * T_b
    examples:
      - {given: {T_b: 201.5 kN}, expect: 302.250 kN, source: model-computed}

  - value: T_r
    clause: 6.5.2.2
    title: Design thrust along the shaft line, for both directions
    load: yes
    unit: kN
    formula: max(T_r_forward, T_r_backward)
    examples:
      - {given: {T_r_forward: 4202 kN, T_r_backward: 1199 kN}, expect: 4202.00 kN, source: model-computed}
