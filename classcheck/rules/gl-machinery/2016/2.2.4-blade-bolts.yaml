id: blade-bolts
title: Blade bolts
for_each: shaft_lines.*.propeller.blade_bolts
applies: has_bolts
clauses:
  "2.2.4": Fitting of the blades to the hub
inputs:
  d_core: {from: core_diameter, unit: mm}
  d_shank: {from: shank_diameter, unit: mm}
  F_pre: {from: preload, unit: kN}
  sigma_yield: {from: material.yield_strength, unit: MPa}
  sigma_bolt: {from: stress_at_blade_yield, unit: MPa}
rules:
  - check: bolt-yield-margin
    clause: "1.3"
    title: Margin of the bolts on yield when a force at 0.9R deforms the blade plastically at 0.35R
    require: sigma_yield / sigma_bolt >= 1.5
    doubts:
      - >-
        The quotation gives no way to find the stress, and does not say whether it holds the pretension. A pretension of
        up to 70 % of yield would alone use up a margin of 1.5. The stress is an input. One that is below the pretension goes to review.
    examples:
      - {given: {sigma_yield: 660 MPa, sigma_bolt: 432.3 MPa}, expect: pass, utilisation: 0.982500, source: model-computed}
      - {given: {sigma_yield: 619.9 MPa, sigma_bolt: 415 MPa}, expect: fail, utilisation: 1.00419, source: model-computed}
  - check: bolt-stress-with-pretension
    clause: "1.3"
    title: The stated stress at blade yield is at least the pretension
    unit: MPa
    require: sigma_bolt >= sigma_pre
    on_failure: review
    caution: This stress leaves the pretension out. Show from GL's own rule that the margin of 1.5 may be taken so.
    examples:
      - {given: {sigma_bolt: 439.7 MPa, sigma_pre: 458.2 MPa}, expect: review, source: model-computed}
      - {given: {sigma_bolt: 465 MPa, sigma_pre: 448 MPa}, expect: pass, source: model-computed}
  - value: A_min
    clause: 2.2.4
    title: Area of the bolt's least section, the smaller of shank and thread core
    unit: mm2
    formula: pi / 4 * min(d_shank, d_core)**2
    examples:
      - {given: {d_shank: 75 mm, d_core: 80.61 mm}, expect: 4417.86 mm2, source: "Zar Ni (2022), Table 16"}
  - value: sigma_pre
    clause: 2.2.4
    title: Pretension, as the preload of one bolt over its least section
    unit: MPa
    formula: F_pre / A_min
    examples:
      - {given: {F_pre: 517.32 kN, d_shank: 75 mm, d_core: 80.61 mm}, expect: 117 MPa, source: model-computed}
  - check: bolt-pretension
    clause: 2.2.4
    also: ["1.3"]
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
      - {given: {sigma_yield: 639.2 MPa, sigma_pre: 476 MPa}, expect: fail, utilisation: 1.06383, source: model-computed}
  - check: bolt-pretension-scatter
    clause: 2.2.4
    also: ["1.3"]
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
      - {given: {alpha_A: 1.444, sigma_pre: 478.4 MPa, sigma_yield: 705.4 MPa}, expect: pass, source: model-computed}
      - {given: {alpha_A: 1.523, sigma_pre: 459.9 MPa, sigma_yield: 574 MPa}, expect: review, source: model-computed}
  - review: bolt-tightening
    clause: 2.2.4
    also: ["1.3"]
    title: Controlled tightening
    holds_at_any_load: yes
    text: Show a tightening procedure that measures or controls the preload.
  - value: d_shank_min
    clause: 2.2.4
    also: ["1.3", 4.1.5]
    title: Least shank diameter, from the core diameter of the thread
    unit: mm
    formula: 0.9 * d_core
    examples:
      - {given: {d_core: 80.61 mm}, expect: 72.55 mm, source: "Zar Ni (2022), Table 15"}
  - check: bolt-shank
    clause: 2.2.4
    also: ["1.3", 4.1.5]
    title: Diameter of a reduced shank
    unit: mm
    require: d_shank >= d_shank_min
    examples:
      - {given: {d_shank: 75 mm, d_shank_min: 72.55 mm}, expect: pass, source: "Zar Ni (2022), Table 15"}
      - {given: {d_shank: 79.8 mm, d_shank_min: 81.27 mm}, expect: fail, utilisation: 1.01842, source: model-computed}
  - review: bolt-locking
    clause: 2.2.4
    also: ["1.3"]
    title: The bolts are locked
    holds_at_any_load: yes
    text: Show how each bolt is kept from working loose.
