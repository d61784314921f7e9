id: ice-torque
title: Ice torque on the propeller
for_each: shaft_lines.*.propeller
clauses:
  "6.5.3": Torsional loads
  "6.5.3.1": Ice torque, open propeller
  "6.5.3.2": Ice torque, ducted propeller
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
    clause: 6.5.3.1
    also: [6.5.3.2]
    title: Propeller speed n at MCR in bollard condition, by Table 6-9 where it is not given
    unit: rps
    from: shaft_lines.*.bollard_speed
    cases:
      - when: type == 'fixed pitch' and prime_mover == 'diesel'
        formula: 0.85 * n_n
      - formula: n_n
    examples:
      - {given: {type: fixed pitch, prime_mover: diesel, n_n: 4.117 rps}, expect: 3.49945 rps, source: model-computed}
      - {given: {type: controllable pitch, prime_mover: turbine, n_n: 2.971 rps}, expect: 2.97100 rps, source: model-computed}
      - {given: {type: fixed pitch, prime_mover: electric, n_n: 2.238 rps}, expect: 2.23800 rps, source: model-computed}

  - value: P_07b
    clause: 6.5.3.1
    also: [6.5.3.2]
    title: Pitch of a controllable pitch propeller at 0.7R, at MCR in bollard condition
    applies: type == 'controllable pitch'
    unit: m
    from: bollard_pitch
    formula: 0.7 * P_07n
    examples:
      - {given: {P_07n: 4.759 m, type: controllable pitch}, expect: 3.33130 m, source: model-computed}

  - value: P_07
    clause: 6.5.3.1
    also: [6.5.3.2]
    title: Pitch at 0.7R for the ice torque
    unit: m
    cases:
      - when: type == 'controllable pitch'
        formula: P_07b
      - formula: P_07n
    examples:
      - {given: {type: fixed pitch, P_07n: 5.879 m}, expect: 5.87900 m, source: model-computed}
      - {given: {type: controllable pitch, P_07b: 2.669 m}, expect: 2.66900 m, source: model-computed}

  - value: D_limit_Q
    clause: 6.5.3.1
    also: [6.5.3.2]
    title: Diameter at which the formula for the ice torque changes
    unit: m
    formula: 1.8 * H_ice
    examples:
      - {given: {H_ice: 1.614 m}, expect: 2.90520 m, source: model-computed}

  - value: Q_max
    clause: 6.5.3.1
    also: [6.5.3.2]
    title: Largest ice torque on the propeller
    load: yes
    unit: kNm
    empirical: yes
    inputs:
      n: {use: n_bollard, unit: rps}
    cases:
      - when: not ducted and D <= D_limit_Q
        formula: 10.9 * (1 - d/D) * (P_07/D)**0.16 * (n*D)**0.17 * D**3
      - when: not ducted
        formula: 20.7 * (1 - d/D) * (P_07/D)**0.16 * (n*D)**0.17 * D**1.9 * H_ice**1.1
      - when: D <= D_limit_Q
        clause: 6.5.3.2
        formula: 7.7 * (1 - d/D) * (P_07/D)**0.16 * (n*D)**0.17 * D**3
      - clause: 6.5.3.2
        formula: 14.6 * (1 - d/D) * (P_07/D)**0.16 * (n*D)**0.17 * D**1.9 * H_ice**1.1
    examples:
      - {given: {ducted: yes, D: 5.53 m, D_limit_Q: 2.893 m, d: 1.494 m, P_07: 7.939 m, n: 1.845 rps, H_ice: 1.735 m}, expect: 791.763 kNm, source: model-computed}
      - {given: {ducted: no, D: 4.873 m, D_limit_Q: 2.736 m, d: 1.357 m, P_07: 2.92 m, n: 2.843 rps, H_ice: 1.26 m}, expect: 562.244 kNm, source: model-computed}
      - {given: {ducted: yes, D: 2.714 m, D_limit_Q: 3.32 m, d: 0.7046 m, P_07: 3.06 m, n: 3.526 rps}, expect: 170.556 kNm, source: model-computed}
      - {given: {ducted: no, D: 4.873 m, D_limit_Q: 4.936 m, d: 1.357 m, P_07: 2.92 m, n: 2.843 rps}, expect: 1310.84 kNm, source: model-computed}
