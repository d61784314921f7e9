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
  r_ice: {from: blade.ice_load_radius, unit: m}
  r_bblt: {from: blade_bolts.plane_radius, unit: m}
rules:
  - value: S_load
    clause: Sec.3 [2.2]
    also: ["Sec.3 [2.1]"]
    title: Safety factor against yielding, put on the load
    table:
      keys: [load]
      rows: {blade failure: 1.0, backward | forward: 1.3}
  - value: S_fatigue
    clause: Sec.3 [2.3]
    title: Safety factor against fatigue, put on the load amplitudes
    over: []
    applies: yes
    formula: 1.5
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
