# The guideline has one pretension for yielding, separation and friction. A real one scatters by the tightening factor, and
# a design does not say whether its preload is the least or the greatest. So each joint is tried at both ends.
id: preload-scatter
title: Bolted joints at their least and greatest preload
for_each:
  blade bolts: shaft_lines.*.propeller.blade_bolts
  cylinder bolts: shaft_lines.*.propeller.mechanism.cylinder.bolts
  rod bolts: shaft_lines.*.propeller.mechanism.rod.bolted_joints.*
applies: >-
  (part == 'blade bolts' and bolted) or (part == 'cylinder bolts' and crank_driven and (given(cylinder_bolts) or clamped))
  or (part == 'rod bolts' and rod_driven and (given(bolted_joints) or crosshead_joint == 'bolts'))
inputs:
  clamped: {from: shaft_lines.*.propeller.mechanism.cylinder.clamped}
  cylinder_bolts: {from: shaft_lines.*.propeller.mechanism.cylinder.bolts}
  crosshead_joint: {from: shaft_lines.*.propeller.mechanism.rod.crosshead_joint}
  bolted_joints: {from: shaft_lines.*.propeller.mechanism.rod.bolted_joints}
  sigma_ybolt: {from: material.yield_strength, unit: MPa}
rules:
  - value: alpha_A
    clause: Sec.3 [5.4.2]
    title: Tightening factor; as given, else that of the method in IACS UR I3 6.4.2, else the greatest one there
    from: tightening_factor
    inputs:
      tightening: {from: tightening_method}
    cases:
      - when: part != 'blade bolts' or not given(tightening) or tightening == 'torque'
        formula: 1.6
      - when: tightening == 'elongation'
        formula: 1.3
      - when: tightening == 'angle'
        formula: 1.2
      - formula: 1.1
    examples:
      - {given: {part: blade bolts, tightening: elongation}, expect: 1.3, source: model-computed}
      - {given: {part: rod bolts}, expect: 1.6, source: model-computed}
      - {given: {part: cylinder bolts}, expect: 1.6, source: model-computed}
      - {given: {part: blade bolts, tightening: stretched}, expect: 1.1, source: model-computed}
      - {given: {part: blade bolts, tightening: torque}, expect: 1.6, source: model-computed}
      - {given: {part: rod bolts, tightening: angle}, expect: 1.6, source: model-computed}
      - {given: {part: blade bolts, tightening: angle}, expect: 1.2, source: model-computed}
  - value: sigma_bolt_greatest
    clause: Sec.3 [5.4.2]
    also: ["Sec.3 [5.3.3]", "Sec.3 [5.8.2]"]
    title: Greatest stress in a bolt of the closed joint in any load case, with the preload times the tightening factor
    unit: MPa
    cases:
      - when: part == 'blade bolts'
        formula: alpha_A * sigma_bpre + k_bblt * max(max_of(sigma_bexternal), max_of(sigma_bexternal_ice))
      - when: part == 'cylinder bolts'
        formula: alpha_A * sigma_cpre + k_cblt * max_of(sigma_cadd)
      - formula: alpha_A * sigma_pppre + K_ppblt * max_of(sigma_ppadd)
    examples:
      - {given: {part: cylinder bolts, alpha_A: 1.49, sigma_cpre: 434.1 MPa, k_cblt: 0.3473, sigma_cadd: [131.2 MPa, 142.8 MPa, 144.5 MPa]}, expect: 696.994 MPa, source: model-computed}
      - {given: {part: blade bolts, alpha_A: 1.276, sigma_bpre: 404.9 MPa, k_bblt: 0.3132, sigma_bexternal: [470.4 MPa, 355.5 MPa, 424 MPa], sigma_bexternal_ice: [165.7 MPa, 166.4 MPa, 121.9 MPa]}, expect: 663.982 MPa, source: model-computed}
      - {given: {part: rod bolts, alpha_A: 1.2, sigma_pppre: 476.8 MPa, K_ppblt: 0.2445, sigma_ppadd: [106.7 MPa, 251.3 MPa, 308.5 MPa]}, expect: 647.588 MPa, source: model-computed}
  - value: holds_at_greatest
    clause: Sec.3 [5.4.2]
    title: The bolts do not yield at their greatest preload
    type: flag
    formula: sigma_bolt_greatest <= sigma_ybolt
    examples:
      - {given: {sigma_bolt_greatest: 671.3 MPa, sigma_ybolt: 602.6 MPa}, expect: no, source: model-computed}
  - check: greatest-preload
    clause: Sec.3 [5.4.2]
    also: ["Sec.3 [5.3.3]", "Sec.3 [5.8.2]"]
    title: Bolts against yielding, with the preload times the tightening factor
    require: sigma_bolt_greatest <= sigma_ybolt
    on_failure: review
    caution: >-
      With a tightening factor of {alpha_A} the bolts can yield. Give their tightening_factor, lower the preload, or show
      that the preload given is the greatest.
    examples:
      - {given: {sigma_bolt_greatest: 600 MPa, sigma_ybolt: 803.1 MPa}, expect: pass, utilisation: 0.747105, source: model-computed}
      - {given: {sigma_bolt_greatest: 744.1 MPa, sigma_ybolt: 709.4 MPa}, expect: review, utilisation: 1.04891, source: model-computed}
  - value: sigma_pre_least
    clause: Sec.3 [5.4.3]
    also: ["Sec.3 [5.3.4]"]
    title: Pretension stress divided by the tightening factor
    applies: part != 'rod bolts'
    unit: MPa
    formula: (sigma_bpre if part == 'blade bolts' else sigma_cpre) / alpha_A
    examples:
      - {given: {part: blade bolts, sigma_bpre: 355.3 MPa, sigma_cpre: 447.5 MPa, alpha_A: 1.147}, expect: 309.765 MPa, source: model-computed}
      - {given: {part: cylinder bolts, sigma_bpre: 440.6 MPa, sigma_cpre: 480.1 MPa, alpha_A: 1.305}, expect: 367.893 MPa, source: model-computed}
  - value: sigma_pre_needed
    clause: Sec.3 [5.4.3]
    also: ["Sec.3 [5.3.4]"]
    title: Pretension stress that keeps the joint closed under both of the largest ice loads
    applies: part != 'rod bolts'
    unit: MPa
    formula: max_of(sigma_bpre_min) if part == 'blade bolts' else max_of(sigma_cpre_min)
    examples:
      - {given: {part: cylinder bolts, sigma_bpre_min: [101 MPa, 112.2 MPa, 179.9 MPa], sigma_cpre_min: [90.12 MPa, 107 MPa, 108.8 MPa]}, expect: 108.8 MPa, source: model-computed}
      - {given: {part: blade bolts, sigma_bpre_min: [88.7 MPa, 105.2 MPa, 105.8 MPa], sigma_cpre_min: [100.9 MPa, 124.8 MPa, 97.76 MPa]}, expect: 105.8 MPa, source: model-computed}
  - check: least-preload
    clause: Sec.3 [5.4.3]
    also: ["Sec.3 [5.3.4]"]
    title: The joint stays closed, with the preload divided by the tightening factor
    applies: part != 'rod bolts'
    require: sigma_pre_least >= sigma_pre_needed
    on_failure: review
    caution: >-
      With a tightening factor of {alpha_A} the joint can open. Give the bolts' tightening_factor, raise the preload, or
      show that the preload given is the least.
    examples:
      - {given: {sigma_pre_least: 398.4 MPa, sigma_pre_needed: 152.6 MPa, part: blade bolts}, expect: pass, utilisation: 0.383032, source: model-computed}
      - {given: {sigma_pre_least: 121.4 MPa, sigma_pre_needed: 123 MPa}, expect: review, utilisation: 1.01318, source: model-computed}
