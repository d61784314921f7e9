id: composite-brackets
title: Load on composite shaft brackets
for_each: shaft_lines.*.brackets.*
if_absent: not-applicable
applies: kind == 'composite'
clauses:
  "Sec.7 [3]": {title: Composite brackets, needs: "strain limits and safety factors of the yacht rules, Pt.3 Ch.5 Sec.6"}
inputs:
  kind: {from: material.kind}
  intermediate: {from: intermediate}
  overhang: {from: overhang, unit: m}
  propeller_distance: {from: propeller_distance, unit: m}
  L_1: {from: bearing_span, unit: m}
  F_analysed: {from: analysed_force, unit: kN}
  t_boss: {from: boss_thickness, unit: mm}
  t_arm: {from: arm_thickness, unit: mm}
  A_arm: {from: arm_area, unit: cm2}
  W_arm: {from: arm_modulus, unit: cm3}
rules:
  - value: L_0_composite
    clause: Sec.7 [3]
    title: Distance from the propeller's centre of gravity to the middle of this bracket
    unit: m
    cases:
      - when: intermediate
        formula: propeller_distance
      - formula: overhang
    examples:
      - {given: {intermediate: yes, propeller_distance: 1.551 m}, expect: 1.55100 m, source: model-computed}
      - {given: {intermediate: no, overhang: 0.284 m}, expect: 0.284000 m, source: model-computed}
  - value: F_u
    clause: Sec.7 [3]
    title: Radial design force at the propeller's centre of gravity
    load: yes
    unit: N
    empirical: yes
    inputs:
      E_s: {use: E_s_bracket, unit: MPa}
      d_0: {use: d_0_composite, unit: mm}
      L_0: {use: L_0_composite, unit: m}
    formula: 0.011 * E_s / 210000 * d_0**2 * sqrt(n_0 * d_0) * (1 + L_0 / L_1)
    doubts:
      - The speed is printed as n > 350/min. That is read as the lower limit that [2.1] puts on n_0, not as a range of validity.
      - >-
        The term 1 + L_0/L_1 turns a force at the propeller into the reaction on the bracket, yet F_u is said to act at the
        propeller, which counts that lever twice. Applied as printed, which is the safe side.
    examples:
      - {given: {E_s: 212200 MPa, d_0: 58.53 mm, n_0: 900.9 rpm, L_0: 1.597 m, L_1: 1.173 m}, expect: 20648.3 N, source: model-computed}
  - check: composite-bracket-load
    clause: Sec.7 [3]
    title: The bracket is analysed for the design force
    unit: kN
    require: F_analysed >= F_u
    examples:
      - {given: {F_analysed: 6.19 kN, F_u: 5003 N}, expect: pass, utilisation: 0.808239, source: model-computed}
      - {given: {F_analysed: 12.81 kN, F_u: 13400 N}, expect: fail, utilisation: 1.04606, source: model-computed}
  - review: composite-bracket-analysis
    clause: Sec.7 [3]
    title: The analysis covers every direction and every part
    documents: [bracket-analysis]
    text: Show that the places listed govern bracket and supporting structure, whichever radial direction the force takes.
  - review: composite-bracket-sizes
    clause: Sec.7 [3]
    title: Sizes of a composite bracket for which the clause has no formula
    applies: given(t_boss) or given(t_arm) or given(A_arm) or given(W_arm)
    text: The design gives sizes of the arms or the boss. Show that they are those of the analysis, and that it covers the boss.
