id: chainplates
title: Chainplates
for_each: chainplates.*
applies: given(chainplates) or (has_chainplates if given(has_chainplates) else yacht_type == 'sailing yacht')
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
  chainplates: {from: chainplates}
  has_chainplates: {from: vessel.has_chainplates}
  yacht_type: {from: vessel.type}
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
    unit: kN
    substantiable: yes
    valid: shrouds <= 2
    cases:
      - when: shrouds == 1 and not given(F_break_2)
        formula: F_break
      - formula: 1.0 * max(F_break, F_break_2) + 0.5 * min(F_break, F_break_2)
  - value: sigma_LL_perm
    clause: Sec.9 [2.2]
    title: Permissible bearing stress between a metal chainplate and its pin
    applies: kind != 'composite'
    unit: MPa
    formula: (R_y + R_m) / 2
  - value: sigma_perm
    clause: Sec.9 [2.2]
    title: Permissible tensile stress in a metal chainplate
    applies: kind != 'composite'
    unit: MPa
    formula: R_y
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
  - check: chainplate-end-distance
    clause: Sec.9 [2.3.1]
    title: Metal beyond the pin hole, for a close-fitting pin
    applies: kind != 'composite'
    valid: d_L - d_pin < 0.1 * d_L
    unit: mm
    require: a >= a_min
  - check: chainplate-side-distance
    clause: Sec.9 [2.3.1]
    title: Metal beside the pin hole, for a close-fitting pin
    applies: kind != 'composite'
    valid: d_L - d_pin < 0.1 * d_L
    unit: mm
    require: c >= c_min
  - value: sigma_LL
    clause: Sec.9 [2.3.1]
    title: Bearing stress of the design load on the pin's projected area
    applies: kind != 'composite'
    unit: MPa
    formula: F / (d_pin * t)
  - check: chainplate-bearing-stress
    clause: Sec.9 [2.2]
    also: ["Sec.9 [2.3.1]"]
    title: Bearing stress under the pin
    applies: kind != 'composite'
    unit: MPa
    require: sigma_LL <= sigma_LL_perm
  - value: sigma_chainplate
    clause: Sec.9 [2.2]
    also: ["Sec.9 [2.4]"]
    title: Tensile stress of the design load in the chainplate's least net section
    unit: MPa
    formula: F / A_net
  - check: chainplate-tension
    clause: Sec.9 [2.2]
    title: Tension in a metal chainplate
    applies: kind != 'composite'
    unit: MPa
    require: sigma_chainplate <= sigma_perm
  - check: composite-chainplate-tension
    clause: Sec.9 [2.5]
    also: ["Sec.9 [2.3.3]"]
    title: Tension in a composite chainplate
    applies: kind == 'composite'
    unit: MPa
    require: sigma_chainplate <= sigma_ultimate / 1.6
  - review: chainplate-hull-structure
    clause: Sec.9 [2.5.1]
    title: The hull takes the chainplate's load
    text: Show that the members listed make up the whole load path, and that the hull around them is strong and stiff enough.
    errata:
      - printed: design loads of [1.2.1]
        applied: design loads of [2.1]
        reason: The section has no [1.2.1], and defines its only design load in [2.1].
        unsafe: no
