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

  - value: P_07b
    like: fsicr@2021/P_07b
    clause: 5.6.1
    also: [5.6.2]
    title: Pitch of a controllable pitch propeller at 0.7R, at MCR in bollard condition
    applies: type == 'controllable pitch'
    from: bollard_pitch

  - value: P_07
    like: fsicr@2021/P_07
    clause: 5.6.1
    also: [5.6.2]
    title: Pitch at 0.7R for the ice torque

  - value: D_limit_Q
    like: fsicr@2021/D_limit_Q
    clause: 5.6.1
    also: [5.6.2]
    title: Diameter at which the formula for the ice torque changes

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

  - value: Q_max
    clause: 5.6.1
    also: [5.6.2]
    title: Largest ice torque on the propeller
    unit: kNm
    empirical: yes
    inputs:
      n: {use: n_bollard, unit: rps}
    cases:
      - when: D < D_limit_Q
        formula: k_torque * (1 - d/D) * (P_07/D)**0.16 * (n*D)**0.17 * D**3
      - formula: 1.9 * k_torque * (1 - d/D) * H_ice**1.1 * (P_07/D)**0.16 * (n*D)**0.17 * D**1.9
