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
    unit: kN
    formula: 1.1 * F_f

  - value: T_b
    clause: 6.5.2.1
    title: Largest backward ice thrust
    unit: kN
    formula: 1.1 * F_b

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

  - value: T_r_forward
    clause: 6.5.2.2
    title: Response thrust along the shaft line, forward
    unit: kN
    formula: T_bollard + 2.2 * T_f

  - value: T_r_backward
    clause: 6.5.2.2
    title: Response thrust along the shaft line, backward
    unit: kN
    formula: 1.5 * T_b

  - value: T_r
    clause: 6.5.2.2
    title: Design thrust along the shaft line, for both directions
    unit: kN
    formula: max(T_r_forward, T_r_backward)
