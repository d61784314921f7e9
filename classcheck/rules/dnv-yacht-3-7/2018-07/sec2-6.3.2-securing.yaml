id: hydraulic-nut
title: Securing the nut of a hydraulic cone
for_each:
  coupling: rudders.*.coupling.cone
  pintle: rudders.*.pintle.cone
applies: >-
  steered_by_rudder and metal_rules and ((part == 'coupling' and coupling_type == 'hydraulic cone')
  or (part == 'pintle' and type != 'spade' and pintle_fitting == 'hydraulic cone'))
inputs:
  type: {from: rudders.*.type}
  coupling_type: {use: type_of_coupling}
  pintle_fitting: {from: rudders.*.pintle.fitting}
  securing: {from: nut.securing}
  d_g: {from: nut.thread_diameter, unit: mm}
  d_1: {from: nut.friction_diameter, unit: mm}
  R_eH: {from: nut.bar_material.yield_strength, unit: MPa}
  A_bar: {from: nut.bar_area, unit: mm2}
rules:
  - check: nut-securing
    clause: Sec.2 [6.3.2]
    title: The nut is not secured by a plate to the rudder body
    require: securing != 'plate'
    examples:
      - {given: {securing: other}, expect: pass, source: model-computed}
      - {given: {securing: plate}, expect: fail, source: model-computed}
      - {given: {securing: flat bar}, expect: pass, source: model-computed}
  - value: mu_1
    clause: Sec.2 [6.3.2]
    title: Coefficient of friction between nut and rudder body
    applies: securing == 'flat bar'
    from: nut.friction
    formula: 0.3
    examples:
      - {given: {securing: flat bar}, expect: 0.300000, source: model-computed}
  - value: P_s
    clause: Sec.2 [6.3.2]
    title: Shear force on the securing flat bar
    unit: kN
    applies: securing == 'flat bar'
    formula: P_e / 2 * mu_1 * (d_1 / d_g - 0.6)
    errata:
      - {printed: μ, applied: μ1, reason: The list of symbols under the formula has μ1., unsafe: no}
    examples:
      - {given: {P_e: 808.4 kN, mu_1: 0.3063, d_1: 193.3 mm, d_g: 118.7 mm, securing: flat bar}, expect: 127.332 kN, source: model-computed}
  - value: A_s_bar
    clause: Sec.2 [6.3.2]
    title: Shear area needed in the securing flat bar
    unit: mm2
    applies: securing == 'flat bar'
    formula: P_s * sqrt(3) / R_eH
    examples:
      - {given: {P_s: 96.4 kN, R_eH: 237.3 MPa, securing: flat bar}, expect: 703.623 mm2, source: model-computed}
  - check: securing-bar
    clause: Sec.2 [6.3.2]
    title: Shear area of the securing flat bar
    unit: mm2
    applies: securing == 'flat bar'
    require: A_bar >= A_s_bar
    examples:
      - {given: {A_bar: 815.5 mm2, A_s_bar: 633.8 mm2, securing: flat bar}, expect: pass, utilisation: 0.777192, source: model-computed}
      - {given: {A_bar: 807.5 mm2, A_s_bar: 876.3 mm2}, expect: fail, utilisation: 1.08520, source: model-computed}
