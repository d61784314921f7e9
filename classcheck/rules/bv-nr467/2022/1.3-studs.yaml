id: studs
title: Blade studs of built-up and controllable pitch propellers
for_each: shaft_lines.*.propeller.blade_bolts
applies: has_bolts
clauses:
  "1.3": Blade studs and flange
inputs:
  d_core: {from: core_diameter, unit: mm}
  d_shank: {from: shank_diameter, unit: mm}
  F_pre: {from: preload, unit: kN}
  sigma_yield: {from: material.yield_strength, unit: MPa}
rules:
  - value: A_min
    like: gl-machinery@2016/A_min
    clause: "1.3"
    title: Area of the stud's least section, the smaller of shank and thread core
    examples:
      - {given: {d_shank: 61.63 mm, d_core: 81.69 mm}, expect: 2983.14 mm2, source: model-computed}
  - value: sigma_pre
    like: gl-machinery@2016/sigma_pre
    clause: "1.3"
    title: Pretension, as the preload of one stud over its least section
    examples:
      - {given: {F_pre: 2165 kN, A_min: 5006 mm2}, expect: 432.481 MPa, source: model-computed}
  - check: stud-pretension
    clause: "1.3"
    title: Pretension of 60 to 70 % of the yield strength
    unit: MPa
    require: 0.6 * sigma_yield <= sigma_pre <= 0.7 * sigma_yield
    doubts:
      - >-
        The range is quoted as approximate, and with no section named. It is applied as exact limits, on the least section,
        to the specified preload without the scatter of tightening. A scatter that can yield the bolt goes to review.
    examples:
      - {given: {sigma_pre: 117 MPa, sigma_yield: 640 MPa}, expect: fail, source: model-computed}
      - {given: {sigma_pre: 384 MPa, sigma_yield: 640 MPa}, expect: pass, source: "Zar Ni (2022), Table 15"}
      - {given: {sigma_yield: 587.9 MPa, sigma_pre: 413.1 MPa}, expect: fail, utilisation: 1.00382, source: model-computed}
  - check: stud-pretension-scatter
    clause: "1.3"
    title: The pretension times the tightening factor stays within the yield strength
    note: The specified preload may be the least that tightening gives, so the whole scatter is put above it.
    inputs:
      alpha_A: {from: tightening_factor}
    applies: given(alpha_A)
    unit: MPa
    require: alpha_A * sigma_pre <= sigma_yield
    on_failure: review
    caution: With this scatter a bolt can yield as it is tightened. Tighten by a closer method, or show that it does not.
    examples:
      - {given: {alpha_A: 1.532, sigma_pre: 444.4 MPa, sigma_yield: 758.4 MPa}, expect: pass, source: model-computed}
      - {given: {alpha_A: 1.603, sigma_pre: 434.2 MPa, sigma_yield: 681.8 MPa}, expect: review, source: model-computed}
  - review: stud-tightening
    clause: "1.3"
    title: Controlled tightening
    holds_at_any_load: yes
    text: Show a tightening procedure that measures or controls the preload.
  - check: stud-shank
    clause: "1.3"
    title: Diameter of a reduced shank, against 0.9 of the thread's core
    unit: mm
    require: d_shank >= 0.9 * d_core
    examples:
      - {given: {d_shank: 75 mm, d_core: 80.61 mm}, expect: pass, source: "Zar Ni (2022), Table 15"}
      - {given: {d_shank: 67.75 mm, d_core: 88 mm}, expect: fail, utilisation: 1.16900, source: model-computed}
  - review: stud-locking
    clause: "1.3"
    title: The studs are locked
    holds_at_any_load: yes
    text: Show how each stud is kept from working loose.
