id: ice-thrust
title: Axial design loads
for_each: shaft_lines.*.propeller
clauses:
  "5.5": Axial loads
  "5.5.1": Ice thrust on the propeller
  "5.5.2": Design thrust along the shaft line
inputs:
  type: {from: type}
  ducted: {from: ducted}
  pulling: {from: pulling}
  T_n: {from: thrust, unit: kN}
  prime_mover: {from: shaft_lines.*.prime_mover}
rules:
  - value: T_f
    like: fsicr@2021/T_f
    clause: 5.5.1
    title: Largest forward ice thrust
    load: yes
    examples:
      - {given: {F_f: 577.3 kN}, expect: 635.030 kN, source: model-computed}

  - value: T_b
    like: fsicr@2021/T_b
    clause: 5.5.1
    title: Largest backward ice thrust
    load: yes
    examples:
      - {given: {F_b: 695.2 kN}, expect: 764.720 kN, source: model-computed}

  - value: T_bollard
    like: fsicr@2021/T_bollard
    clause: 5.5.2
    title: Hydrodynamic bollard thrust T, by Table 7 where it is not given
    from: bollard_thrust
    examples:
      - {given: {type: fixed pitch, ducted: no, T_n: 566.8 kN, prime_mover: diesel}, expect: 481.780 kN, source: model-computed}
      - {given: {type: controllable pitch, ducted: yes, T_n: 628.6 kN}, expect: 691.460 kN, source: model-computed}
      - {given: {type: fixed pitch, ducted: no, T_n: 614.7 kN, prime_mover: electric}, expect: 614.700 kN, source: model-computed}
      - {given: {type: fixed pitch, ducted: yes, T_n: 723.3 kN, prime_mover: diesel}, expect: 542.475 kN, source: model-computed}
      - {given: {type: controllable pitch, ducted: no, T_n: 517.2 kN}, expect: 646.500 kN, source: model-computed}
      - {given: {type: fixed pitch, ducted: yes, T_n: 516.9 kN, prime_mover: turbine}, expect: 516.900 kN, source: model-computed}

  - value: T_r_forward
    like: fsicr@2021/T_r_forward
    clause: 5.5.2
    title: Response thrust along the shaft line, forward
    examples:
      - {given: {T_bollard: 676 kN, T_f: 786.1 kN}, expect: 2405.42 kN, source: model-computed}

  - value: T_r_backward
    like: fsicr@2021/T_r_backward
    clause: 5.5.2
    title: Response thrust along the shaft line, backward
    examples:
      - {given: {T_b: 565.1 kN}, expect: 847.650 kN, source: model-computed}

  - value: T_r
    like: fsicr@2021/T_r
    clause: 5.5.2
    title: Design thrust along the shaft line, for both directions
    load: yes
    examples:
      - {given: {T_r_forward: 2174 kN, T_r_backward: 826.3 kN}, expect: 2174.00 kN, source: model-computed}

  - review: pulling-hub-impact
    clause: 5.5.2
    also: [6.5.9]
    title: Ice on the hub of a pulling propeller
    applies: pulling
    text: T_r leaves out blocks that strike the hub. Agree that load with the society, and add it for the shaft and bearings.
