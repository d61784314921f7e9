id: ice-torque
title: Ice torque on the propeller
for_each: shaft_lines.*.propeller
clauses:
  "5.6": Torsional loads
  "5.6.1": Ice torque, open propeller
  "5.6.2": Ice torque, ducted propeller
inputs:
  type: {from: type}
  ducted: {from: ducted}
  D: {from: diameter, unit: m}
  d: {from: hub.diameter, unit: m}
  P_07n: {from: pitch, unit: m}
  n_n: {from: shaft_lines.*.speed, unit: rps}
  prime_mover: {from: shaft_lines.*.prime_mover}
rules:
  - value: n_bollard
    like: fsicr@2021/n_bollard
    clause: 5.6.1
    also: [5.6.2]
    title: Propeller speed n in bollard condition, by Table 8 where it is not given
    from: shaft_lines.*.bollard_speed
    examples:
      - {given: {type: fixed pitch, prime_mover: diesel, n_n: 2.997 rps}, expect: 2.54745 rps, source: model-computed}
      - {given: {type: controllable pitch, prime_mover: turbine, n_n: 2.786 rps}, expect: 2.78600 rps, source: model-computed}
      - {given: {type: controllable pitch, prime_mover: electric, n_n: 2.712 rps}, expect: 2.71200 rps, source: model-computed}

  - value: P_07b
    like: fsicr@2021/P_07b
    clause: 5.6.1
    also: [5.6.2]
    title: Pitch of a controllable pitch propeller at 0.7R, at MCR in bollard condition
    applies: type == 'controllable pitch'
    from: bollard_pitch
    examples:
      - {given: {P_07n: 4.894 m, type: controllable pitch}, expect: 3.42580 m, source: model-computed}

  - value: P_07
    like: fsicr@2021/P_07
    clause: 5.6.1
    also: [5.6.2]
    title: Pitch at 0.7R for the ice torque
    examples:
      - {given: {type: controllable pitch, P_07b: 3.215 m}, expect: 3.21500 m, source: model-computed}
      - {given: {type: fixed pitch, P_07n: 2.916 m}, expect: 2.91600 m, source: model-computed}

  - value: D_limit_Q
    like: fsicr@2021/D_limit_Q
    clause: 5.6.1
    also: [5.6.2]
    title: Diameter at which the formula for the ice torque changes
    examples:
      - {given: {H_ice: 1.786 m}, expect: 3.21480 m, source: model-computed}

  - value: k_torque
    clause: 5.6.1
    also: [5.6.2]
    title: Factor of the ice torque, k_open or k_ducted
    cases:
      - when: not ducted and ice_class not in ('PC6', 'PC7')
        formula: 14.7
      - when: not ducted
        formula: 10.9
      - when: ice_class not in ('PC6', 'PC7')
        clause: 5.6.2
        formula: 10.4
      - clause: 5.6.2
        formula: 7.7
    examples:
      - {given: {ducted: yes, ice_class: PC4}, expect: 10.4000, source: model-computed}
      - {given: {ducted: no, ice_class: PC3}, expect: 14.7000, source: model-computed}
      - {given: {ducted: yes, ice_class: PC6}, expect: 7.70000, source: model-computed}
      - {given: {ducted: no, ice_class: PC6}, expect: 10.9000, source: model-computed}
      - {given: {ducted: no, ice_class: PC5}, expect: 14.7000, source: model-computed}
      - {given: {ducted: no, ice_class: PC2}, expect: 14.7000, source: model-computed}
      - {given: {ducted: yes, ice_class: PC1}, expect: 10.4000, source: model-computed}
      - {given: {ducted: no, ice_class: PC7}, expect: 10.9000, source: model-computed}

  - value: Q_max
    clause: 5.6.1
    also: [5.6.2]
    title: Largest ice torque on the propeller
    load: yes
    unit: kNm
    empirical: yes
    inputs:
      n: {use: n_bollard, unit: rps}
    cases:
      - when: D < D_limit_Q
        formula: k_torque * (1 - d/D) * (P_07/D)**0.16 * (n*D)**0.17 * D**3
      - formula: 1.9 * k_torque * (1 - d/D) * H_ice**1.1 * (P_07/D)**0.16 * (n*D)**0.17 * D**1.9
    examples:
      - {given: {D: 4.862 m, D_limit_Q: 3.735 m, k_torque: 14.6, d: 1.24 m, P_07: 3.679 m, n: 2.793 rps, H_ice: 1.921 m}, expect: 1274.34 kNm, source: model-computed}
      - {given: {D: 3.494 m, D_limit_Q: 5.934 m, k_torque: 9.589, d: 1.327 m, P_07: 3.24 m, n: 2.549 rps}, expect: 363.481 kNm, source: model-computed}
