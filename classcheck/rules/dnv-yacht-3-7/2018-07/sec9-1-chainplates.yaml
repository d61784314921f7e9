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
  pin_material: {from: pin_material}
  R_pin: {from: pin_material.yield_strength, unit: MPa}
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
  - check: composite-lug-tension
    clause: Sec.9 [2.5]
    title: Tension beside the pin hole of a composite chainplate whose lug is described
    also: ["Sec.9 [2.3.3]", "Sec.9 [2.4]"]
    applies: kind == 'composite' and (given(t) or given(a) or given(c))
    unit: MPa
    require: F / (2 * c * t) <= sigma_ultimate / 1.6
    examples:
      - {given: {kind: titanium, a: given}, expect: not-applicable, source: model-computed}
      - {given: {F: 319.5 kN, c: 43.76 mm, t: 38.45 mm, sigma_ultimate: 384.3 MPa, kind: composite}, expect: pass, utilisation: 0.395291, source: model-computed}
      - {given: {F: 116.1 kN, c: 42.08 mm, t: 6.015 mm, sigma_ultimate: 33.16 MPa, kind: composite, a: given}, expect: fail, utilisation: 11.0661, source: model-computed}
      - {given: {F: 102.7 kN, c: 11.09 mm, t: 6.666 mm, sigma_ultimate: 1097 MPa, kind: composite, a: given}, expect: fail, utilisation: 1.01311, source: model-computed}
      - {given: {F: 102.7 kN, c: 11.09 mm, t: 6.841 mm, sigma_ultimate: 1097 MPa, kind: composite, a: given}, expect: pass, utilisation: 0.987194, source: model-computed}
  - review: composite-lug-strength
    clause: Sec.9 [2.5]
    also: ["Sec.9 [2.3.3]", "Sec.9 [2.4]"]
    title: The lug of a composite chainplate holds its pin
    applies: kind == 'composite' and (given(t) or given(a) or given(c))
    text: >-
      Show that bearing under the pin and shear beyond it each keep the factor 1.6 on their own ultimate strength, and that
      the tensile strength given allows for the hole.
  - value: tau_pin
    clause: Sec.9 [2.2]
    title: Mean shear stress of the design load in the pin, in double shear
    note: By statics. The section gives no formula for the pin.
    applies: kind != 'composite' or given(d_pin) or given(pin_material)
    unit: MPa
    formula: F / (2 * pi / 4 * d_pin**2)
    examples:
      - {given: {F: 197.3 kN, d_pin: 34.93 mm}, expect: 102.946 MPa, source: model-computed}
      - {given: {kind: composite}, expect: not-applicable, source: model-computed}
  - check: chainplate-pin-shear
    clause: Sec.9 [2.2]
    title: Shear in a pin whose material is given
    also: ["Sec.9 [2.3.1]", "Sec.9 [2.3.3]"]
    applies: given(pin_material)
    unit: MPa
    require: tau_pin <= R_pin / sqrt(3)
    examples:
      - {given: {tau_pin: 145.5 MPa, R_pin: 255.3 MPa, pin_material: given}, expect: pass, utilisation: 0.987126, source: model-computed}
      - {given: {tau_pin: 145.5 MPa, R_pin: 248.8 MPa, pin_material: given}, expect: fail, utilisation: 1.01292, source: model-computed}
  - check: chainplate-pin-material
    clause: Sec.9 [2.2]
    title: A pin whose material is not given would hold in the chainplate's own metal
    also: ["Sec.9 [2.3.1]", "Sec.9 [2.3.3]"]
    applies: applies(tau_pin) and not given(pin_material)
    require: kind != 'composite' and tau_pin <= R_y / sqrt(3)
    on_failure: incomplete
    caution: The pin carries {tau_pin} in shear. Give its material.
    needs: pin_material
    examples:
      - {given: {kind: stainless steel, tau_pin: 205.2 MPa, R_y: 360.1 MPa}, expect: pass, utilisation: 0.986995, source: model-computed}
      - {given: {kind: composite, tau_pin: 209 MPa, R_y: 453.4 MPa}, expect: incomplete, source: model-computed}
      - {given: {kind: cast steel, tau_pin: 217.2 MPa, R_y: 408.1 MPa}, expect: pass, utilisation: 0.921836, source: model-computed}
      - {given: {kind: rolled steel, tau_pin: 265.3 MPa, R_y: 419.9 MPa}, expect: incomplete, utilisation: 1.09434, source: model-computed}
      - {given: {kind: forged steel, tau_pin: 209.9 MPa, R_y: 460.7 MPa}, expect: pass, utilisation: 0.789141, source: model-computed}
      - {given: {kind: grey cast iron, tau_pin: 178.6 MPa, R_y: 565.2 MPa}, expect: pass, utilisation: 0.547318, source: model-computed}
      - {given: {kind: lead, tau_pin: 176.1 MPa, R_y: 517.1 MPa}, expect: pass, utilisation: 0.589855, source: model-computed}
      - {given: {kind: titanium, tau_pin: 169.6 MPa, R_y: 681.8 MPa}, expect: pass, utilisation: 0.430853, source: model-computed}
      - {given: {kind: bronze, tau_pin: 179.9 MPa, R_y: 500.5 MPa}, expect: pass, utilisation: 0.622569, source: model-computed}
      - {given: {kind: aluminium, tau_pin: 206 MPa, R_y: 771.7 MPa}, expect: pass, utilisation: 0.462359, source: model-computed}
      - {given: {kind: nodular cast iron, tau_pin: 201.8 MPa, R_y: 504.1 MPa}, expect: pass, utilisation: 0.69337, source: model-computed}
      - {given: {kind: other, tau_pin: 411.3 MPa, R_y: 259.8 MPa}, expect: incomplete, utilisation: 2.74208, source: model-computed}
