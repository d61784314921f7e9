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

  - value: T_b
    like: fsicr@2021/T_b
    clause: 5.5.1
    title: Largest backward ice thrust

  - value: T_bollard
    like: fsicr@2021/T_bollard
    clause: 5.5.2
    title: Hydrodynamic bollard thrust T, by Table 7 where it is not given
    from: bollard_thrust

  - value: T_r_forward
    like: fsicr@2021/T_r_forward
    clause: 5.5.2
    title: Response thrust along the shaft line, forward

  - value: T_r_backward
    like: fsicr@2021/T_r_backward
    clause: 5.5.2
    title: Response thrust along the shaft line, backward

  - value: T_r
    like: fsicr@2021/T_r
    clause: 5.5.2
    title: Design thrust along the shaft line, for both directions

  - review: pulling-hub-impact
    clause: 5.5.2
    also: [6.5.9]
    title: Ice on the hub of a pulling propeller
    applies: pulling
    text: T_r leaves out blocks that strike the hub. Agree that load with the society, and add it for the shaft and bearings.
