id: blade-bolts
title: Fitting of the blades to the hub
for_each: shaft_lines.*.propeller.blade_bolts
applies: has_bolts
clauses:
  "1.3": Pretension of the blade bolts
  "2.2.4": Fitting of the blades to the hub
inputs:
  d_core: {from: core_diameter, unit: mm}
  d_shank: {from: shank_diameter, unit: mm}
  F_pre: {from: preload, unit: kN}
  sigma_y: {from: material.yield_strength, unit: MPa}
  sigma_u: {from: material.tensile_strength, unit: MPa}
  sigma_work: {from: working_stress, unit: MPa}
rules:
  - value: A_min
    like: gl-machinery@2016/A_min
    clause: 2.2.4
    title: Area of the bolt's least section, the smaller of shank and thread core
    examples:
      - {given: {d_shank: 76.82 mm, d_core: 90.01 mm}, expect: 4634.88 mm2, source: model-computed}
  - value: sigma_pre
    like: gl-machinery@2016/sigma_pre
    clause: 2.2.4
    title: Pretension, as the preload of one bolt over its least section
    examples:
      - {given: {F_pre: 516.7 kN, A_min: 4364 mm2}, expect: 118.401 MPa, source: model-computed}
  - value: sigma_pre_max
    clause: 2.2.4
    also: ["1.3"]
    title: Greatest pretension, from the yield and the tensile strength
    unit: MPa
    formula: min(0.7 * sigma_y, 0.56 * sigma_u)
    examples:
      - {given: {sigma_y: 634.7 MPa, sigma_u: 736.2 MPa}, expect: 412.272 MPa, source: model-computed}
      - {given: {sigma_y: 553.1 MPa, sigma_u: 761.4 MPa}, expect: 387.170 MPa, source: model-computed}
  - check: bolt-pretension
    clause: 2.2.4
    also: ["1.3"]
    title: Pretension from 50 % of the yield strength up to its greatest value
    unit: MPa
    require: 0.5 * sigma_y <= sigma_pre <= sigma_pre_max
    examples:
      - {given: {sigma_pre: 117 MPa, sigma_y: 640 MPa, sigma_u: 800 MPa}, expect: fail, source: model-computed}
      - {given: {sigma_y: 567.8 MPa, sigma_pre: 311.4 MPa, sigma_pre_max: 455.9 MPa}, expect: pass, utilisation: 0.911689, source: model-computed}
  - check: bolt-pretension-scatter
    clause: 2.2.4
    also: ["1.3"]
    title: The pretension times the tightening factor stays within the yield strength
    note: The specified preload may be the least that tightening gives, so the whole scatter is put above it.
    inputs:
      alpha_A: {from: tightening_factor}
    applies: given(alpha_A)
    unit: MPa
    require: alpha_A * sigma_pre <= sigma_y
    on_failure: review
    caution: With this scatter a bolt can yield as it is tightened. Tighten by a closer method, or show that it does not.
    examples:
      - {given: {alpha_A: 1.833, sigma_pre: 114.2 MPa, sigma_y: 585.3 MPa}, expect: pass, source: model-computed}
      - {given: {alpha_A: 1.485, sigma_pre: 445.7 MPa, sigma_y: 550.1 MPa}, expect: review, source: model-computed}
  - review: flange-sliding
    clause: 2.2.4
    title: Friction holds the blade flange
    text: Show that the pretension gives enough friction, with the rule's safety factor, to keep the flange from sliding.
  - review: flange-contact
    clause: 2.2.4
    title: The joint stays closed
    documents: [hub-strength]
    text: >-
      Show, with the rule's safety factors, that in every permitted operation flange and hub stay pressed together, and
      the bolts stay below yield.
  - check: bolt-working-stress
    clause: 2.2.4
    also: ["1.3"]
    title: The bolts do not yield in any permitted operation
    note: The stress holds the pretension, so it is never taken as less than that.
    unit: MPa
    require: max(sigma_work, sigma_pre) <= sigma_y
    doubts:
      - >-
        The quotation speaks of safety factors for this condition, but gives none. The yield strength itself is the limit
        here, and the review item flange-contact asks for the factor.
    examples:
      - {given: {sigma_work: 424.9 MPa, sigma_pre: 442.8 MPa, sigma_y: 639.6 MPa}, expect: pass, utilisation: 0.692308, source: model-computed}
      - {given: {sigma_work: 647.9 MPa, sigma_pre: 442.8 MPa, sigma_y: 639.6 MPa}, expect: fail, utilisation: 1.01298, source: model-computed}
