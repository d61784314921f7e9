id: chainplates
title: Chainplates
for_each: chainplates.*
applies: chainplates_expected
clauses:
  "Sec.9 [1]": General
  "Sec.9 [2]": Chainplates and their supports
  "Sec.9 [2.1]": Design load
  "Sec.9 [2.2]": Permissible stresses in metal
  "Sec.9 [2.3]": Dimensions
  "Sec.9 [2.3.1]": Metal chainplates
  "Sec.9 [2.3.3]": Composite chainplates
  "Sec.9 [2.4]": Stress in a composite
  "Sec.9 [2.5]": Permissible stress in a composite
  "Sec.9 [2.5.1]": Hull structure at the chainplates
inputs:
  kind: {from: material.kind}
  R_y: {from: material.yield_strength, unit: MPa}
  R_m: {from: material.tensile_strength, unit: MPa}
  shrouds: {from: shrouds}
  F_break: {from: breaking_load, unit: kN}
  F_break_2: {from: second_breaking_load, unit: kN}
  t: {from: thickness, unit: mm}
  d_L: {from: hole_diameter, unit: mm}
  d_pin: {from: pin_diameter, unit: mm}
  a: {from: end_distance, unit: mm}
  c: {from: side_distance, unit: mm}
  A_net: {from: section_area, unit: mm2}
  sigma_ultimate: {from: ultimate_strength, unit: MPa}
rules:
  - review: rig-bulkheads
    clause: Sec.9 [1]
    title: The hull is braced at mast and chainplate
    text: >-
      Show a transverse bulkhead or its equal at each mast, and a bulkhead or deep bracket at this chainplate. Any other
      layout needs the Society's special approval.
  - value: F
    clause: Sec.9 [2.1]
    title: Design load of the chainplate, from the breaking loads of its one or two shrouds
    load: yes
    note: A second breaking load always counts, even where only one shroud is stated.
    unit: kN
    substantiable: yes
    valid: shrouds <= 2
    cases:
      - when: shrouds == 1 and not given(F_break_2)
        formula: F_break
      - formula: 1.0 * max(F_break, F_break_2) + 0.5 * min(F_break, F_break_2)
    examples:
      - {given: {shrouds: 1, F_break_2: 320.2 kN, F_break: 188.2 kN}, expect: 414.300 kN, source: model-computed}
      - {given: {shrouds: 1, F_break: 728.4 kN}, expect: 728.400 kN, source: model-computed}
  - value: sigma_LL_perm
    clause: Sec.9 [2.2]
    title: Permissible bearing stress between a metal chainplate and its pin
    applies: kind != 'composite'
    unit: MPa
    formula: (R_y + R_m) / 2
    examples:
      - {given: {R_y: 536.5 MPa, R_m: 615.1 MPa, kind: lead}, expect: 575.800 MPa, source: model-computed}
  - value: sigma_perm
    clause: Sec.9 [2.2]
    title: Permissible tensile stress in a metal chainplate
    applies: kind != 'composite'
    unit: MPa
    formula: R_y
    examples:
      - {given: {R_y: 383.9 MPa, kind: stainless steel}, expect: 383.900 MPa, source: model-computed}
  - value: a_min
    clause: Sec.9 [2.3.1]
    title: Least width of metal beyond the pin hole, along the load
    applies: kind != 'composite'
    unit: mm
    formula: F / (2 * t * sigma_perm) + 2 / 3 * d_L
    errata:
      - printed: F in kN, with no factor
        applied: F times 10³
        reason: The load is in kN, the thickness in mm and the stress in MPa.
        unsafe: yes
        as_printed: F / (2 * t * sigma_perm) + 2 / 3 * d_L
    doubts:
      - >-
        Figure 1 is missing from the copy used. Both a and c are measured from the hole's edge, the safe side, and the
        greater, a, along the load.
    examples:
      - {given: {F: 200 kN, t: 20 mm, sigma_perm: 220 MPa, d_L: 30 mm}, expect: 42.73 mm, source: model-computed}
      - {given: {F: 455.7 kN, t: 23.74 mm, sigma_perm: 390.3 MPa, d_L: 36.93 mm, kind: nodular cast iron}, expect: 49.2106 mm, source: model-computed}
  - value: c_min
    clause: Sec.9 [2.3.1]
    title: Least width of metal beside the pin hole
    applies: kind != 'composite'
    unit: mm
    formula: F / (2 * t * sigma_perm) + 1 / 3 * d_L
    errata:
      - printed: F in kN, with no factor
        applied: F times 10³
        reason: The load is in kN, the thickness in mm and the stress in MPa.
        unsafe: yes
        as_printed: F / (2 * t * sigma_perm) + 1 / 3 * d_L
    examples:
      - {given: {F: 396.2 kN, t: 31.91 mm, sigma_perm: 451.9 MPa, d_L: 37.99 mm, kind: stainless steel}, expect: 26.4011 mm, source: model-computed}
  - check: chainplate-end-distance
    clause: Sec.9 [2.3.1]
    title: Metal beyond the pin hole, for a close-fitting pin
    applies: kind != 'composite'
    valid: d_L - d_pin < 0.1 * d_L
    unit: mm
    require: a >= a_min
    examples:
      - {given: {a: 44.14 mm, a_min: 46.11 mm, d_L: 33.03 mm, d_pin: 35.99 mm, kind: nodular cast iron}, expect: fail, utilisation: 1.04463, source: model-computed}
      - {given: {a: 51.02 mm, a_min: 42.41 mm, d_L: 32.88 mm, d_pin: 30.36 mm}, expect: pass, utilisation: 0.831243, source: model-computed}
      - {given: {d_L: 29.87 mm, d_pin: 26.62 mm}, expect: out-of-range, source: model-computed}
  - check: chainplate-side-distance
    clause: Sec.9 [2.3.1]
    title: Metal beside the pin hole, for a close-fitting pin
    applies: kind != 'composite'
    valid: d_L - d_pin < 0.1 * d_L
    unit: mm
    require: c >= c_min
    examples:
      - {given: {c: 32.66 mm, c_min: 35.07 mm, d_L: 27.08 mm, d_pin: 31.64 mm, kind: other}, expect: fail, utilisation: 1.07379, source: model-computed}
      - {given: {c: 30.78 mm, c_min: 26.72 mm, d_L: 36.66 mm, d_pin: 33.72 mm}, expect: pass, utilisation: 0.868096, source: model-computed}
      - {given: {d_L: 39.31 mm, d_pin: 35.32 mm}, expect: out-of-range, source: model-computed}
  - value: sigma_LL
    clause: Sec.9 [2.3.1]
    title: Bearing stress of the design load on the pin's projected area
    applies: kind != 'composite'
    unit: MPa
    formula: F / (d_pin * t)
    examples:
      - {given: {F: 210.6 kN, d_pin: 26.64 mm, t: 21.84 mm, kind: stainless steel}, expect: 361.969 MPa, source: model-computed}
  - check: chainplate-bearing-stress
    clause: Sec.9 [2.2]
    also: ["Sec.9 [2.3.1]"]
    title: Bearing stress under the pin
    applies: kind != 'composite'
    unit: MPa
    require: sigma_LL <= sigma_LL_perm
    examples:
      - {given: {sigma_LL: 408.9 MPa, sigma_LL_perm: 554.1 MPa, kind: stainless steel}, expect: pass, utilisation: 0.737953, source: model-computed}
      - {given: {sigma_LL: 390.8 MPa, sigma_LL_perm: 339.7 MPa}, expect: fail, utilisation: 1.15043, source: model-computed}
  - value: sigma_chainplate
    clause: Sec.9 [2.2]
    also: ["Sec.9 [2.4]"]
    title: Tensile stress of the design load in the chainplate's least net section
    unit: MPa
    formula: F / A_net
    examples:
      - {given: {F: 639.3 kN, A_net: 1132 mm2}, expect: 564.753 MPa, source: model-computed}
  - check: chainplate-tension
    clause: Sec.9 [2.2]
    title: Tension in a metal chainplate
    applies: kind != 'composite'
    unit: MPa
    require: sigma_chainplate <= sigma_perm
    examples:
      - {given: {sigma_chainplate: 148.1 MPa, sigma_perm: 217.3 MPa, kind: stainless steel}, expect: pass, utilisation: 0.681546, source: model-computed}
      - {given: {sigma_chainplate: 148.1 MPa, sigma_perm: 146.2 MPa}, expect: fail, utilisation: 1.01300, source: model-computed}
  - check: composite-chainplate-tension
    clause: Sec.9 [2.5]
    also: ["Sec.9 [2.3.3]"]
    title: Tension in a composite chainplate
    applies: kind == 'composite'
    unit: MPa
    require: sigma_chainplate <= sigma_ultimate / 1.6
    examples:
      - {given: {sigma_chainplate: 644.6 MPa, sigma_ultimate: 1094 MPa, kind: composite}, expect: pass, utilisation: 0.942742, source: model-computed}
      - {given: {sigma_chainplate: 806.2 MPa, sigma_ultimate: 1284 MPa}, expect: fail, utilisation: 1.00461, source: model-computed}
  - review: chainplate-hull-structure
    clause: Sec.9 [2.5.1]
    title: The hull takes the chainplate's load
    documents: [chainplate-analysis]
    text: Show that the members listed make up the whole load path, and that the hull around them is strong and stiff enough.
    errata:
      - printed: design loads of [1.2.1]
        applied: design loads of [2.1]
        reason: The section has no [1.2.1], and defines its only design load in [2.1].
        unsafe: no
