id: bearing-friction
title: Friction in the blade carrier
for_each: shaft_lines.*.propeller
applies: controllable
clauses:
  Sec.3 [3]: Load transmission
  Sec.3 [3.1]: {title: Spindle torque into the mechanism, status: informative}
  Sec.3 [3.3]: Spindle torque lost to friction
  Sec.3 [3.3.1]: Friction torques
  Sec.3 [3.3.2]: Torque into the crank pin
over: load
inputs:
  D_iblc: {from: hub.blade_carrier.inner_diameter, unit: mm}
  ducted: {from: ducted}
  Q_sb_analysis: {from: blade.spindle_torque_backward, unit: kNm}
  Q_sf_analysis: {from: blade.spindle_torque_forward, unit: kNm}
rules:
  - value: mu_blc
    clause: Sec.3 [3.3.1]
    title: Coefficient of friction in the lubricated blade bearing
    over: []
    formula: 0.10
    examples:
      - {given: {}, expect: 0.100000, source: model-computed}
  - value: M_b
    clause: Sec.3 [3.3.1]
    title: Bending moment that causes friction, M_bl times the lesser support factor of the two directions
    unit: kNm
    formula: M_bl * min_of(k_sup)
    examples:
      - {given: {M_bl: 420.8 kNm, k_sup: [1.006, 0.7722, 0.765]}, expect: 321.912 kNm, source: model-computed}
  - value: Q_frb
    clause: Sec.3 [3.3.1]
    title: Friction torque from the bending moment, for a sinusoidal pressure
    unit: kNm
    formula: M_b * (4/pi) * mu_blc
    examples:
      - {given: {M_b: 592.7 kNm, mu_blc: 0.1023}, expect: 77.2006 kNm, source: model-computed}
  - value: Q_frf
    clause: Sec.3 [3.3.1]
    title: Friction torque from the radial force, for a sinusoidal pressure
    unit: kNm
    formula: 2 * F * D_iblc * mu_blc / pi
    errata:
      - printed: 4/π both in Q_frf and in D_ffric
        applied: 4/π once, Q_frf = 2·μ·F·D_iblc/π
        reason: >-
          The pressure of [3.5] sums to a normal force of 4F/π, which acts at the radius D_iblc/2. The print credits 27 %
          too much friction.
        unsafe: yes
        as_printed: 2 * F * (4 * D_iblc / pi) * mu_blc / pi * 1e-3
    examples:
      - {given: {F: 631 kN, D_iblc: 774.3 mm, mu_blc: 0.1058}, expect: 32.9082 kNm, source: model-computed}
  - value: Q_fr1
    clause: Sec.3 [3.3.2]
    title: Friction torque of the blade carrier, from moment and force together
    unit: kNm
    formula: Q_frb + Q_frf
    examples:
      - {given: {Q_frb: 114.6 kNm, Q_frf: 36.9 kNm}, expect: 151.500 kNm, source: model-computed}
  - value: Q_sp_case
    clause: Sec.3 [3.3.2]
    title: Spindle torque from the design's analysis of the backward or forward load cases, with its safety factor
    applies: (load == 'backward' and given(Q_sb_analysis)) or (load == 'forward' and given(Q_sf_analysis))
    unit: kNm
    formula: S_load * (Q_sb_analysis if load == 'backward' else Q_sf_analysis)
    examples:
      - {given: {S_load: 1.326, load: forward, Q_sb_analysis: 187.6 kNm, Q_sf_analysis: 292.1 kNm}, expect: 387.325 kNm, source: model-computed}
      - {given: {S_load: 1.371, load: backward, Q_sb_analysis: 33.36 kNm, Q_sf_analysis: 105.4 kNm}, expect: 45.7366 kNm, source: model-computed}
  - value: k_case
    clause: Sec.3 [3.3.1]
    also: ["Sec.2 [1]"]
    title: Least force among the load cases of Sec.2 Tables 2 to 4 in this direction, over F_b or F_f
    note: >-
      The analysed torque may come from any of these cases, and only that case's force causes friction. A design may
      substantiate the share of the case that leaves the greatest net torque.
    applies: applies(Q_sp_case)
    substantiable: yes
    cases:
      - when: not ducted
        formula: 0.5
      - when: load == 'backward'
        formula: 1.0
      - formula: min(0.6 * max(F_f, F_b) / F_f, 1.0)
    examples:
      - {given: {ducted: yes, load: forward, F_f: 416.9 kN, F_b: 275.2 kN, Q_sp_case: 143.9 kNm}, expect: 0.600000, source: model-computed}
      - {given: {ducted: yes, load: backward, Q_sp_case: 44.49 kNm}, expect: 1.00000, source: model-computed}
      - {given: {ducted: no, Q_sp_case: 334.1 kNm}, expect: 0.500000, source: model-computed}
  - value: Q_crp_case
    clause: Sec.3 [3.3.2]
    title: The analysed spindle torque less the share k_case of the blade carrier's friction
    applies: applies(Q_sp_case)
    unit: kNm
    formula: Q_sp_case - k_case * Q_fr1
    valid: 0 <= k_case <= 1
    examples:
      - {given: {Q_sp_case: 237.2 kNm, k_case: 0.4504, Q_fr1: 105.7 kNm}, expect: 189.593 kNm, source: model-computed}
      - {given: {Q_sp_case: 244 kNm, k_case: 1.013}, expect: out-of-range, source: model-computed}
      - {given: {Q_sp_case: 597 kNm, k_case: 0, Q_fr1: 231.6 kNm}, expect: 597.000 kNm, source: model-computed}
  - value: Q_crp
    clause: Sec.3 [3.3.2]
    title: Net spindle torque into the crank pin, not less than zero or than Q_crp_case
    unit: kNm
    formula: max(Q_sp - Q_fr1, Q_crp_case if applies(Q_crp_case) else 0 [kNm], 0 [kNm])
    doubts:
      - >-
        The text does not say which load case's force causes the friction. The ice rules' formula for the torque goes with
        the whole force; an analysed torque goes with the least force of its load cases, which is the safe side.
    examples:
      - {given: {Q_sp: 0 kNm, Q_fr1: 0.3184 kNm, Q_crp_case: not-applicable}, expect: 0.00000 kNm, source: model-computed}
      - {given: {Q_sp: 288.2 kNm, Q_fr1: 101.8 kNm, Q_crp_case: 221.1 kNm}, expect: 221.100 kNm, source: model-computed}
