id: composite-rudder-metal-parts
title: Metal parts of a composite rudder, other than the stock
for_each: rudders.*.composite.metal_parts.*
applies: steered_by_rudder and given(rudders) and not metal_rules and (given(metal_parts) or (given(body_kind) and body_kind != 'composite'))
inputs:
  rudders: {from: rudders}
  metal_parts: {from: rudders.*.composite.metal_parts}
  body_kind: {from: rudders.*.body.material.kind}
  kind: {from: material.kind}
  R_eH: {from: material.yield_strength, unit: MPa}
  sigma_b: {from: bending_stress, unit: MPa}
  tau: {from: shear_stress, unit: MPa}
rules:
  - value: k_insert
    clause: Sec.3 [4]
    title: Factor on the stress limits of Sec.2 [7.1.3] for a metal part; 1 for a steel of 235 MPa or more, else out of range
    note: Sec.2 [1.4.4] lets the Society allow more for a stronger steel.
    substantiable: yes
    valid: kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel') and R_eH >= 235 [MPa]
    formula: 1
    examples:
      - {given: {kind: stainless steel, R_eH: 238.1 MPa, rudders: given, metal_rules: no, metal_parts: given, body_kind: stainless steel}, expect: 1.00000, source: model-computed}
  - check: composite-rudder-part-bending
    clause: Sec.3 [4]
    title: Bending stress in a metal part, against the limit of Sec.2 [7.1.3]
    unit: MPa
    require: sigma_b <= k_insert * 110 [MPa]
    examples:
      - {given: {sigma_b: 77.62 MPa, k_insert: 0.6965, rudders: given, metal_rules: no, metal_parts: given}, expect: fail, utilisation: 1.01312, source: model-computed}
      - {given: {sigma_b: 77.62 MPa, k_insert: 1.023, rudders: given, metal_rules: no, metal_parts: given}, expect: pass, utilisation: 0.689772, source: model-computed}
  - check: composite-rudder-part-shear
    clause: Sec.3 [4]
    title: Shear stress in a metal part, against the limit of Sec.2 [7.1.3]
    unit: MPa
    require: tau <= k_insert * 50 [MPa]
    examples:
      - {given: {tau: 42.59 MPa, k_insert: 0.829, rudders: given, metal_rules: no, metal_parts: given}, expect: fail, utilisation: 1.02750, source: model-computed}
      - {given: {tau: 43.27 MPa, k_insert: 0.9372, rudders: given, metal_rules: no, metal_parts: given}, expect: pass, utilisation: 0.923389, source: model-computed}
  - check: composite-rudder-part-equivalent
    clause: Sec.3 [4]
    title: Von Mises stress in a metal part, against the limit of Sec.2 [7.1.3]
    unit: MPa
    require: sqrt(sigma_b**2 + 3 * tau**2) <= k_insert * 120 [MPa]
    examples:
      - {given: {sigma_b: 85 MPa, tau: 44.09 MPa, k_insert: 0.9291, rudders: given, metal_rules: no, metal_parts: given, body_kind: rolled steel}, expect: fail, utilisation: 1.02488, source: model-computed}
      - {given: {sigma_b: 69.31 MPa, tau: 51.43 MPa, k_insert: 0.9688, rudders: given, metal_rules: no, metal_parts: given}, expect: pass, utilisation: 0.970851, source: model-computed}
