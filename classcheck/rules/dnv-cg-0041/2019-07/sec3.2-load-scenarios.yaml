id: hub-loads
title: Loads on the hub
for_each: shaft_lines.*.propeller
applies: bolted
clauses:
  Sec.3 [2]: Load scenarios
  Sec.3 [2.1]: Plastic bending of a blade
  Sec.3 [2.2]: Largest ice load
  Sec.3 [2.3]: Spectrum of ice loads
load_cases:
  load: [blade failure, backward, forward]
over: load
inputs:
  D: {from: diameter, unit: m}
  r_bblt: {from: blade_bolts.plane_radius, unit: m}
rules:
  - value: S_load
    clause: Sec.3 [2.2]
    also: ["Sec.3 [2.1]"]
    title: Safety factor against yielding, put on the load
    table:
      keys: [load]
      rows: {blade failure: 1.0, backward | forward: 1.3}
    examples:
      - {given: {load: backward}, expect: 1.30000, source: model-computed}
      - {given: {load: blade failure}, expect: 1.00000, source: model-computed}
      - {given: {load: forward}, expect: 1.30000, source: model-computed}
  - value: S_fatigue
    clause: Sec.3 [2.3]
    title: Safety factor against fatigue, put on the load amplitudes
    over: []
    applies: yes
    formula: 1.5
    examples:
      - {given: {}, expect: 1.50000, source: model-computed}
  - value: F
    clause: Sec.3 [2.2]
    also: ["Sec.3 [2.1]"]
    title: Force on the blade (F_ex, F_b or F_f), with its safety factor
    unit: kN
    cases:
      - when: load == 'blade failure'
        formula: S_load * F_ex
      - when: load == 'backward'
        formula: S_load * F_b
      - formula: S_load * F_f
    examples:
      - {given: {load: forward, S_load: 1.284, F_f: 676.7 kN}, expect: 868.883 kN, source: model-computed}
      - {given: {load: backward, S_load: 1.022, F_b: 680.5 kN}, expect: 695.471 kN, source: model-computed}
      - {given: {load: blade failure, S_load: 1.52, F_ex: 1271 kN}, expect: 1931.92 kN, source: model-computed}
  - value: Q_sp
    clause: Sec.3 [2.1]
    also: ["Sec.3 [2.2]"]
    title: Spindle torque (Q_sex, Q_sb or Q_sf), with its safety factor
    unit: kNm
    cases:
      - when: load == 'blade failure'
        formula: S_load * Q_sex
      - when: load == 'backward'
        formula: S_load * Q_sb
      - formula: S_load * Q_sf
    examples:
      - {given: {load: forward, S_load: 1.08, Q_sf: 248.2 kNm}, expect: 268.056 kNm, source: model-computed}
      - {given: {load: backward, S_load: 1.433, Q_sb: 71.21 kNm}, expect: 102.044 kNm, source: model-computed}
      - {given: {load: blade failure, S_load: 1.033, Q_sex: 702.3 kNm}, expect: 725.476 kNm, source: model-computed}
  - value: r_ice
    clause: Sec.3 [2.2]
    also: ["Sec.2 [1]"]
    title: Radius at which the largest ice loads act; the middle of the loaded patch from 0.6R to the tip, if not given
    over: []
    unit: m
    from: blade.ice_load_radius
    formula: (0.6 + 1.0)/2 * D/2
    examples:
      - {given: {D: 3.983 m}, expect: 1.5932 m, source: model-computed}
  - value: M_bl
    clause: Sec.3 [2.1]
    also: ["Sec.3 [2.2]"]
    title: Moment of F about the bolt plane, from 0.8R for blade failure and from r_ice otherwise, without k_sup
    unit: kNm
    cases:
      - when: load == 'blade failure'
        formula: F * (0.8 * D/2 - r_bblt)
      - formula: F * (r_ice - r_bblt)
    valid: r_bblt < 0.6 * D/2 and (load == 'blade failure' or 0.6 * D/2 <= r_ice <= D/2)
    examples:
      - {given: {load: backward, F: 1068 kN, D: 2.964 m, r_bblt: 0.8776 m, r_ice: 1.466 m}, expect: 628.411 kNm, source: model-computed}
      - {given: {load: blade failure, F: 3442 kN, D: 1.569 m, r_bblt: 0.4646 m, r_ice: 1.626 m}, expect: 561.046 kNm, source: model-computed}
      - {given: {load: forward, F: 891.5 kN, D: 4.048 m, r_bblt: 0.4576 m, r_ice: 1.457 m}, expect: 890.965 kNm, source: model-computed}
      - {given: {load: backward, F: 360.3 kN, D: 3.032 m, r_bblt: 0.4118 m, r_ice: 0.9116 m}, expect: 180.078 kNm, source: model-computed}
      - {given: {load: backward, D: 3.7 m, r_bblt: 1.124 m, r_ice: 1.338 m}, expect: out-of-range, source: model-computed}
      - {given: {load: backward, D: 4.038 m, r_bblt: 0.4304 m, r_ice: 1.196 m}, expect: out-of-range, source: model-computed}
  - review: spindle-torque-cases
    clause: Sec.3 [2.2]
    title: No load case turns the blade harder than the formula
    over: []
    inputs:
      Q_sb_analysis: {from: blade.spindle_torque_backward, unit: kNm}
      Q_sf_analysis: {from: blade.spindle_torque_forward, unit: kNm}
    applies: not (given(Q_sb_analysis) and given(Q_sf_analysis) and min(Q_sb_analysis, Q_sf_analysis) > 0 [kNm])
    text: >-
      The ice rules' 0.25·F·c_0.7 is only a lower bound. Give the blade's spindle_torque_backward and spindle_torque_forward,
      or show that no load case leaves a greater torque after friction.
    examples:
      - {given: {Q_sb_analysis: 39.34 kNm, Q_sf_analysis: 200.3 kNm}, expect: not-applicable, source: model-computed}
      - {given: {bolted: yes, Q_sb_analysis: 0 kNm, Q_sf_analysis: 228 kNm}, expect: review, source: model-computed}
      - {given: {bolted: yes, Q_sb_analysis: 205 kNm, Q_sf_analysis: 228 kNm}, expect: not-applicable, source: model-computed}
